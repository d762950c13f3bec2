using System.Text;

namespace Radii.Algebra;

/// <summary>The formats in which polynomials are written for other programs.</summary>
public enum ExportFormat
{
    /// <summary>A Singular script.</summary>
    Singular,

    /// <summary>An msolve input file.</summary>
    Msolve,

    /// <summary>A PHCpack input file.</summary>
    Phcpack,

    /// <summary>A Macaulay2 script.</summary>
    Macaulay2,

    /// <summary>AngouriMath expressions, one a line.</summary>
    AngouriMath,

    /// <summary>LaTeX mathematics, for the amsmath package.</summary>
    Latex,
}

/// <summary>
/// Writes polynomials for other programs. A variable whose name the format cannot take is renamed, as
/// <see cref="VariableNames"/> tells, and a script says so in a comment.
/// </summary>
public static class SystemWriter
{
    /// <summary>Writes a whole file. A script names the ideal <c>I</c>, prints its dimension and degree, and quits.</summary>
    /// <exception cref="InputException">The format cannot express the system, as PHCpack's cannot one over GF(p).</exception>
    public static string Write(PolynomialSystem system, ExportFormat format) => Write(system, null, format);

    /// <summary>
    /// Writes a whole file, with a label such as <c>g1</c> for each polynomial. Scripts define the polynomials under their
    /// labels, and LaTeX shows definitions instead of equations. The other formats have no place for labels.
    /// </summary>
    /// <exception cref="InputException">The format cannot express the system.</exception>
    public static string Write(PolynomialSystem system, IReadOnlyList<string>? labels, ExportFormat format)
    {
        if (labels is not null)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(labels.Count, system.Polynomials.Length, nameof(labels));
        }

        if (system.Ring.Characteristic != 0 && format is ExportFormat.Phcpack or ExportFormat.AngouriMath)
        {
            throw new InputException($"{(format == ExportFormat.Phcpack ? "PHCpack" : "AngouriMath")} has no finite fields, and the system is over GF({system.Ring.Characteristic})");
        }

        if (system.Ring.Variables.IsEmpty && format is not (ExportFormat.AngouriMath or ExportFormat.Latex))
        {
            throw new InputException("the system has no variables, and this format needs one");
        }

        // Labels share a name space with the variables, which come first and so keep their names.
        int width = system.Ring.Variables.Length;
        string[] all = SafeNames.For(format, [.. system.Ring.Variables, .. labels ?? []]), names = all[..width];
        string[]? safeLabels = labels is null ? null : all[width..];
        return format switch
        {
            ExportFormat.Singular => ScriptWriter.Singular(system, names, safeLabels),
            ExportFormat.Macaulay2 => ScriptWriter.Macaulay2(system, names, safeLabels),
            ExportFormat.Msolve => Msolve(system, names),
            ExportFormat.Phcpack => Phcpack(system, names),
            ExportFormat.Latex => LatexWriter.Write(system, names, safeLabels),
            _ => string.Concat(system.Polynomials.Select(polynomial => polynomial.ToString(names) + "\n")),
        };
    }

    /// <summary>Writes one polynomial as an expression of the format, with nothing round it.</summary>
    public static string Write(Polynomial polynomial, ExportFormat format)
    {
        string[] names = SafeNames.For(format, polynomial.Ring.Variables);
        return format == ExportFormat.Latex ? LatexWriter.Write(polynomial, names) : polynomial.ToString(names);
    }

    /// <summary>Typesets an expression such as <c>7*sqrt(5)/20</c> or <c>(x1 + i)/(x1^2 - 1)</c> as LaTeX mathematics.</summary>
    /// <exception cref="InputException">The text is no expression.</exception>
    public static string ToLatex(string expression) => ExpressionWriter.Write(ExpressionParser.Parse(expression), ExportFormat.Latex);

    /// <summary>The names that a ring's variables have in a format, in the same order.</summary>
    public static ImmutableArray<string> VariableNames(PolynomialRing ring, ExportFormat format) => [.. SafeNames.For(format, ring.Variables)];

    private static string Msolve(PolynomialSystem system, string[] names)
    {
        // msolve mishandles zero polynomials, and they say nothing.
        string[] lines = [.. system.Polynomials.Where(p => !p.IsZero).Select(p => p.ToString(names).Replace(" ", "", StringComparison.Ordinal))];
        return lines.Length > 0
            ? $"{string.Join(',', names)}\n{system.Ring.Characteristic}\n{string.Join(",\n", lines)}\n"
            : throw new InputException("msolve cannot read a system whose polynomials are all zero");
    }

    private static string Phcpack(PolynomialSystem system, string[] names)
    {
        List<Polynomial> polynomials = [.. system.Polynomials.Where(p => !p.IsZero)];
        if (polynomials.Count == 0)
        {
            throw new InputException("PHCpack cannot read a system whose polynomials are all zero");
        }

        // PHCpack numbers variables as they appear; if that would lose one or change their order, zero terms name them first.
        IEnumerable<int> appearing = polynomials
            .SelectMany(p => Enumerable.Range(0, p.TermCount).SelectMany(term => Enumerable.Range(0, names.Length).Where(i => p.Exponents(term)[i] > 0))).Distinct();
        string lead = appearing.SequenceEqual(Enumerable.Range(0, names.Length)) ? "" : string.Join(" + ", names.Select(name => $"0*{name}"));
        var text = new StringBuilder(polynomials.Count == names.Length ? $"{names.Length}\n" : $"{polynomials.Count} {names.Length}\n");
        foreach (Polynomial polynomial in polynomials)
        {
            string body = polynomial.ToString(names);
            text.Append(' ').Append(lead.Length == 0 ? body : body[0] == '-' ? $"{lead} - {body[1..]}" : $"{lead} + {body}").Append(";\n");
            lead = "";
        }

        return text.ToString();
    }
}
