namespace Radii.Algebra;

/// <summary>Finds variables that were probably meant as constants, as parts of numbers, or as prose.</summary>
internal static class DoubtfulNames
{
    private const string ImaginaryUnit = "the imaginary unit";

    public static void Report(List<Token> tokens, NameUses names, Dialect dialect, bool isList, ReadOptions options, Action<string> warn)
    {
        HashSet<string?> listed = [options.Imaginary, .. options.Variables ?? [], .. options.Declared ?? Enumerable.Empty<string>()];
        string role = options.Variables is null ? "variable" : "parameter";
        foreach (NameUse use in names.All)
        {
            Token name = tokens[use.First];
            if (listed.Contains(name.Text))
            {
                continue;
            }

            // AngouriMath's grammar says which names are constants, and a system may define one by an equation.
            bool isSettled = dialect == Dialect.AngouriMath || (isList && use.HasOwnEquation && options.Variables is null);
            string? meant = isSettled ? null : Constant(name.Text, use, names) ?? PartOfNumber(tokens, use);
            string remedy = dialect == Dialect.Text && options.Variables is null ? "; if it is a variable, list the variables (--vars)" : "";
            remedy += dialect == Dialect.Text && meant == ImaginaryUnit ? $"; if it is the unit, say --imaginary {name.Text}" : "";
            if (meant is not null)
            {
                warn(name.Place.Describe($"{name.Quoted} is read as a {role}, not as {meant}{remedy}"));
            }
            else if (!use.IsOperand && dialect != Dialect.Program && names.All.Count > 1 && IsWord(name.Text))
            {
                warn(name.Place.Describe($"the word {name.Quoted} is read as a {role}; if it is a remark or a unit, remove it or put # before it"));
            }
        }
    }

    /// <summary>What other programs mean by a name, unless the text shows that it is a variable here.</summary>
    private static string? Constant(string name, NameUse use, NameUses names)
    {
        if (IsInAlphabeticalRun(name, names))
        {
            return null;
        }

        return name switch
        {
            "i" or "I" or "ii" or "ⅈ" or "ⅉ" => ImaginaryUnit,
            "im" when names.Find("re") is null => ImaginaryUnit,
            "j" or "J" when use.IsSuffix => ImaginaryUnit,
            "pi" or "Pi" or "PI" or "π" or "M_PI" => "the number 3.14159...",
            ['π', .., var last] when char.IsAsciiLetter(last) => "a multiple of 3.14159...",
            "e" or "E" or "ℯ" or "ⅇ" or "M_E" => "the number 2.71828...",
            "oo" or "zoo" or "Inf" or "infinity" => "infinity",
            "EulerGamma" or "GoldenRatio" or "Catalan" or "Degree" => "the constant of that name",
            "True" or "False" or "true" or "false" => "a truth value",
            ['s', 'q', 'r', 't', >= '0' and <= '9', ..] => "a square root",
            _ => null,
        };
    }

    /// <summary>Whether a letter is one of three consecutive ones that are all variables, as i is beside g and h.</summary>
    private static bool IsInAlphabeticalRun(string name, NameUses names)
    {
        bool Has(int offset) => names.Find(((char)(name[0] + offset)).ToString()) is not null;
        return name.Length == 1 && ((Has(-1) && (Has(-2) || Has(1))) || (Has(1) && Has(2)));
    }

    /// <summary>Finds the ends of <c>1_000</c>, <c>0xFF</c>, <c>1.5D0</c> and <c>1d-3</c>, which other languages read as one number.</summary>
    private static string? PartOfNumber(List<Token> tokens, NameUse use)
    {
        if (!use.IsSuffix)
        {
            return null;
        }

        string number = tokens[use.First - 1].Text, name = tokens[use.First].Text;
        bool isGroup = name is ['_', >= '0' and <= '9', ..];
        bool isOtherBase = number == "0" && name is ['x' or 'X' or 'b' or 'o', _, ..];
        bool hasExponent = name.Length > 1
            ? char.IsAsciiDigit(name[1])
            : tokens[use.First + 1] is { Sign: '+' or '-', Gap: Gap.None } && tokens[use.First + 2] is { Kind: TokenKind.Number, Gap: Gap.None };
        bool isFloat = name[0] is 'd' or 'D' or 'f' && hasExponent && (number == "1" || number.Contains('.'));
        return isGroup || isOtherBase || isFloat ? "part of the number before it" : null;
    }

    private static bool IsWord(string name) => name.Length > 2
        ? name.All(char.IsLetter) && !SafeNames.IsGreekName(name.ToLowerInvariant())
        : name is "in" or "if" or "is" or "of" or "to" or "mm" or "cm" or "km" or "kg";
}
