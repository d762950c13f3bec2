using System.Globalization;

namespace Radii.Algebra;

/// <summary>A number rounded to some significant decimal digits: Mantissa · 10^Exponent.</summary>
/// <param name="Mantissa">The digits, with the sign. A carry may leave one more than were asked for, which is then a zero.</param>
/// <param name="Exponent">The place of the last digit.</param>
/// <param name="Digits">The significant digits asked for.</param>
internal readonly record struct RoundedDecimal(BigInteger Mantissa, int Exponent, int Digits)
{
    // Numbers are written without an exponent from this many zeros after the point, up to this many digits before it.
    private const int MostLeadingZeros = 5, MostWholeDigits = 21;

    // So many trailing zeros come by chance once in a thousand numbers.
    private const int SuspiciousZeros = 3;

    public Rational Value => Mantissa * ((Rational)10).Pow(Exponent);

    /// <summary>Whether a reader would take the text for an exact number: it is whole, or its digits end in a run of zeros.</summary>
    public bool LooksExact
    {
        get
        {
            string all = AllDigits;
            int shown = all.TrimEnd('0').Length;
            int zeros = all.Length - shown;
            bool isWhole = Exponent + zeros >= 0 && !NeedsExponent(all.Length + Exponent);
            return shown == 0 || isWhole || zeros >= Math.Min(shown, SuspiciousZeros);
        }
    }

    private string AllDigits => BigMath.ToDecimal(BigInteger.Abs(Mantissa));

    /// <summary>Rounds down, up, or with <see cref="MidpointRounding.AwayFromZero"/> to the nearest.</summary>
    public static RoundedDecimal Of(Rational value, int digits, MidpointRounding rounding)
    {
        if (value.IsZero)
        {
            return new(0, 0, digits);
        }

        // The estimate is at or below the place of the leading digit, so there are never too few digits.
        BigInteger top = BigInteger.Abs(value.Numerator), bottom = value.Denominator, limit = BigInteger.Pow(10, digits);
        int leadingPlace = (int)Math.Floor(BigInteger.Log10(top) - BigInteger.Log10(bottom) - 1e-6);
        for (int exponent = leadingPlace - digits + 1; ; exponent++)
        {
            BigInteger dividend = exponent < 0 ? top * BigInteger.Pow(10, -exponent) : top;
            BigInteger divisor = exponent > 0 ? bottom * BigInteger.Pow(10, exponent) : bottom;
            (BigInteger truncated, BigInteger rest) = BigMath.DivRem(dividend, divisor);
            if (truncated >= limit)
            {
                continue;
            }

            bool away = rounding switch
            {
                MidpointRounding.ToPositiveInfinity => !rest.IsZero && value.Sign > 0,
                MidpointRounding.ToNegativeInfinity => !rest.IsZero && value.Sign < 0,
                _ => 2 * rest >= divisor,
            };
            return new(value.Sign * (away ? truncated + 1 : truncated), exponent, digits);
        }
    }

    /// <summary>The shortest text of the value.</summary>
    public override string ToString() => Write(keepsZeros: false);

    /// <summary>The text with all significant digits.</summary>
    public string WithTrailingZeros() => Write(keepsZeros: true);

    private bool NeedsExponent(int wholeDigits) => wholeDigits < -MostLeadingZeros || wholeDigits > Math.Max(Digits, MostWholeDigits);

    private string Write(bool keepsZeros)
    {
        if (Mantissa.IsZero)
        {
            return "0";
        }

        string all = AllDigits;
        string text = keepsZeros ? all[..Digits] : all.TrimEnd('0');
        int wholeDigits = all.Length + Exponent;
        return (Mantissa.Sign < 0 ? "-" : "") + wholeDigits switch
        {
            _ when NeedsExponent(wholeDigits) =>
                string.Create(CultureInfo.InvariantCulture, $"{(text.Length > 1 ? text.Insert(1, ".") : text)}e{wholeDigits - 1}"),
            <= 0 => "0." + new string('0', -wholeDigits) + text,
            _ when wholeDigits >= text.Length => text.PadRight(wholeDigits, '0'),
            _ => text.Insert(wholeDigits, "."),
        };
    }
}
