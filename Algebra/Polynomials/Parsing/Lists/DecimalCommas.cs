namespace Radii.Algebra;

/// <summary>
/// Settles what a comma squeezed between two integers means. It separates polynomials if another comma clearly does.
/// Otherwise it is a decimal comma if semicolons do the separating, and ambiguous if they do not.
/// </summary>
internal static class DecimalCommas
{
    /// <summary>The tokens, with each decimal comma and its two sides made one number.</summary>
    public static List<Token> Join(List<Token> tokens, Action<string>? warn)
    {
        List<int> squeezed = [], clear = [];
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Sign == ',')
            {
                (CouldBeDecimal(tokens, i) ? squeezed : clear).Add(i);
            }
        }

        if (squeezed.Count == 0)
        {
            return tokens;
        }

        if (clear.Count > 0)
        {
            bool othersAreSpaced = clear.TrueForAll(comma => tokens[comma + 1].Gap != Gap.None);
            WarnOfFirst(comma => othersAreSpaced || StartsNoPolynomial(tokens, comma + 1), "separates two polynomials; in a number, write a decimal point and no commas");
            return tokens;
        }

        if (!tokens.Exists(token => token.Sign == ';'))
        {
            throw tokens[squeezed[0]].Place.Fault(
                $"the comma in {Quoted(tokens, squeezed[0])} could be a decimal comma or separate two polynomials: write a decimal point, or a space after the comma");
        }

        WarnOfFirst(comma => CouldGroupThousands(tokens, comma), "is read as a decimal comma; if it groups thousands, remove it");
        return Joined(tokens);

        void WarnOfFirst(Predicate<int> isDoubtful, string reading)
        {
            if (squeezed.FindIndex(isDoubtful) is >= 0 and int found)
            {
                warn?.Invoke(tokens[squeezed[found]].Place.Describe($"the comma in {Quoted(tokens, squeezed[found])} {reading}"));
            }
        }
    }

    private static List<Token> Joined(List<Token> tokens)
    {
        var joined = new List<Token>();
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Sign == ',')
            {
                joined[^1] = joined[^1] with { Text = $"{joined[^1].Text}.{tokens[++i].Text}" };
            }
            else
            {
                joined.Add(tokens[i]);
            }
        }

        return joined;
    }

    private static string Quoted(List<Token> tokens, int comma) => Token.Quote($"{tokens[comma - 1].Text},{tokens[comma + 1].Text}");

    private static bool CouldBeDecimal(List<Token> tokens, int comma) =>
        comma > 0 && tokens[comma].Gap == Gap.None
        && tokens[comma - 1].Kind == TokenKind.Number && !tokens[comma - 1].Text.AsSpan().ContainsAnyExceptInRange('0', '9')
        && tokens[comma + 1] is { Kind: TokenKind.Number, Gap: Gap.None } after && !after.Text.AsSpan().ContainsAny('.', '/')
        && (comma == 1 || tokens[comma - 2].Sign is not ('^' or ','));

    private static bool CouldGroupThousands(List<Token> tokens, int comma) =>
        tokens[comma - 1].Text is { Length: <= 3 } and not ['0', ..] && tokens[comma + 1].Text.Length == 3;

    /// <summary>Whether a number has a leading zero, or would be a non-zero polynomial by itself.</summary>
    private static bool StartsNoPolynomial(List<Token> tokens, int number) =>
        tokens[number].Text is ['0', _, ..] || (tokens[number].Text != "0" && tokens[number + 1] is { Sign: ',' or ';' } or { Gap: Gap.Line });
}
