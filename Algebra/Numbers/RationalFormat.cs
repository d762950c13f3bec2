using System.Globalization;

namespace Radii.Algebra;

/// <summary>The standard numeric formats and styles of .NET, for exact fractions.</summary>
internal static class RationalFormat
{
    // A mistyped precision must not exhaust the memory.
    private const int MaxPrecision = 1_000_000;

    // As for doubles: the decimals of a bare E, and the least exponent that G writes without one.
    private const int DefaultScientificDecimals = 6;
    private const int LeastPlainExponent = -4;

    /// <summary>Whether a format leaves the value exact. So do all that mean nothing for a fraction, such as <c>R</c> or <c>X</c>.</summary>
    public static bool IsExact(ReadOnlySpan<char> format) => IsStandard(format)
        ? char.ToUpperInvariant(format[0]) is not ('F' or 'N' or 'E' or 'G') || format is "G" or "g" or "G0" or "g0"
        : !format.ContainsAny('0', '#');

    /// <summary>Writes a number in a format that rounds.</summary>
    public static string Write(Rational value, ReadOnlySpan<char> format, NumberFormatInfo culture)
    {
        if (!IsStandard(format))
        {
            return value.ToDouble().ToString(format.ToString(), culture);
        }

        int? precision = Precision(format);
        char mark = char.IsUpper(format[0]) ? 'E' : 'e';
        Rational size = value.Abs();
        string text = char.ToUpperInvariant(format[0]) switch
        {
            'F' => Fixed(size, precision ?? culture.NumberDecimalDigits, grouped: false, culture),
            'N' => Fixed(size, precision ?? culture.NumberDecimalDigits, grouped: true, culture),
            'E' => Scientific(size, precision ?? DefaultScientificDecimals, mark, culture),
            _ => General(size, Math.Max(precision ?? 1, 1), mark, culture),
        };

        // A number that rounds to zero has no sign.
        if (value.Sign >= 0 || !text.AsSpan().ContainsAnyInRange('1', '9'))
        {
            return text;
        }

        string minus = culture.NegativeSign;
        return format[0] is not ('N' or 'n') ? minus + text : culture.NumberNegativePattern switch
        {
            0 => $"({text})",
            1 => minus + text,
            2 => $"{minus} {text}",
            3 => text + minus,
            _ => $"{text} {minus}",
        };
    }

    /// <summary>
    /// The text of a number with invariant signs and separators; null if it has a part that the style forbids.
    /// </summary>
    public static string? ToInvariant(ReadOnlySpan<char> number, NumberStyles style, NumberFormatInfo culture)
    {
        if ((style & (NumberStyles.AllowHexSpecifier | NumberStyles.AllowBinarySpecifier)) != 0)
        {
            throw new ArgumentException("A fraction is written in decimal digits.", nameof(style));
        }

        number = style.HasFlag(NumberStyles.AllowLeadingWhite) ? number.TrimStart() : number;
        number = style.HasFlag(NumberStyles.AllowTrailingWhite) ? number.TrimEnd() : number;
        string text = number.ToString();
        if (style.HasFlag(NumberStyles.AllowThousands) && culture.NumberGroupSeparator.Length > 0)
        {
            text = text.Replace(culture.NumberGroupSeparator, "", StringComparison.Ordinal);
        }

        bool foreignPoint = culture.NumberDecimalSeparator != "." && text.Contains('.', StringComparison.Ordinal);
        text = text.Replace(culture.NumberDecimalSeparator, ".", StringComparison.Ordinal)
            .Replace(culture.NegativeSign, "-", StringComparison.Ordinal)
            .Replace(culture.PositiveSign, "+", StringComparison.Ordinal);
        bool forbidden = foreignPoint
            || text.AsSpan().Trim().Length < text.Length
            || (!style.HasFlag(NumberStyles.AllowLeadingSign) && text is ['+' or '-', ..])
            || (!style.HasFlag(NumberStyles.AllowDecimalPoint) && text.AsSpan().ContainsAny('.', '/'))
            || (!style.HasFlag(NumberStyles.AllowExponent) && text.AsSpan().ContainsAny('e', 'E'));
        return forbidden ? null : text;
    }

    /// <summary>Whether a format is a letter and perhaps a precision, and not a pattern such as <c>0.00</c>.</summary>
    private static bool IsStandard(ReadOnlySpan<char> format) =>
        format is [var letter, .. var digits] && char.IsAsciiLetter(letter) && !digits.ContainsAnyExceptInRange('0', '9');

    private static int? Precision(ReadOnlySpan<char> format)
    {
        if (format.Length == 1)
        {
            return null;
        }

        bool isNumber = int.TryParse(format[1..], NumberStyles.None, CultureInfo.InvariantCulture, out int precision);
        return isNumber && precision <= MaxPrecision
            ? precision
            : throw new FormatException($"The precision of the format '{format}' is above {MaxPrecision}.");
    }

    private static string Fixed(Rational size, int decimals, bool grouped, NumberFormatInfo culture)
    {
        (BigInteger whole, BigInteger part) = BigMath.DivRem(Round(size, decimals), BigInteger.Pow(10, decimals));
        string before = grouped ? whole.ToString("N0", culture) : BigMath.ToDecimal(whole);
        return Joined(before, decimals == 0 ? "" : BigMath.ToDecimal(part).PadLeft(decimals, '0'), culture);
    }

    private static string Scientific(Rational size, int decimals, char mark, NumberFormatInfo culture)
    {
        (string digits, int exponent) = Significant(size, decimals + 1);
        return Joined(digits[..1], digits[1..], culture) + mark + Exponent(exponent, "D3", culture);
    }

    private static string General(Rational size, int precision, char mark, NumberFormatInfo culture)
    {
        (string digits, int exponent) = Significant(size, precision);
        if (exponent < LeastPlainExponent || exponent >= precision)
        {
            return Joined(digits[..1], digits[1..].TrimEnd('0'), culture) + mark + Exponent(exponent, "D2", culture);
        }

        int point = Math.Max(exponent, 0) + 1;
        digits = new string('0', Math.Max(-exponent, 0)) + digits;
        return Joined(digits[..point], digits[point..].TrimEnd('0'), culture);
    }

    private static string Joined(string whole, string decimals, NumberFormatInfo culture) =>
        decimals.Length == 0 ? whole : whole + culture.NumberDecimalSeparator + decimals;

    private static string Exponent(int exponent, string format, NumberFormatInfo culture) =>
        (exponent < 0 ? "" : culture.PositiveSign) + exponent.ToString(format, culture);

    /// <summary>The leading digits of a non-negative number, rounded, and the power of ten of the first.</summary>
    private static (string Digits, int Exponent) Significant(Rational size, int count)
    {
        if (size.IsZero)
        {
            return (new('0', count), 0);
        }

        RoundedDecimal rounded = RoundedDecimal.Of(size, count, MidpointRounding.AwayFromZero);
        string digits = BigMath.ToDecimal(rounded.Mantissa);
        return (digits[..count], digits.Length + rounded.Exponent - 1);
    }

    /// <summary>The integer nearest to size · 10^shift, with halves rounded up.</summary>
    private static BigInteger Round(Rational size, int shift)
    {
        BigInteger top = BigMath.Multiply(size.Numerator, BigInteger.Pow(10, Math.Max(shift, 0)));
        BigInteger bottom = BigMath.Multiply(size.Denominator, BigInteger.Pow(10, Math.Max(-shift, 0)));
        return BigMath.Divide((2 * top) + bottom, 2 * bottom);
    }
}
