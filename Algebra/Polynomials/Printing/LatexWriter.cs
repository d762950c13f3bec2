namespace Radii.Algebra;

/// <summary>Typesets names, polynomials and systems.</summary>
internal static class LatexWriter
{
    /// <summary>About what fits a line of an article, in characters other than TeX's own.</summary>
    private const int LineWidth = 64;

    /// <summary>The rows that surely fit a page. LaTeX breaks no display between pages unasked, and fails on a very tall one.</summary>
    private const int PageRows = 20;

    /// <summary>The most rows of one environment, which TeX holds in memory as a whole.</summary>
    private const int EnvironmentRows = 400;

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

    /// <summary>Equations, or definitions if there are labels, in align* environments, with long lines broken.</summary>
    /// <param name="system">The polynomials.</param>
    /// <param name="names">The typeset variables.</param>
    /// <param name="labels">The typeset labels, if any.</param>
    /// <param name="warn">Is told of a term that is too wide.</param>
    /// <param name="conditions">The tests of the last polynomials, which are then no equations.</param>
    public static string Write(PolynomialSystem system, string[] names, string[]? labels, Action<string> warn, ConditionKind[]? conditions = null)
    {
        int equations = system.Polynomials.Length - (conditions?.Length ?? 0);
        var rows = new List<string>();
        int widest = 0;
        for (int i = 0; i < system.Polynomials.Length; i++)
        {
            List<string> lines = Wrapped(system.Polynomials[i], names);
            widest = Math.Max(widest, lines.Max(Width));
            rows.Add(labels is null ? $"  & {lines[0]}" : $"  {labels[i]} &= {lines[0]}");
            rows.AddRange(lines.Skip(1).Select(line => $@"  &\quad {line}"));
            rows[^1] += labels is null ? Comparison(i < equations ? null : conditions?[i - equations], system.Ring.Characteristic) : "";
        }

        if (widest > 2 * LineWidth)
        {
            warn($"a term of about {InputLimits.Grouped(widest)} characters will run off the page; LaTeX stops at about 3,000 on a line");
        }

        string key = NameKey.Comments("%", NameKey.Renamed(system.Ring, names).Where(pair => !ShowsOriginal(pair.Name, pair.Original, names)));
        string displays = string.Concat(rows.Chunk(EnvironmentRows).Select(chunk => $"\\begin{{align*}}\n{string.Join(" \\\\\n", chunk)}\n\\end{{align*}}\n"));
        return rows.Count <= PageRows ? key + displays : $"{key}\\begingroup\\allowdisplaybreaks\n{displays}\\endgroup\n";
    }

    private static string Comparison(ConditionKind? kind, int characteristic) => kind switch
    {
        ConditionKind.Positive => " > 0",
        ConditionKind.NonNegative => @" \geq 0",
        _ when characteristic != 0 => $@" {(kind is null ? "" : @"\not")}\equiv 0 \pmod{{{characteristic}}}",
        _ => kind is null ? " = 0" : @" \neq 0",
    };

    /// <summary>Whether a typeset name tells its variable: it keeps all the letters, and shares its look with no other.</summary>
    private static bool ShowsOriginal(string name, string original, string[] names)
    {
        if (name.StartsWith(@"\sqrt", StringComparison.Ordinal) || name == @"\mathrm{i}")
        {
            return true;
        }

        bool keepsLetters = original.Where(char.IsLetter).All(letter => char.IsAscii(letter) || SafeNames.IsGreekLetter(letter));
        bool isAbbreviation = name.StartsWith(@"\lambda_", StringComparison.Ordinal) && original is ['l', 'a', not 'm', ..];
        return keepsLetters && char.IsLetter(original[0]) && !isAbbreviation && name == Name(original) && !names.Contains($"{{{name}}}'");
    }

    private static List<string> Wrapped(Polynomial polynomial, string[] names)
    {
        var lines = new List<string>();
        int used = 0;
        foreach (string term in Terms(polynomial, names))
        {
            int width = Width(term) + 1;
            if (used == 0 || used + width > LineWidth)
            {
                lines.Add(term);
                used = width;
            }
            else
            {
                lines[^1] += " " + term;
                used += width;
            }
        }

        return lines;
    }

    private static int Width(string latex) => latex.Count(c => char.IsAsciiLetterOrDigit(c) || c is '+' or '-');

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
