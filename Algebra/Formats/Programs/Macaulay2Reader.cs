namespace Radii.Algebra;

/// <summary>Reads a Macaulay2 file that declares a ring, polynomials and ideals, and then asks about them.</summary>
internal sealed class Macaulay2Reader(ReadOptions options)
{
    private readonly Definitions definitions = new(Language.Macaulay2, options);
    private readonly ProgramLists lists = new(Language.Macaulay2, options);
    private readonly Dictionary<string, Macaulay2Ring> rings = [];
    private readonly Dictionary<Definition, Macaulay2Ring> ideals = [];
    private readonly HashSet<Definition> asked = [];
    private Macaulay2Ring? ring;

    public EquationSystem Read(List<List<Token>> statements)
    {
        foreach (List<Token> line in statements.TakeWhile(line => line[0].Text is not ("end" or "exit" or "quit")))
        {
            // A session has prompts such as i3 :, and answers such as o3 =.
            List<Token> statement = line is [{ Text: ['i', >= '0' and <= '9', ..] }, { Sign: ':' }, _, ..] ? line[2..] : line;
            if (statement.Find(token => token.Text is "for" or "while" or "scan" or "if" or "use" or "load" or "value") is { } control)
            {
                throw Language.Macaulay2.Refusal(control);
            }

            if (ProgramStatements.Assignment(statement) is ([var name], [_, ..] value))
            {
                Assign(name, value);
            }
            else if (statement.Find(token => token.Text is "ideal") is not null && ideals.Count == 0)
            {
                Assign(statement[0] with { Text = "oo" }, statement[statement.FindIndex(token => token.Text is "ideal")..]);
            }
            else
            {
                Ask(statement);
            }
        }

        Definition subject = Subject();
        return Expand(Generators(subject.Value) ?? throw Language.Macaulay2.Refusal(subject.Value[0]), ideals[subject]);
    }

    /// <summary>Whether a function of an ideal only reports on it, so that the ideal stays the subject.</summary>
    private static bool IsQuestion(string word) => word is "gb" or "gens" or "groebnerBasis" or "dim" or "codim" or "degree" or "print" or "toString"
        or "endl" or "time" or "elapsedTime" or "transpose" or "leadTerm" or "mingens" or "numgens" or "basis" or "decompose" or "minimalPrimes"
        or "primaryDecomposition" or "isPrime" or "netList" or "flatten" or "entries" or "res" or "betti" or "hilbertSeries" or "hilbertPolynomial";

    private void Assign(Token name, List<Token> value)
    {
        if (Macaulay2Ring.Read(value, rings, options.Warn) is { } declared)
        {
            ring = rings[name.Text] = declared;
            declared.Variables.Concat(declared.Parameters).ToList().ForEach(definitions.Forget);
            return;
        }

        if (IsQuestion(value[0].Text))
        {
            Ask(value);
            definitions.Define(name, [value[0].As(value[0].Text)]);
            return;
        }

        bool isIdeal = value.Exists(token => token.Text == "ideal" || (definitions.Find(token.Text) is { } part && ideals.ContainsKey(part)));
        definitions.Define(name, definitions.Substitute(value));
        if (isIdeal)
        {
            ideals[definitions.Named(name.Text)] = ring ?? throw name.Place.Fault("no ring is declared yet; start with a line such as R = QQ[x, y]");
        }
    }

    private void Ask(List<Token> statement)
    {
        List<Definition> named = [.. statement.Select(token => definitions.Find(token.Text)).OfType<Definition>().Where(ideals.ContainsKey)];
        asked.UnionWith(named);
        Token? other = statement.Find(token => token.Kind == TokenKind.Name && token.Text.Length > 2 && !IsQuestion(token.Text) && definitions.Find(token.Text) is null)
            ?? statement.Find(token => token.Sign is '+' or '*' or ':' or '^');
        if (named.Count > 0 && other is not null)
        {
            options.Warn?.Invoke(other.Place.Describe($"{other.Quoted} is not computed; the ideal is read as it was declared"));
        }
    }

    private Definition Subject()
    {
        if (options.Ideal is { } name)
        {
            Definition chosen = definitions.Named(name);
            return ideals.ContainsKey(chosen) ? chosen : throw chosen.Name.Place.Fault($"{chosen.Name.Quoted} is not an ideal");
        }

        List<Definition> candidates = asked.Count > 0 ? [.. asked] : [.. ideals.Keys.Where(ideal => !ideal.IsUsed)];
        candidates = candidates.Count > 1 && candidates.Exists(ideal => !ideal.IsUsed) ? candidates.FindAll(ideal => !ideal.IsUsed) : candidates;
        if (candidates is [var only] && ideals.Keys.Any(other => other != only && (!other.IsUsed || asked.Contains(other))))
        {
            options.Warn?.Invoke($"of the file's ideals, {only.Name.Quoted} is read; --ideal NAME chooses another");
        }

        return candidates switch
        {
            [] => throw new InputException("the Macaulay2 file declares no ideal; add a line such as I = ideal(f, g)"),
            [var subject] => subject,
            _ => throw candidates[1].Name.Place.Fault($"the file could be about {candidates[0].Name.Quoted} or {candidates[1].Name.Quoted}: choose with --ideal NAME"),
        };
    }

    /// <summary>The generators of <c>ideal(…)</c>, <c>ideal matrix {{…}}</c> or a sum of ideals; null for anything else.</summary>
    private List<List<Token>>? Generators(List<Token> value)
    {
        value = ProgramLists.Bare(value);
        List<List<Token>> summands = value.SplitAt(token => token.Sign == '+');
        if (summands.Count > 1)
        {
            InputLimits.RequireStack(value[0].Place);
            List<List<List<Token>>?> parts = summands.ConvertAll(Generators);
            return parts.Contains(null) ? null : [.. parts.SelectMany(part => part!)];
        }

        List<Token> rest = value is [{ Text: "ideal" }, { Text: "matrix" }, ..] ? value[2..] : value is [{ Text: "ideal" }, ..] ? value[1..] : [];
        if (rest is not [{ Kind: TokenKind.Name }] && !rest.IsEnclosedFrom(0))
        {
            return null;
        }

        // matrix(R, {{…}}) names its ring first.
        return lists.Flatten(rest).FindAll(item => item is not [var only] || !rings.ContainsKey(only.Text));
    }

    private EquationSystem Expand(List<List<Token>> generators, Macaulay2Ring owner)
    {
        if (owner.IsQuotient || owner.Variables.Count == 0)
        {
            throw new InputException("the ideal must lie in a polynomial ring over a field; add the relations of a quotient ring to the ideal");
        }

        List<string> symbols = [.. owner.Variables, .. owner.Parameters];
        List<List<Token>> items = owner.Relation is { } relation ? [relation, .. generators] : generators;
        ReadOptions own = options with { Variables = symbols, Characteristic = owner.Characteristic, Imaginary = null };
        EquationSystem flat = ProgramEquations.Read(items, Language.Macaulay2, [.. symbols], own);
        if (flat.Parameters is [var stray, ..])
        {
            throw items.SelectMany(item => item).First(token => token.Text == stray).Place.Fault($"{Token.Quote(stray)} is not a variable of the ring");
        }

        if (!flat.Roots.IsEmpty || flat.Equations.Length != items.Count)
        {
            throw new InputException("the generators of a Macaulay2 ideal are polynomials, without square roots or inequalities");
        }

        EquationSystem system = owner.Relation is null
            ? new(flat.Ring, owner.Parameters, [], flat.Equations, flat.Conditions, owner.Order)
            : new(flat.Ring, [], [InputSymbols.MinimalPolynomial(owner.Parameters[0], flat.Equations[0], items[0][0].Place)], flat.Equations[1..], flat.Conditions, owner.Order);
        return InputSymbols.Convert(system, options);
    }
}
