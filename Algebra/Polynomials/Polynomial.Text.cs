using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

[JsonConverter(typeof(PolynomialJsonConverter))]
public sealed partial class Polynomial : ISpanParsable<Polynomial>, IFormattable
{
    /// <summary>
    /// Reads a polynomial over Q, such as <c>x^2 - 3/4*x*y</c>, in the variables that it names, in order of appearance.
    /// <see cref="PolynomialParser.Read"/> also takes options, and tells of doubtful readings.
    /// </summary>
    /// <exception cref="InputException">The text is no polynomial.</exception>
    /// <exception cref="LimitException">The text, or its expansion, is too large.</exception>
    public static Polynomial Parse(string text) => PolynomialParser.Parse(text);

    /// <summary>Reads a polynomial of a given ring. Only polynomials of one ring can be added or multiplied.</summary>
    /// <exception cref="InputException">The text is no polynomial of that ring.</exception>
    /// <exception cref="LimitException">The text, or its expansion, is too large.</exception>
    public static Polynomial Parse(string text, PolynomialRing ring) => PolynomialParser.Parse(text, ring);

    /// <summary>Reads as <see cref="Parse(string)"/> does; false if the text is no polynomial, or passes a limit.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [MaybeNullWhen(false)] out Polynomial result) =>
        ParseContract.Try(text, Parse, out result);

    /// <summary>Reads a polynomial of a given ring; false if the text is none, or passes a limit.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, PolynomialRing ring, [MaybeNullWhen(false)] out Polynomial result) =>
        ParseContract.Try(text, given => Parse(given, ring), out result);

    // A polynomial is spelt alike in every culture.
    static Polynomial IParsable<Polynomial>.Parse(string s, IFormatProvider? provider) => ParseContract.OrFormatException(s, Parse);

    static Polynomial ISpanParsable<Polynomial>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        ParseContract.OrFormatException(s.ToString(), Parse);

    static bool IParsable<Polynomial>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Polynomial result) =>
        TryParse(s, out result);

    static bool ISpanParsable<Polynomial>.TryParse(
        ReadOnlySpan<char> s, IFormatProvider? provider, [MaybeNullWhen(false)] out Polynomial result) =>
        TryParse(s.ToString(), out result);

    /// <summary>
    /// Writes the coefficients in a format of <see cref="Rational.ToString(string, IFormatProvider)"/>: <c>F2</c> gives
    /// <c>x^2 - 0.33*x + 1.00</c>. A coefficient of exactly 1 before a variable is left out.
    /// </summary>
    /// <exception cref="FormatException">The precision is above a million.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        return IsZero ? Rational.Zero.ToString(format, formatProvider) : ToString(Ring.Variables, CoefficientText);

        string CoefficientText(int term)
        {
            Rational size = Coefficient(term).Abs();
            string digits = size.IsOne && Exponents(term).ContainsAnyExcept(0) ? "1" : size.ToString(format, formatProvider);
            return Coefficient(term).Sign < 0 ? "-" + digits : digits;
        }
    }

    /// <summary>Typesets the polynomial as LaTeX mathematics, as in <c>x_{1}^{2} - \frac{3}{4} y</c>.</summary>
    public string ToLatex() => LatexWriter.Write(this, SafeNames.For(ExportFormat.Latex, Ring.Variables));
}
