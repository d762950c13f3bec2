using System.Globalization;

namespace Radii.Algebra;

/// <summary>A field of Macaulay2, or a polynomial ring over one.</summary>
/// <param name="Characteristic">0 or a prime.</param>
/// <param name="Parameters">The symbols of the field.</param>
/// <param name="Variables">The variables; none if this is a field.</param>
/// <param name="Relation">The tokens of the polynomial that the ring or its field is a quotient by.</param>
/// <param name="Order">The monomial order.</param>
internal sealed record Macaulay2Ring(int Characteristic, List<string> Parameters, List<string> Variables, List<Token>? Relation, MonomialOrder Order)
{
    /// <summary>Whether the variables are subject to <see cref="Relation"/>, so that only <c>toField</c> can use this.</summary>
    public bool IsQuotient => Relation is not null && Parameters.Count == 0;

    /// <summary>The ring that a run of tokens describes; null if it does not start like one.</summary>
    public static Macaulay2Ring? Read(List<Token> run, Dictionary<string, Macaulay2Ring> known, Action<string>? warn)
    {
        if (run.Find(token => token.Sign != '(') is not { } first
            || !(known.ContainsKey(first.Text) || first.Text is "QQ" or "ZZ" or "RR" or "CC" or "frac" or "toField" || first.Text.StartsWith("GF", StringComparison.Ordinal)))
        {
            return null;
        }

        var cursor = new TokenCursor([.. run, run[^1] with { Kind = TokenKind.End }]);
        Macaulay2Ring ring = Ring();
        return cursor.AtEnd ? ring : throw Language.Macaulay2.Refusal(cursor.Current);

        Macaulay2Ring Ring()
        {
            Macaulay2Ring result = Start();
            while (cursor.Current.Sign is '[' or '/')
            {
                Token sign = cursor.Current;
                result = sign.Sign == '[' ? result.Adjoin(sign, Bracketed(), warn) : result.Quotient(cursor.Take(), Bracketed());
            }

            return result;
        }

        Macaulay2Ring Start()
        {
            cursor.Enter();
            Token word = cursor.Take();
            Macaulay2Ring result = word.Text switch
            {
                "(" => Ring(),
                "frac" or "toField" => Start().AsField(word),
                "QQ" => Prime(0),
                "ZZ" when cursor.Accept("/") => PrimeAt(cursor.Current.Sign == '(' ? Bracketed() : [cursor.Take()], word),
                "GF" => PrimeAt([cursor.Take()], word),
                ['G', 'F', '(', .. var digits, ')'] when digits.All(char.IsAsciiDigit) => PrimeAt([word with { Kind = TokenKind.Number, Text = digits }], word),
                _ => known.GetValueOrDefault(word.Text) ?? throw word.Place.Fault($"Macaulay2's coefficients {word.Quoted} are not supported; use QQ or ZZ/p"),
            };
            if (word.Sign == '(')
            {
                cursor.Expect(")");
            }

            cursor.Leave();
            return result;
        }

        List<Token> Bracketed()
        {
            cursor.Position += cursor.Current.Text == "ideal" ? 1 : 0;
            int open = cursor.Current.Opens() ? cursor.Position : throw Language.Macaulay2.Refusal(cursor.Current);
            cursor.Position = run.Closing(open) + 1;
            return run.Inside(open);
        }
    }

    private static Macaulay2Ring Prime(int characteristic) => new(characteristic, [], [], null, MonomialOrder.GrevLex);

    private static Macaulay2Ring PrimeAt(List<Token> run, Token word) =>
        run is [{ Kind: TokenKind.Number } prime] ? Prime(InputRing.Characteristic(prime.Value(), prime.Place)) : throw word.Place.Fault("the characteristic must be written out");

    /// <summary>The names from <c>a..d</c> or <c>x_1..x_4</c>.</summary>
    private static IEnumerable<string> Range(Token from, Token to)
    {
        if (from.Text is [var low] && to.Text is [var high] && char.IsAsciiLetter(low) && char.IsAsciiLetter(high) && low <= high && char.IsLower(low) == char.IsLower(high))
        {
            return Enumerable.Range(low, high - low + 1).Select(letter => ((char)letter).ToString());
        }

        string stem = from.Text.TrimEnd("0123456789".ToCharArray());
        if (!to.Text.StartsWith(stem, StringComparison.Ordinal) || !TryIndex(from, out int first) || !TryIndex(to, out int last) || last < first)
        {
            throw from.Place.Fault("this range of variables is not supported; list them");
        }

        InputLimits.RequireVariables((long)last - first + 1, from.Place);
        return Enumerable.Range(first, last - first + 1).Select(index => FormattableString.Invariant($"{stem}{index}"));

        bool TryIndex(Token name, out int index) => int.TryParse(name.Text.AsSpan(stem.Length), NumberStyles.None, CultureInfo.InvariantCulture, out index);
    }

    private Macaulay2Ring AsField(Token word) => (word.Text, IsQuotient) switch
    {
        _ when Variables.Count == 0 => this,
        ("frac", _) when Relation is null => this with { Parameters = [.. Parameters, .. Variables], Variables = [] },
        ("toField", true) when Variables.Count == 1 => this with { Parameters = Variables, Variables = [] },
        _ => throw word.Place.Fault($"{word.Quoted} is supported only as frac(QQ[a, b]) or toField(QQ[w]/(f))"),
    };

    private Macaulay2Ring Quotient(Token sign, List<Token> relation) => Relation is null && Parameters.Count == 0 && Variables.Count == 1
        ? this with { Relation = relation }
        : throw sign.Place.Fault("Macaulay2's quotient rings are not supported; add the relations to the ideal");

    private Macaulay2Ring Adjoin(Token open, List<Token> inside, Action<string>? warn)
    {
        if (Variables.Count > 0)
        {
            throw open.Place.Fault("the coefficients must be a field; for parameters write (frac(QQ[a, b]))[x, y]");
        }

        List<string> names = [];
        MonomialOrder order = MonomialOrder.GrevLex;
        foreach (List<Token> item in inside.Items())
        {
            switch (item)
            {
                case [{ Kind: TokenKind.Name } name]:
                    names.Add(name.Text);
                    break;
                case [{ Kind: TokenKind.Name } from, { Text: ".." }, { Kind: TokenKind.Name } to]:
                    names.AddRange(Range(from, to));
                    break;
                case [{ Text: "MonomialOrder" }, { Text: "=>" }, { Text: "Lex" or "GLex" or "GRevLex" } kind]:
                    order = kind.Text switch { "Lex" => MonomialOrder.Lex, "GLex" => MonomialOrder.DegLex, _ => MonomialOrder.GrevLex };
                    break;
                case [{ Text: "MonomialOrder" or "Degrees" or "Weights" }, { Text: "=>" }, ..]:
                    warn?.Invoke(item[0].Place.Describe($"this {item[0].Quoted} is not applied: the order is grevlex, and each variable has degree 1"));
                    break;
                case [{ Text: "MonomialSize" }, { Text: "=>" }, _]:
                    break;
                default:
                    throw Language.Macaulay2.Refusal(item[0]);
            }

            InputLimits.RequireVariables(names.Count, item[0].Place);
        }

        return this with { Variables = names, Order = order };
    }
}
