using System.Globalization;

namespace Radii.Solvers;

/// <summary>A real number known to lie between two fractions, with its decimal forms rounded outward.</summary>
public sealed class CertifiedNumber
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

    private enum Rounding
    {
        Down,
        Nearest,
        Up,
    }

    /// <summary>The lower bound.</summary>
    public Rational Lower { get; }

    /// <summary>The upper bound.</summary>
    public Rational Upper { get; }

    /// <summary>The significant digits of the decimal forms.</summary>
    public int Digits { get; }

    /// <summary>A closed form such as <c>7*sqrt(5)/20</c>, or null if none is known.</summary>
    public string? Exact { get; }

    /// <summary>Whether the upper bound, not the midpoint, is the value to use: that of a solution in hand to a problem of minimising.</summary>
    public bool AttainsUpper { get; init; }

    /// <summary>The value as a decimal; a midpoint is 0 if the bounds have opposite signs.</summary>
    public string ValueText => AttainsUpper ? UpperText : Format(Lower.Sign * Upper.Sign < 0 ? 0 : (Lower + Upper) / 2, Rounding.Nearest);

    /// <summary>The lower bound as a decimal, rounded down.</summary>
    public string LowerText => Format(Lower, Rounding.Down);

    /// <summary>The upper bound as a decimal, rounded up.</summary>
    public string UpperText => Format(Upper, Rounding.Up);

    /// <summary>The value as a double.</summary>
    public double ToDouble() => (AttainsUpper ? Upper : (Lower + Upper) / 2).ToDouble();

    /// <summary>Whether a number lies within the bounds.</summary>
    public bool Contains(Rational value) => Lower <= value && value <= Upper;

    /// <summary>The decimal value, after the closed form if that says more.</summary>
    public override string ToString() => Exact is null || Exact == ValueText ? ValueText : $"{Exact} = {ValueText}";

    private string Format(Rational value, Rounding rounding)
    {
        if (value.IsZero)
        {
            return "0";
        }

        // The estimate is at or below the place of the leading digit, so there are never too few digits.
        BigInteger top = BigInteger.Abs(value.Numerator), bottom = value.Denominator, limit = BigInteger.Pow(10, Digits);
        int last = (int)Math.Floor(BigInteger.Log10(top) - BigInteger.Log10(bottom) - 1e-6) - Digits + 1;
        BigInteger digits, rest, divisor;
        do
        {
            divisor = last > 0 ? bottom * BigInteger.Pow(10, last) : bottom;
            digits = BigInteger.DivRem(last < 0 ? top * BigInteger.Pow(10, -last) : top, divisor, out rest);
            last += digits >= limit ? 1 : 0;
        }
        while (digits >= limit);

        bool away = rounding == Rounding.Nearest ? rest * 2 >= divisor : !rest.IsZero && (rounding == Rounding.Up) == (value.Sign > 0);
        string all = (away ? digits + 1 : digits).ToString(CultureInfo.InvariantCulture), text = all.TrimEnd('0');
        int point = all.Length + last;
        return (value.Sign < 0 ? "-" : "") + point switch
        {
            _ when point < -5 || point > Math.Max(Digits, 21) =>
                string.Create(CultureInfo.InvariantCulture, $"{text[0]}{(text.Length > 1 ? "." : "")}{text.AsSpan(1)}e{point - 1}"),
            <= 0 => "0." + new string('0', -point) + text,
            _ => point >= text.Length ? text.PadRight(point, '0') : text.Insert(point, "."),
        };
    }
}
