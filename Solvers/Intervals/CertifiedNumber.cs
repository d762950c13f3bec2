using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Solvers;

/// <summary>A real number known to lie between two fractions, with its decimal forms rounded outward.</summary>
[JsonConverter(typeof(JsonObjectConverter<CertifiedNumber>))]
public sealed class CertifiedNumber : IEquatable<CertifiedNumber>, IFormattable, IJsonObject
{
    /// <summary>The significant digits given unless others are asked for.</summary>
    public const int DefaultDigits = 15;

    /// <summary>Creates an enclosure. Equal bounds are their own closed form.</summary>
    /// <param name="lower">A lower bound.</param>
    /// <param name="upper">An upper bound.</param>
    /// <param name="digits">The significant digits of the decimal forms.</param>
    /// <param name="exact">A closed form of the number, if one is known.</param>
    public CertifiedNumber(Rational lower, Rational upper, int digits = DefaultDigits, string? exact = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(lower, upper);
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        Lower = lower;
        Upper = upper;
        Digits = digits;
        Exact = exact ?? (lower == upper ? lower.ToString() : null);
    }

    /// <summary>The lower bound.</summary>
    public Rational Lower { get; }

    /// <summary>The upper bound.</summary>
    public Rational Upper { get; }

    /// <summary>The significant digits of the decimal forms.</summary>
    public int Digits { get; }

    /// <summary>A closed form such as <c>7*sqrt(5)/20</c>, or null if none is known.</summary>
    public string? Exact { get; }

    /// <summary><see cref="Exact"/> as a number to compute with; null if no closed form in square roots is known.</summary>
    public Radical? ClosedForm => ClosedForms.Read(Exact);

    /// <summary>Whether the upper bound, not the midpoint, is the value to use: that of a solution in hand to a problem of minimising.</summary>
    public bool AttainsUpper { get; init; }

    /// <summary>The value as a decimal; a midpoint is 0 if the bounds have opposite signs.</summary>
    public string ValueText => RoundedValue().ToString();

    /// <summary>
    /// The value as a decimal for people. If it is not exact, but is so short that it would pass for exact, it starts
    /// with <c>~</c> and keeps its trailing zeros, as in <c>~1.00000000000000</c>.
    /// </summary>
    public string DisplayText
    {
        get
        {
            RoundedDecimal rounded = RoundedValue();
            return rounded.LooksExact && !IsExactly(rounded.Value) ? "~" + rounded.WithTrailingZeros() : rounded.ToString();
        }
    }

    /// <summary>The lower bound as a decimal, rounded down.</summary>
    public string LowerText => RoundedDecimal.Of(Lower, Digits, MidpointRounding.ToNegativeInfinity).ToString();

    /// <summary>The upper bound as a decimal, rounded up.</summary>
    public string UpperText => RoundedDecimal.Of(Upper, Digits, MidpointRounding.ToPositiveInfinity).ToString();

    internal Rational Value => AttainsUpper ? Upper : (Lower + Upper) / 2;

    /// <summary>The value as a double.</summary>
    public double ToDouble() => Value.ToDouble();

    /// <summary>Whether a number lies within the bounds.</summary>
    public bool Contains(Rational value) => Lower <= value && value <= Upper;

    /// <summary>Whether the bounds, the digits and the closed form are the same. That does not make two numbers within them equal.</summary>
    public bool Equals(CertifiedNumber? other) => other is not null
        && (Lower, Upper, Digits, Exact, AttainsUpper) == (other.Lower, other.Upper, other.Digits, other.Exact, other.AttainsUpper);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CertifiedNumber);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Lower, Upper, Digits);

    /// <summary>The <see cref="DisplayText"/>, after the closed form if that says more.</summary>
    public override string ToString()
    {
        string value = DisplayText;
        return Exact is null || Exact == value ? value : $"{Exact} = {value}";
    }

    /// <summary>
    /// Writes the value in one of the formats of <see cref="Rational"/>, such as <c>F3</c>, rounded to the nearest. Digits
    /// beyond <see cref="Digits"/> mean nothing. With no format, or a bare <c>G</c>, this is <see cref="ToString()"/>.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        RationalFormat.IsExact(format) ? ToString() : Value.ToString(format, formatProvider);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("value", ValueText);
        json.WriteString("lower", LowerText);
        json.WriteString("upper", UpperText);
        if (Exact is not null)
        {
            json.WriteString("exact", Exact);
        }
    }

    private RoundedDecimal RoundedValue() => AttainsUpper
        ? RoundedDecimal.Of(Upper, Digits, MidpointRounding.ToPositiveInfinity)
        : RoundedDecimal.Of(Lower.Sign * Upper.Sign < 0 ? 0 : (Lower + Upper) / 2, Digits, MidpointRounding.AwayFromZero);

    private bool IsExactly(Rational value) => (Lower == value && Upper == value) || Exact == value.ToString();
}
