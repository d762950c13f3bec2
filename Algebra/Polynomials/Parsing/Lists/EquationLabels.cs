namespace Radii.Algebra;

/// <summary>Removes the numbers and names that pasted equations carry, which would otherwise be read as factors or variables.</summary>
internal static class EquationLabels
{
    public static List<Token> Remove(List<Token> tokens, ReadOptions options)
    {
        List<(int Start, int Length)> numbers = [], names = [];
        var uses = new Lazy<ILookup<string, Token>>(() => tokens.ToLookup(token => token.Text));
        for (int start = 0, end; start < tokens.Count - 1; start = end)
        {
            end = tokens.FindIndex(start + 1, token => token.Gap == Gap.Line);
            if (LeadingNumber(tokens, start, end) is > 0 and int length)
            {
                numbers.Add((start, length));
            }
            else if (end - start > 3 && IsBracketedNumber(tokens, end - 3) && tokens[end - 3].Gap == Gap.Space && tokens[end - 4] is { Kind: not TokenKind.Sign } or { Sign: ')' or ',' or ';' })
            {
                numbers.Add((end - 3, 3));
            }

            Token name = tokens[start];
            if (name.Kind == TokenKind.Name && tokens[start + 1].Sign == ':' && uses.Value[name.Text].Count() == 1)
            {
                names.Add((start, tokens[start + 2].Sign == '=' ? 3 : 2));
            }
        }

        List<Rational> values = numbers.ConvertAll(label => tokens[label.Start + (label.Length == 3 ? 1 : 0)].Value());
        bool counting = values.Count > 1 && values.Zip(values.Skip(1)).All(pair => pair.Second > pair.First && pair.Second - pair.First <= 1);
        if (numbers.Count > 0)
        {
            options.Warn?.Invoke(tokens[numbers[0].Start].Place.Describe(counting
                ? "this number and those like it are taken to number the equations"
                : "this number is read as part of the polynomial; remove it if it numbers the equation"));
        }

        return Without(tokens, counting ? [.. numbers, .. names] : names);
    }

    /// <summary>The tokens in a <c>(1)</c>, <c>1)</c> or <c>1.</c> that starts a line and is set off by a blank; 0 if there is none.</summary>
    private static int LeadingNumber(List<Token> tokens, int start, int end)
    {
        int length = end - start > 3 && IsBracketedNumber(tokens, start) ? 3
            : tokens[start].Kind != TokenKind.Number || (start > 0 && tokens[start - 1].Sign is '+' or '-' or '*' or '/' or '^') ? 0
            : tokens[start + 1].Sign == ')' ? 2
            : tokens[start].Text.EndsWith('.') ? 1
            : 0;
        Token next = tokens[start + length];
        return next.Gap == Gap.Space && (next.Kind != TokenKind.Sign || next.Sign == '(' || (next.Sign == '-' && tokens[start + length + 1].Gap == Gap.None)) ? length : 0;
    }

    private static bool IsBracketedNumber(List<Token> tokens, int at) => tokens[at].Sign == '(' && tokens[at + 1].Kind == TokenKind.Number && tokens[at + 2].Sign == ')';

    /// <summary>A label that starts a line becomes a separator, so that what follows is a new equation whatever its sign.</summary>
    private static List<Token> Without(List<Token> tokens, List<(int Start, int Length)> labels)
    {
        if (labels.Count == 0)
        {
            return tokens;
        }

        var kept = new List<Token>(tokens.Count);
        int at = 0;
        foreach ((int start, int length) in labels.Order())
        {
            kept.AddRange(tokens[at..Math.Max(at, start)]);
            at = start + length;
            if (tokens[start].Gap == Gap.Line)
            {
                kept.Add(tokens[start] with { Kind = TokenKind.Sign, Text = ";" });
            }
        }

        return [.. kept, .. tokens[at..]];
    }
}
