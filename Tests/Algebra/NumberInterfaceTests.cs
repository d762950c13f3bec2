using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Tests;

/// <summary>Exact numbers work with the generic math, formats and serializer of .NET.</summary>
public partial class NumberInterfaceTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly NumberFormatInfo Comma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" };

    [Theory]
    [InlineData("1/3", null, "1/3")]
    [InlineData("1/3", "", "1/3")]
    [InlineData("-1/3", "G", "-1/3")]
    [InlineData("2/3", "F3", "0.667")]
    [InlineData("-5/2", "F0", "-3")]
    [InlineData("-1/3000", "F3", "0.000")]
    [InlineData("0.12499999999999999999999999999999999999999", "F2", "0.12")]
    [InlineData("1/3", "F30", "0.333333333333333333333333333333")]
    [InlineData("-1234567.891", "N", "-1,234,567.89")]
    [InlineData("9.9996e-500", "E3", "1.000E-499")]
    [InlineData("0", "e2", "0.00e+000")]
    [InlineData("99999.5", "G5", "1E+05")]
    [InlineData("0.00012", "G5", "0.00012")]
    public void A_fraction_is_rounded_from_its_exact_value(string value, string? format, string expected)
    {
        Assert.Equal(expected, Rational.Parse(value).ToString(format, Invariant));
        Assert.Equal(expected, string.Format(Invariant, $"{{0:{format}}}", Rational.Parse(value)));
    }

    [Property(MaxTest = 300)]
    public void Formats_agree_with_those_of_decimal(int seed)
    {
        var random = new Random(seed);
        decimal value = new(random.Next(1 << random.Next(1, 31)), 0, 0, random.Next(2) == 0, (byte)random.Next(12));
        string format = $"{"FNEeGg"[random.Next(6)]}{random.Next(1, 9)}";
        Assert.Equal(value.ToString(format, Comma), Rational.CreateChecked(value).ToString(format, Comma));
    }

    [Fact]
    public void Interpolation_is_exact_unless_a_format_is_given()
    {
        var huge = new Rational(BigInteger.Pow(7, 3000), 2);
        Assert.Equal(huge.ToString(), $"{huge}");
        Assert.Equal("1/3  0.333", string.Create(Invariant, $"{new Rational(1, 3)} {new Rational(1, 3),6:F3}"));
        Assert.True(new Rational(-8, 9).TryFormat(new char[4], out int written, default, null) && written == 4);
        Assert.False(new Rational(-8, 9).TryFormat(new char[3], out _, default, null));
        Assert.Equal($"{huge} {huge}", $"{huge:X} {huge:R}");
        Assert.Equal("0.33", new Rational(1, 3).ToString("0.00", Invariant));
        Assert.Throws<FormatException>(() => $"{huge:F1000001}");
    }

    [Fact]
    public void Parsing_follows_the_culture_and_the_style()
    {
        Assert.Equal(new Rational(-3, 2), Parse<Rational>(" −1,5 ", Comma));
        Assert.Equal(new Rational(1, 3), Parse<Rational>("1/3", Invariant));
        Assert.Equal(new Rational(2001, 2), Rational.Parse("1.000,5", NumberStyles.Number, Comma));
        Assert.False(Rational.TryParse("1.5", Comma, out _));
        Assert.False(Rational.TryParse("1,5", Invariant, out _));
        Assert.False(Rational.TryParse("1/2", NumberStyles.Integer, Invariant, out _));
        Assert.False(Rational.TryParse((string?)null, Invariant, out _));
        Assert.Throws<FormatException>(() => Parse<Rational>("1/0", Invariant));
        Assert.Equal(Radical.Sqrt(8), Parse<Radical>("2*sqrt(2)", Comma));
        Assert.Throws<FormatException>(() => Parse<Radical>("x", Invariant));
        Assert.False(Radical.TryParse("1/0", out _));
    }

    [Property]
    public void Generic_code_gives_what_it_gives_for_decimals(int seed)
    {
        static T[] Compute<T>(int m, int n)
            where T : INumber<T>, ISignedNumber<T>
        {
            (T a, T b) = (T.CreateChecked(m) / T.CreateChecked(4), T.CreateSaturating(n + 0.5));
            bool[] facts = [T.IsInteger(a), T.IsEvenInteger(a), T.IsOddInteger(a), T.IsZero(a), T.IsNegative(b), T.IsPositive(b)];
            T next = a;
            next++;
            return
            [
                a % b, T.Abs(a), T.MaxMagnitude(a, b), T.MinMagnitude(a, b), T.Clamp(a, T.NegativeOne, T.One), T.CopySign(b, -b), next,
                T.CreateChecked(T.Sign(a)), T.CreateChecked(int.CreateChecked(a)), T.CreateChecked(byte.CreateSaturating(b)),
                .. facts.Select(fact => fact ? T.MultiplicativeIdentity : T.AdditiveIdentity),
            ];
        }

        var random = new Random(seed);
        (int m, int n) = (random.Next(-12, 13), random.Next(-3, 3));
        Assert.Equal(Compute<decimal>(m, n), Compute<Rational>(m, n).Select(decimal.CreateChecked));
    }

    [Fact]
    public void Conversions_are_exact_or_say_that_they_cannot_be()
    {
        Assert.Equal(new Rational(3602879701896397, 1L << 55), Rational.CreateChecked(0.1));
        Assert.Equal((BigInteger)UInt128.MaxValue, Rational.CreateChecked(UInt128.MaxValue));
        Assert.Equal(2m / 3, decimal.CreateChecked(new Rational(2, 3)));
        Assert.Equal(0.25f, float.CreateChecked(new Rational(1, 4)));
        Assert.Equal(decimal.MaxValue, decimal.CreateSaturating(Rational.Parse("1e40")));
        Assert.Throws<OverflowException>(() => long.CreateChecked(Rational.Parse("1e40")));
        Assert.Throws<OverflowException>(() => Rational.CreateChecked(double.NaN));
    }

    [Theory]
    [InlineData("sqrt(8)", "", "2*sqrt(2)")]
    [InlineData("sqrt(2)", "F30", "1.414213562373095048801688724210")]
    [InlineData("sqrt(10^100 + 1) - 10^50", "E2", "5.00E-051")]
    [InlineData("sqrt(1/4 - 1/10^60)", "F0", "0")]
    [InlineData("(-1 - sqrt(-3))/2", "F3", "-0.500-0.866*i")]
    public void A_radical_is_rounded_correctly(string value, string format, string expected) =>
        Assert.Equal(expected, Radical.Parse(value).ToString(format, Invariant));

    [Fact]
    public void Numbers_are_JSON_strings_with_and_without_reflection()
    {
        const string Json = """{"Size":"-1/3","Root":"sqrt(2)/2","Counts":{"1/2":4}}""";
        var sample = new Sample(new(-1, 3), 1 / Radical.Sqrt(2), new() { [new(1, 2)] = 4 });
        Assert.Equal(Json, JsonSerializer.Serialize(sample));
        Assert.Equal(Json, JsonSerializer.Serialize(sample, Generated.Default.Sample));

        Sample read = JsonSerializer.Deserialize(Json, Generated.Default.Sample)!;
        Assert.Equal((sample.Size, sample.Root, 4), (read.Size, read.Root, read.Counts[new(1, 2)]));
        Assert.Equal([new(1, 10), 200], JsonSerializer.Deserialize<Rational[]>("[0.1, 2e2]")!);
        Assert.Equal(new Rational(1, 10), JsonSerializer.Deserialize<Radical>("0.1")?.AsRational);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Rational>("\"1/0\""));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Radical>("true"));
    }

    [Fact]
    public void Factorizations_are_equal_by_value()
    {
        static Factorization Of(string text) => PolynomialParser.Parse(text).Factor();
        Assert.True(Of("2*x^2 - 2") == Of("(x + 1)*(2*x - 2)"));
        Assert.Equal(Of("2*x^2 - 2").GetHashCode(), Of("(x + 1)*(2*x - 2)").GetHashCode());
        Assert.True(Of("2*x^2 - 2") != Of("x^2 - 1") && Of("x^2") != Of("x^3"));
    }

    private static T Parse<T>(string text, IFormatProvider provider)
        where T : IParsable<T> => T.Parse(text, provider);

    internal sealed record Sample(Rational Size, Radical Root, Dictionary<Rational, int> Counts);

    [JsonSerializable(typeof(Sample))]
    internal sealed partial class Generated : JsonSerializerContext;
}
