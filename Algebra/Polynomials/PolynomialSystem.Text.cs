using System.Diagnostics.CodeAnalysis;

namespace Radii.Algebra;

public sealed partial class PolynomialSystem : IParsable<PolynomialSystem>, IFormattable
{
    /// <summary>
    /// Reads polynomials or equations, one a line or separated by commas or semicolons, over Q in the variables that
    /// they name, or after a line such as <c>ring: GF(7)[x, y] (lex)</c>. <see cref="SystemReader"/> also reads the files
    /// of other programs, takes options, and tells of doubtful readings.
    /// </summary>
    /// <exception cref="InputException">The text is no such list.</exception>
    /// <exception cref="LimitException">The text, or its expansion, is too large.</exception>
    public static PolynomialSystem Parse(string text) => Read(text, new());

    /// <summary>Reads such a list in a given ring.</summary>
    /// <exception cref="InputException">The text is no list of polynomials of that ring.</exception>
    /// <exception cref="LimitException">The text, or its expansion, is too large.</exception>
    public static PolynomialSystem Parse(string text, PolynomialRing ring)
    {
        PolynomialSystem system = Read(text, new() { Variables = ring.Variables, Characteristic = ring.Characteristic });
        int declared = system.Ring.Characteristic;
        return declared == 0 || declared == ring.Characteristic
            ? system.In(ring)
            : throw new InputException($"the system is over GF({declared}) and cannot be read in {ring}");
    }

    /// <summary>Reads as <see cref="Parse(string)"/> does; false if the text is no such list, or passes a limit.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [MaybeNullWhen(false)] out PolynomialSystem result) =>
        ParseContract.Try(text, Parse, out result);

    static PolynomialSystem IParsable<PolynomialSystem>.Parse(string s, IFormatProvider? provider) =>
        ParseContract.OrFormatException(s, Parse);

    static bool IParsable<PolynomialSystem>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out PolynomialSystem result) =>
        TryParse(s, out result);

    /// <summary>One polynomial a line, each as <see cref="Polynomial.ToString(string, IFormatProvider)"/> writes it.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        string.Join('\n', Polynomials.Select(polynomial => polynomial.ToString(format, formatProvider)));

    /// <summary>Typesets the equations in <c>align*</c> environments, for the amsmath package.</summary>
    public string ToLatex() => LatexWriter.Write(this, SafeNames.For(ExportFormat.Latex, Ring.Variables), labels: null, warn: _ => { });

    private static PolynomialSystem Read(string text, ReadOptions options)
    {
        // The header of an msolve file would pass for polynomials.
        SystemFormat format = FormatDetection.Detect(text);
        if (format != SystemFormat.Text)
        {
            throw new InputException($"the text looks like a file in the {format} format; read it with SystemReader.Parse");
        }

        EquationSystem system = RingLine.Starts(text) ? RingLine.Read(text, options) : EquationListReader.Read(text, Dialect.Text, options);
        return system.RequirePolynomials();
    }
}
