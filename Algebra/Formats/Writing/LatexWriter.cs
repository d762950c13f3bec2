using System.Text;

namespace Radii.Algebra;

/// <summary>Typesets names, polynomials and systems.</summary>
internal static class LatexWriter
{
    /// <summary>About what fits a line of an article, in characters other than TeX's own.</summary>
    private const int LineWidth = 64;

    /// <summary>Letters and then a subscript: x1 gives x_{1}, la2 gives \lambda_{2}, and x(1)(2) gives x_{1,2}.</summary>
    public static string Name(string name)
    {
        string plain = SafeNames.Plain(name);
        int letters = plain.TakeWhile(char.IsAsciiLetter).Count();
        string stem = plain[..letters], index = plain[letters..].TrimStart('_').Replace('_', ',');
        stem = stem switch
        {
            { Length: 1 } => stem,
            "la" when index.Length > 0 => @"\lambda",
            "Gamma" or "Delta" or "Theta" or "Lambda" or "Xi" or "Pi" or "Sigma" or "Upsilon" or "Phi" or "Psi" or "Omega" => $@"\{stem}",
            not "omicron" when SafeNames.IsGreekName(stem) => $@"\{stem}",
            _ => $@"\mathit{{{stem}}}",
        };
        return index.Length > 0 ? $"{stem}_{{{index}}}" : stem;
    }

    public static string Number(Rational value) => value.IsInteger
        ? value.ToString()
        : $@"{(value.Sign < 0 ? "-" : "")}\frac{{{(Rational)BigInteger.Abs(value.Numerator)}}}{{{(Rational)value.Denominator}}}";

    public static string Write(Polynomial polynomial, string[] names) => string.Join(' ', Terms(polynomial, names));

    /// <summary>An align* environment of equations, or of definitions if there are labels, with long lines broken.</summary>
    public static string Write(PolynomialSystem system, string[] names, string[]? labels)
    {
        string zero = system.Ring.Characteristic == 0 ? " = 0" : $@" \equiv 0 \pmod{{{system.Ring.Characteristic}}}";
        IEnumerable<string> rows = system.Polynomials.Select((polynomial, i) =>
            labels is null ? $"  & {Wrapped(polynomial, names)}{zero}" : $"  {labels[i]} &= {Wrapped(polynomial, names)}");
        return $"\\begin{{align*}}\n{string.Join(" \\\\\n", rows)}\n\\end{{align*}}\n";
    }

    private static string Wrapped(Polynomial polynomial, string[] names)
    {
        var text = new StringBuilder();
        int used = 0;
        foreach (string term in Terms(polynomial, names))
        {
            int width = term.Count(c => char.IsAsciiLetterOrDigit(c) || c is '+' or '-') + 1;
            bool full = used > 0 && used + width > LineWidth;
            text.Append(full ? " \\\\\n  &\\quad " : used > 0 ? " " : "").Append(term);
            used = full ? width : used + width;
        }

        return text.ToString();
    }

    /// <summary>The terms, each but a positive first one with its sign.</summary>
    private static IEnumerable<string> Terms(Polynomial polynomial, string[] names) => polynomial.IsZero ? ["0"] : Enumerable.Range(0, polynomial.TermCount).Select(term =>
    {
        Rational coefficient = polynomial.Coefficient(term);
        List<string> factors = [.. polynomial.Exponents(term).ToArray().Zip(names).Where(power => power.First > 0)
            .Select(power => power.First == 1 ? power.Second : $"{power.Second}^{{{power.First}}}")];
        if (factors.Count == 0 || !coefficient.Abs().IsOne)
        {
            factors.Insert(0, Number(coefficient.Abs()));
        }

        return (coefficient.Sign < 0 ? (term == 0 ? "-" : "- ") : (term == 0 ? "" : "+ ")) + string.Join(' ', factors);
    });
}
