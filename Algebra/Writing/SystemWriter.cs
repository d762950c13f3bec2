namespace Radii.Algebra;

/// <summary>
/// Writes polynomials for other programs. A variable whose name the format cannot take is renamed, as
/// <see cref="VariableNames"/> tells. Scripts and LaTeX say so in comments, and the other formats in a warning.
/// </summary>
public static class SystemWriter
{
    /// <summary>Writes a whole file. A script names the ideal <c>I</c>, prints its dimension and degree, and quits.</summary>
    /// <exception cref="InputException">The format cannot express the system, as PHCpack's cannot one over GF(p).</exception>
    public static string Write(PolynomialSystem system, ExportFormat format) => Write(system, null, format, null);

    /// <summary>Writes a whole file, and tells of what the file cannot say.</summary>
    /// <param name="system">The system.</param>
    /// <param name="format">The format.</param>
    /// <param name="warn">Is told of rounded coefficients, renamed variables, and limits of the other program that the system meets.</param>
    /// <exception cref="InputException">The format cannot express the system, or the other program would read another.</exception>
    public static string Write(PolynomialSystem system, ExportFormat format, Action<string>? warn) => Write(system, null, format, warn);

    /// <summary>
    /// Writes a whole file, with a label such as <c>g1</c> for each polynomial. Scripts define the polynomials under their
    /// labels, and LaTeX shows definitions instead of equations. The other formats have no place for labels.
    /// </summary>
    /// <exception cref="InputException">The format cannot express the system.</exception>
    public static string Write(PolynomialSystem system, IReadOnlyList<string>? labels, ExportFormat format) => Write(system, labels, format, null);

    /// <summary>Writes a whole file with labels, and tells <paramref name="warn"/> of what the file cannot say.</summary>
    /// <exception cref="InputException">The format cannot express the system, or the other program would read another.</exception>
    public static string Write(PolynomialSystem system, IReadOnlyList<string>? labels, ExportFormat format, Action<string>? warn)
    {
        warn ??= _ => { };
        if (labels is not null)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(labels.Count, system.Polynomials.Length, nameof(labels));
        }

        RequireExpressible(system.Ring.Characteristic, system.Ring.Variables.Length, format);

        // Labels share a name space with the variables, which come first and so keep their names.
        int width = system.Ring.Variables.Length;
        string[] all = SafeNames.For(format, [.. system.Ring.Variables, .. labels ?? []]), names = all[..width];
        string[]? safeLabels = labels is null ? null : all[width..];
        string text = format switch
        {
            ExportFormat.Singular => ScriptWriter.Singular(system, names, safeLabels),
            ExportFormat.Macaulay2 => ScriptWriter.Macaulay2(system, names, safeLabels),
            ExportFormat.Msolve => MsolveWriter.Write(system, names, warn),
            ExportFormat.Phcpack => PhcpackWriter.Write(system, names, warn),
            ExportFormat.Latex => LatexWriter.Write(system, names, safeLabels, warn),
            _ => string.Concat(system.Polynomials.Select(polynomial => polynomial.ToString(names) + "\n")),
        };
        if (format is ExportFormat.Msolve or ExportFormat.Phcpack or ExportFormat.AngouriMath)
        {
            NameKey.Warn(system.Ring, names, warn);
        }

        return text;
    }

    /// <summary>Writes one polynomial as an expression of the format, with nothing round it.</summary>
    /// <exception cref="InputException">The format is PHCpack's, and a coefficient is beyond the range of doubles.</exception>
    public static string Write(Polynomial polynomial, ExportFormat format)
    {
        string[] names = SafeNames.For(format, polynomial.Ring.Variables);
        return format switch
        {
            ExportFormat.Latex => LatexWriter.Write(polynomial, names),
            ExportFormat.Phcpack => PhcpackWriter.Write(polynomial, names),
            _ => polynomial.ToString(names),
        };
    }

    /// <summary>Typesets an expression such as <c>7*sqrt(5)/20</c> or <c>(x1 + i)/(x1^2 - 1)</c> as LaTeX mathematics.</summary>
    /// <exception cref="InputException">The text is no expression.</exception>
    public static string ToLatex(string expression) => ExpressionWriter.Write(ExpressionParser.Parse(expression), ExportFormat.Latex);

    /// <summary>The names that a ring's variables have in a format, in the same order.</summary>
    public static ImmutableArray<string> VariableNames(PolynomialRing ring, ExportFormat format) => [.. SafeNames.For(format, ring.Variables)];

    internal static void RequireExpressible(int characteristic, int variables, ExportFormat format)
    {
        if (characteristic != 0 && format is ExportFormat.Phcpack or ExportFormat.AngouriMath)
        {
            throw new InputException($"{(format == ExportFormat.Phcpack ? "PHCpack" : "AngouriMath")} has no finite fields, and the system is over GF({characteristic})");
        }

        if (variables == 0 && format is not (ExportFormat.AngouriMath or ExportFormat.Latex))
        {
            throw new InputException("the system has no variables, and this format needs one");
        }
    }
}
