using System.Text;

namespace Radii.Algebra;

/// <summary>Gives variables distinct names that a format reads as variables, keeping those that it already does.</summary>
internal static class SafeNames
{
    private const string Greek = "αβγδεζηθικλμνξοπρςστυφχψω";

    private static readonly string[] GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega".Split(' ');

    /// <summary>One name for each given, in the same order. Of two that come out alike, one that needs no change wins.</summary>
    public static string[] For(ExportFormat format, IReadOnlyList<string> names)
    {
        string[] safe = [.. names.Select(name => Spell(format, name))];
        var taken = new HashSet<string>();
        bool[] kept = new bool[safe.Length];
        for (int i = 0; i < safe.Length; i++)
        {
            kept[i] = safe[i] == names[i] && taken.Add(safe[i]);
        }

        for (int i = 0; i < safe.Length; i++)
        {
            string stem = safe[i];
            for (int attempt = 1; !kept[i] && !taken.Add(safe[i]); attempt++)
            {
                safe[i] = format == ExportFormat.Latex ? $"{{{safe[i]}}}'" : Spell(format, $"{Plain(stem)}v{attempt}");
            }
        }

        return safe;
    }

    /// <summary>Whether a word is the name of a Greek letter.</summary>
    public static bool IsGreekName(string word) => GreekNames.Contains(word);

    public static bool IsGreekLetter(char letter) => Greek.Contains(char.ToLowerInvariant(letter));

    /// <summary>The name in ASCII letters, digits and single inner underscores, starting with a letter: x(1)(2) gives x_1_2.</summary>
    public static string Plain(string name)
    {
        var text = new StringBuilder();
        foreach (char c in name)
        {
            int greek = Greek.IndexOf(char.ToLowerInvariant(c));
            if (char.IsAsciiLetterOrDigit(c))
            {
                text.Append(c);
            }
            else if (greek >= 0)
            {
                text.Append(char.IsUpper(c) ? char.ToUpperInvariant(GreekNames[greek][0]) : GreekNames[greek][0]).Append(GreekNames[greek].AsSpan(1));
            }
            else if (text.Length > 0 && text[^1] != '_')
            {
                text.Append('_');
            }
        }

        string plain = text.ToString().TrimEnd('_');
        return plain is [var first, ..] && char.IsAsciiLetter(first) ? plain : "v" + plain;
    }

    private static string Spell(ExportFormat format, string name) => format switch
    {
        ExportFormat.Singular => Singular(name),
        ExportFormat.Macaulay2 => Macaulay2(name),
        ExportFormat.Phcpack => Phcpack(name),
        ExportFormat.AngouriMath => AngouriMath(name),
        ExportFormat.Latex => LatexWriter.Name(name),
        _ => Plain(name),
    };

    private static string Singular(string name)
    {
        string plain = Plain(name);
        return plain is "R" or "I" || SingularWords.IsReserved(plain) ? plain + "_v" : plain;
    }

    // Macaulay2 defines thousands of words, and more with each package, but none is one letter, or has the ending chosen here.
    private static string Macaulay2(string name)
    {
        string plain = Plain(name), joined = plain.Replace("_", "", StringComparison.Ordinal), word = joined.TrimEnd("0123456789".ToCharArray());
        bool free = joined is not ("R" or "I") && (word.Length == 1 ? word != "o" || joined == "o" : word is "la" or "lambda" or "mu");
        return free ? joined : joined + "'";
    }

    // PHCpack takes a leading i for the imaginary unit and a lone e for an exponent, and keeps 80 characters of a name.
    private static string Phcpack(string name)
    {
        string plain = Plain(name);
        plain = plain.Length > 70 ? plain[..35] + plain[^35..] : plain;
        return plain[0] is 'i' or 'I' or 'e' or 'E' ? "v" + plain : plain;
    }

    // Letters, then at most one underscore with letters and digits; a digit anywhere else would be an exponent.
    private static string AngouriMath(string name)
    {
        string plain = name.All(c => char.IsAsciiLetter(c) || Greek.Contains(c)) ? name : Plain(name);
        int letters = plain.TakeWhile(char.IsLetter).Count();
        string index = plain[letters..].Replace("_", "", StringComparison.Ordinal);
        return index.Length > 0 ? $"{plain[..letters]}_{index}" : AngouriMathWords.IsKeyword(plain) || ExpressionParser.IsFunction(plain) ? plain + "_v" : plain;
    }
}
