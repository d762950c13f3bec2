using System.Text;

namespace Radii.Tests;

public class InputLimitTests
{
    private const string Ring = "ring r = 0,(a,b,c,d,x),dp; ";

    [Theory]
    [InlineData("(a+b+c+d)^100000", "MiB")]
    [InlineData("(x+1)^1000000", "MiB")]
    [InlineData("9^9^9^9", "digits")]
    [InlineData("x*1e999999999", "decimal exponent")]
    [InlineData("x^2147483648", "exponent")]
    [InlineData("x^2000000000*x^2000000000", "exponent")]
    [InlineData("(x^100000)^100000", "exponent")]
    [InlineData(Ring + "ideal i = (a+b+c+d)^100000;", "MiB")]
    [InlineData(Ring + "int n = 9^9^9^9^9^9^9^9^9;", "digits")]
    [InlineData(Ring + "ideal i = x99999999999;", "exponent")]
    [InlineData(Ring + "ideal i; i[2000000000] = x;", "MiB")]
    [InlineData(Ring + "ideal i = ideal(a,b)^1000000000;", "MiB")]
    [InlineData(Ring + "ideal i = subst(x100000, x, a+b+c+d);", "MiB")]
    [InlineData("ring r = 0,(x(1..10^9)),dp;", "10,000")]
    [InlineData("ring r = 0,(x(1..5000)(1..5000)),dp;", "10,000")]
    public void A_short_text_cannot_ask_for_unbounded_work(string text, string limit) =>
        Assert.Contains(limit, Assert.Throws<LimitException>(() => SystemReader.Parse(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("", "(", ")")]
    [InlineData("", "2^", "")]
    [InlineData("", "sqrt(", ")")]
    [InlineData(Ring + "ideal i = ", "(", ")")]
    [InlineData(Ring + "ideal i = ", "poly(", ")")]
    [InlineData(Ring + "ideal i = ", "", "^1")]
    public void Deep_nesting_is_refused_without_overflowing_the_stack(string start, string open, string close) =>
        Assert.Contains("nested", Assert.Throws<LimitException>(() => SystemReader.Parse($"{start}{Repeat(open, 100_000)}x{Repeat(close, 100_000)}")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("")]
    [InlineData(Ring + "ideal i = ")]
    public void Large_real_inputs_are_within_the_limits(string start)
    {
        Polynomial Read(string text) => SystemReader.Parse(start + text).Polynomials[0];
        Assert.Equal(100_000, Read(string.Join(" + ", Enumerable.Range(0, 100_000).Select(i => $"3*a^{i % 317}*b^{i / 317}"))).TermCount);
        Assert.Equal(2000, Read("x^2000").Degree);
        Assert.Equal(301, Read($"{Repeat("1 + x*(", 300)}1{Repeat(")", 300)}").TermCount);
        Assert.Equal(1771, Read("(a+b+c+d)^20").TermCount);
        Assert.Equal(BigInteger.Pow(2, 5000), Read("(x+1)^5000").Evaluate([.. Enumerable.Repeat(Rational.One, start.Length == 0 ? 1 : 5)]));
        Assert.Equal("x^20000", Read($"{Repeat("- ", 20_000)}x{Repeat("*x", 19_999)}").ToString());
    }

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => SystemReader.Parse("x + 1", new() { CancellationToken = new(canceled: true) }));

    [Theory]
    [InlineData(SystemFormat.Text, "[x² + 2xy = 1.5e1, (y_{1} − 3)**2/4 - x(1); # c\n y - 0,5 + sqrt(2)]")]
    [InlineData(SystemFormat.AngouriMath, "x_1 y2 + (x + 1)2 = 3/4\nsqr(y) - 2i")]
    [InlineData(SystemFormat.Msolve, "x,y\n101\nx^2+3/4*x*y-1,\ny^3-2*x\n")]
    [InlineData(SystemFormat.Phcpack, "2 2\n x**2 + (1.0E+00 + 0*i)*y[1];\n (x-1)*(y[1]+2)^2;\nTHE SOLUTIONS :")]
    [InlineData(SystemFormat.Singular, "int n = 2; ring r = 7,(x,y,z(1..n)),(dp(2),wp(1,2)); poly f = 1/2x2y - z(n)/3; ideal i = f, jacob(f)*y; i[2] = i[1] / x; \"s\", vdim(std(i));")]
    [InlineData(SystemFormat.Singular, "ring r; intvec w = 1..2; def f = subst(x2, x, diff(y, y)); ideal i = var(w[2]), f^(5 div 2); ring s = (ZZ/32003)[x,y,z]; ideal j = imap(r, i)^2; setring r;")]
    public void Damaged_input_gives_a_system_or_a_reported_fault(SystemFormat format, string sample)
    {
        var random = new Random(sample.Length);
        int read = 0;
        for (int round = 0; round < 2500; round++)
        {
            var text = new StringBuilder(sample);
            for (int edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
            {
                const string Characters = "()[]{}^*/+-=,;:.\"\\\n 019ex_²⁻√½\0\uD800";
                int at = random.Next(text.Length), from = random.Next(sample.Length);
                _ = random.Next(7) switch
                {
                    0 or 1 => text.Remove(at, Math.Min(random.Next(1, 5), text.Length - at)),
                    2 or 3 => text.Insert(at, Characters[random.Next(Characters.Length)]),
                    4 or 5 => text.Insert(at, sample.AsSpan(from, Math.Min(random.Next(1, 9), sample.Length - from))),
                    _ => text.Remove(at, text.Length - at),
                };
            }

            Exception? fault = Record.Exception(() => SystemReader.Parse(text.ToString(), new() { Format = round % 4 == 0 ? null : format }));
            Assert.True(fault is null or RadiiException, $"{text}\n{fault}");
            read += fault is null ? 1 : 0;
        }

        Assert.InRange(read, 1, 2499);
    }

    private static string Repeat(string piece, int count) => new StringBuilder().Insert(0, piece, count).ToString();
}
