using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Radii.Algebra;

public readonly partial struct Rational
{
    /// <summary>Reads an integer, a decimal with an optional exponent, or a quotient of two such, exactly.</summary>
    /// <exception cref="InputException">The text is no such number.</exception>
    public static Rational Parse(string text) =>
        TryParse(text, out Rational value) ? value : throw new InputException($"'{text}' is not a number");

    /// <summary>Reads as <see cref="Parse(string)"/> does. Decimal exponents beyond ±100,000 are refused.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rational value)
    {
        int slash = text.IndexOf('/');
        if (slash < 0)
        {
            return TryParseDecimal(text.Trim(), out value);
        }

        if (TryParseDecimal(text[..slash].Trim(), out Rational top)
            && TryParseDecimal(text[(slash + 1)..].Trim(), out Rational bottom)
            && !bottom.IsZero)
        {
            value = top / bottom;
            return true;
        }

        value = default;
        return false;
    }

    /// <summary>
    /// Reads a number with the signs and the decimal separator of a culture; of the current one if null.
    /// </summary>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) =>
        TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc cref="TryParse(string, IFormatProvider, out Rational)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) =>
        TryParse(s, NumberStyles.Float, provider, out result);

    /// <inheritdoc cref="TryParse(ReadOnlySpan{char}, NumberStyles, IFormatProvider, out Rational)"/>
    public static bool TryParse(
        [NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s.AsSpan(), style, provider, out result);

    /// <summary>
    /// Reads a number of a culture, with only those parts that a style allows: outer spaces, a leading sign, group
    /// separators, an exponent, and a decimal separator or a quotient. Brackets and currencies are not read.
    /// </summary>
    /// <exception cref="ArgumentException">The style is hexadecimal or binary.</exception>
    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result)
    {
        result = default;
        string? text = RationalFormat.ToInvariant(s, style, NumberFormatInfo.GetInstance(provider));
        return text is not null && TryParse(text, out result);
    }

    /// <summary>
    /// Writes the number exactly, as <see cref="ToString()"/> does, if the format is null, empty or a bare <c>G</c>.
    /// The formats <c>F</c>, <c>N</c> and <c>E</c>, and <c>G</c> with a precision, round the exact value,
    /// halves away from zero. A pattern such as <c>0.00</c> writes the nearest double. Any other format is ignored.
    /// </summary>
    /// <exception cref="FormatException">The precision is above a million.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null) => RationalFormat.IsExact(format)
        ? ToString()
        : RationalFormat.Write(this, format, NumberFormatInfo.GetInstance(formatProvider));

    /// <summary>Writes as <see cref="ToString(string, IFormatProvider)"/> does; false if the text does not fit.</summary>
    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        // Callers double their buffer until the text fits, so a long number is turned away before it is converted.
        const double DigitsPerBit = 0.30102999;
        double leastLength = (Numerator.GetBitLength() + denominator.GetBitLength() - 2) * DigitsPerBit;
        charsWritten = 0;
        if (RationalFormat.IsExact(format) && destination.Length < leastLength)
        {
            return false;
        }

        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    /// <summary>
    /// Reads as <see cref="TryParse(ReadOnlySpan{char}, NumberStyles, IFormatProvider, out Rational)"/> does.
    /// </summary>
    /// <exception cref="FormatException">The text is no such number.</exception>
    public static Rational Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        TryParse(s, style, provider, out Rational value) ? value : throw new FormatException($"'{s}' is not a number.");

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s, style, provider);

    // These are explicit, because a public overload would make analyzers demand a culture of every call of Parse(text).
    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) =>
        Parse(s, NumberStyles.Float, provider);

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s, NumberStyles.Float, provider);

    private static bool TryParseDecimal(ReadOnlySpan<char> text, out Rational value)
    {
        const int MaxExponent = 100_000;
        value = default;
        int exponent = 0, mark = text.IndexOfAny('e', 'E');
        if (mark >= 0)
        {
            if (!int.TryParse(text[(mark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)
                || exponent is > MaxExponent or < -MaxExponent)
            {
                return false;
            }

            text = text[..mark];
        }

        bool negative = text.StartsWith('-');
        text = negative || text.StartsWith('+') ? text[1..] : text;
        int point = text.IndexOf('.');
        if (point >= 0)
        {
            exponent -= text.Length - point - 1;
            text = string.Concat(text[..point], text[(point + 1)..]);
        }

        if (text.IsEmpty || text.ContainsAnyExceptInRange('0', '9'))
        {
            return false;
        }

        BigInteger digits = BigInteger.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);
        value = (negative ? -digits : digits) * ((Rational)10).Pow(exponent);
        return true;
    }
}
