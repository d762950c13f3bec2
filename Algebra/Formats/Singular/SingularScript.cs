using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>
/// Runs the declarations of a Singular script, and gives the ideal that the script is about. Statements that only ask
/// for results are checked and not computed. Any other construct is refused by name. This part holds the statements.
/// </summary>
internal sealed partial class SingularScript : TokenCursor
{
    private readonly Dictionary<string, Binding> globals = [];
    private readonly HashSet<string> indexedStems = [];
    private readonly List<GeneratorList> ideals = [];
    private readonly Expansion expansion;
    private readonly Action<string>? warn;
    private Ring? ring;
    private int shortFactors;

    private SingularScript(string text, ReadOptions options)
        : base(new SingularLexer(text, options.CancellationToken).Scan())
    {
        expansion = new(options.CancellationToken);
        warn = options.Warn;
    }

    public static PolynomialSystem Read(string text, ReadOptions options)
    {
        var script = new SingularScript(text, options);
        return script.Statements() == Flow.Quit || script.AtEnd ? script.Subject() : throw script.Unsupported(script.Current);
    }

    private static bool IsType(string word) => word is "int" or "bigint" or "number" or "poly" or "ideal" or "matrix" or "intvec" or "string" or "def";

    private void Statement()
    {
        Token first = Current;
        switch (first.Kind == TokenKind.Name ? first.Text : "")
        {
            case "ring":
                RequireDecided("this ring", Take().Place);
                Token name = Name();
                ring = RingDefinition();
                Declare(name.Text, "ring", ring);
                break;
            case "setring":
                RequireDecided("this ring", Take().Place);
                ring = Sum() as Ring ?? throw first.Place.Fault("setring needs a ring");
                break;
            case "kill":
                Kill();
                break;
            case "LIB":
                Take();
                Sum();
                break;
            case "system" when Peek(2).Text is "\"--ticks-per-sec\"" or "\"--min-time\"" or "\"--cpus\"":
                Take();
                Expect("(");
                Arguments();
                break;
            case "option":
                Options();
                break;
            case "short" or "echo" or "printlevel" or "pagewidth" or "timer" or "rtimer" when Peek(1).Sign == '=':
                Take();
                Take();
                Sum();
                break;
            case var word when IsType(word) && Peek(1).Kind == TokenKind.Name:
                Declaration();
                break;
            case not "" when IsAssignment():
                Assignment();
                break;
            default:
                if (first.Sign is not (';' or ')'))
                {
                    Printed(Values(), first.Place);
                }

                break;
        }
    }

    /// <summary>Options change how Singular works and prints, not what an ideal is.</summary>
    private void Options()
    {
        Take();
        Expect("(");
        while (!Accept(")"))
        {
            _ = Current.Kind is TokenKind.Name or TokenKind.String || Current.Sign == ',' ? Take() : throw Expected("the name of an option");
        }
    }

    private void Declaration()
    {
        Token type = Take();
        var names = new List<string>();
        do
        {
            names.AddRange(Indexed(Name()));
        }
        while (Accept(","));

        Place place = Current.Place;
        (int Rows, int Columns)? shape = type.Text == "matrix" && Current.Sign == '[' ? (Size(), Size()) : null;
        List<SingularValue>? values = Accept("=") ? Values() : null;
        if (values is not null && names.Count > 1 && values.Count != names.Count)
        {
            throw place.Fault($"{names.Count} names are given {values.Count} values");
        }

        for (int i = 0; i < names.Count; i++)
        {
            List<SingularValue> given = values is null ? [new Integer(0)] : names.Count == 1 ? values : [values[i]];
            SingularValue value = shape is var (rows, columns) ? NewMatrix(rows, columns, given, place) : Convert(type.Text, given, type.Place);
            Declare(names[i], type.Text, Settled(value, names[i], place));
        }

        int Size()
        {
            Expect("[");
            return SmallInteger(Enclosed("]"), place, least: 1);
        }
    }

    private void Declare(string name, string type, SingularValue value)
    {
        type = type != "def" ? type : value switch { Integer => "int", Poly => "poly", IdealValue => "ideal", Matrix => "matrix", _ => "def" };
        Dictionary<string, Binding> scope = type is "number" or "poly" or "ideal" or "matrix" && ring is not null ? ring.Names : globals;
        string key = Key(name);
        globals.Remove(key);
        ring?.Names.Remove(key);
        Bind(scope[key] = new(name, type, value), value);
        if (calls > 0)
        {
            locals.Push((scope, key));
        }
    }

    private void Kill()
    {
        RequireDecided("'kill'", Take().Place);
        do
        {
            Token stem = Name();
            foreach (string name in Indexed(stem))
            {
                Binding binding = Find(name) ?? throw stem.Place.Fault($"'{name}' is not declared");
                Bind(binding, new Printable($"'{name}', which was killed,"));
                _ = Remove(Key(name)) || Remove(name);
            }
        }
        while (Accept(","));

        bool Remove(string key) => ring?.Names.Remove(key) == true || globals.Remove(key);
    }

    /// <summary>What a name holds after a statement that perhaps does not run: for a counter, something unknown.</summary>
    private SingularValue Settled(SingularValue value, string name, Place place)
    {
        if (value is not (Integer or Printable))
        {
            RequireDecided($"'{name}'", place);
        }

        return undecided ?? value;
    }

    /// <summary>Whether the name at hand, with any indices, stands before <c>=</c>, <c>++</c> or <c>--</c>.</summary>
    private bool IsAssignment()
    {
        int ahead = 1;
        for (int depth = 0; Peek(ahead).Kind != TokenKind.End && (depth > 0 || Peek(ahead).Sign is '(' or '['); ahead++)
        {
            depth += Peek(ahead).Sign switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };
        }

        return Peek(ahead).Sign == '=' || (Peek(ahead).Text is "++" or "--" && Peek(ahead + 1).Sign is ';' or ')' or '}');
    }

    private void Assignment()
    {
        Token name = Name();
        Binding target = (Indexed(name) is [var only] ? Find(only) : null) ?? throw name.Place.Fault($"{name.Quoted} is not declared; put its type, such as poly or ideal, before it");
        List<SingularValue>? indices = Accept("[") ? Arguments("]") : null;
        Token sign = Take();
        SingularValue value = sign.Sign != '=' ? Stepped(target.Value, sign)
            : (Values(), indices, target.Value) switch
            {
                (var values, null, Matrix old) when values is not [Matrix or Printable or IdealValue] => NewMatrix(old.Rows, old.Columns, values, name.Place),
                (var values, null, _) => Convert(target.Type, values, name.Place),
                ([var entry], _, _) => entry,
                _ => throw name.Place.Fault("only one entry at a time can be assigned by index"),
            };
        value = indices is null ? value : Replaced(target.Value, indices, value, name.Place);
        if (target.Type is not ("int" or "bigint" or "string"))
        {
            RequireDecided(name.Quoted, name.Place);
        }

        if (value is Printable && target.Value is IdealValue { Generators.Polynomials: not [{ IsZero: true }] } or Poly)
        {
            throw Misfit(value, "", name.Place);
        }

        if (target.Value is Poly { Expression: Expression.Expanded previous })
        {
            expansion.Release(previous.Value, name.Place);
        }

        Bind(target, undecided ?? value);
    }

    private static SingularValue Stepped(SingularValue value, Token sign) => value switch
    {
        Integer integer when sign.Text is "++" or "--" => new Integer(integer.Value + (sign.Text == "++" ? 1 : -1), integer.IsLong),
        Printable => value,
        _ => throw sign.Place.Fault($"{sign.Quoted} needs the name of an int"),
    };

    /// <summary>A copy of an ideal, intvec or matrix with one entry changed. The first two grow as needed.</summary>
    private SingularValue Replaced(SingularValue whole, List<SingularValue> indices, SingularValue entry, Place place)
    {
        switch (whole, indices)
        {
            case (Matrix matrix, _):
                expansion.ReserveBytes(matrix.Entries.Count * 8.0, place);
                return new Matrix(matrix.Columns, Set([.. matrix.Entries], EntryIndex(matrix, indices, place), Expand(entry, place), matrix[0, 0]));
            case (IdealValue { IsOpaque: false }, [var index]):
                IdealValue changed = NewIdeal([whole], place);
                Set(changed.Generators.Polynomials, SmallInteger(index, place, least: 1) - 1, Expand(entry, place), changed.Generators.Ring.Zero);
                return changed;
            case (Sequence sequence, [var index]):
                expansion.ReserveBytes(sequence.Items.Count * 8.0, place);
                return new Sequence(Set([.. sequence.Items], SmallInteger(index, place, least: 1) - 1, new Integer(SmallInteger(entry, place, int.MinValue)), new Integer(0)));
            default:
                throw place.Fault("only one entry of a declared ideal, matrix or intvec can be assigned by index");
        }

        List<T> Set<T>(List<T> list, int index, T item, T zero)
        {
            int missing = Math.Max(0, index + 1 - list.Count);
            expansion.ReserveBytes(missing * 64.0, place);
            list.AddRange(Enumerable.Repeat(zero, missing));
            list[index] = item;
            return list;
        }
    }

    private static void Bind(Binding binding, SingularValue value)
    {
        if (binding.Value is IdealValue old && old.Generators != (value as IdealValue)?.Generators)
        {
            old.Generators.Superseded |= old.Generators.Name == binding.Name;
        }

        binding.Value = value;
        if (value is IdealValue ideal)
        {
            ideal.Generators.Name ??= binding.Name;
        }
    }

    /// <summary>Converts the right side of a declaration or assignment to the type of the left.</summary>
    private SingularValue Convert(string type, List<SingularValue> values, Place place) => (type, values) switch
    {
        ("ring" or "proc", _) => throw place.Fault($"a {type} cannot be assigned to"),
        ("string", _) => new Printable("a string"),
        (_, [Printable only]) => only,
        ("ideal", [IdealValue only]) => only,
        ("ideal", _) => NewIdeal(values, place),
        ("matrix", [Matrix only]) => only,
        ("matrix", [var only]) when Entries(only, place) is var row => new Matrix(row.Count, [.. row]),
        ("intvec", _) => new Sequence(values.ConvertAll(SingularValue (item) => new Integer(SmallInteger(item, place, int.MinValue)))),
        (_, not [_]) => throw place.Fault($"one {type} is given {values.Count} values"),
        ("int" or "bigint", _) => new Integer(values[0] is Integer integer ? integer.Value : WholeNumber(values[0], place)),
        ("def", [not Poly]) => values[0],
        _ => Expand(values[0], place) is var value && (type != "number" || value.IsConstant) ? Known(value, place) : throw place.Fault("a number cannot hold a variable"),
    };

    private BigInteger WholeNumber(SingularValue value, Place place) =>
        Expand(value, place) is { IsConstant: true, Ring.Characteristic: 0, ConstantTerm: { IsInteger: true } whole } ? whole.Numerator : throw place.Fault("an integer is needed here");

    /// <summary>Expands what is printed, so that a fault in it is not passed over.</summary>
    private void Printed(List<SingularValue> values, Place place)
    {
        foreach (SingularValue value in values)
        {
            _ = value is Poly ? Expand(value, place) : null;
        }
    }

    /// <summary>
    /// The ideal whose basis, dimension or degree is asked for, or if there is none any ideal, leaving out those that are
    /// steps towards another. A script with no ideal is about its polynomials.
    /// </summary>
    private PolynomialSystem Subject()
    {
        List<GeneratorList> queried = ideals.FindAll(ideal => ideal.Queried), candidates = queried.Count > 0 ? queried : ideals.FindAll(ideal => ideal.Name is not null);
        if (candidates.Count == 0)
        {
            return DeclaredPolynomials();
        }

        List<GeneratorList> final = candidates.FindAll(ideal => !ideal.Superseded || ideal == candidates[^1]);
        GeneratorList subject = final[^1];
        if (final.Find(other => !other.Ring.Equals(subject.Ring) || !other.Polynomials.SequenceEqual(subject.Polynomials)) is { } rival)
        {
            throw subject.Place.Fault($"the script could be about {rival} or {subject}: " + (queried.Count > 0 ? "ask for the basis of only one" : $"end it with a statement such as std({subject.Name});"));
        }

        if (queried.Count > final.Count || ideals.Exists(ideal => ideal is { Superseded: false, Name: not null } && !final.Contains(ideal)))
        {
            warn?.Invoke($"of the script's ideals, {subject} is read");
        }

        return new(subject.Ring, subject.Polynomials);
    }

    private PolynomialSystem DeclaredPolynomials()
    {
        List<Binding> polynomials = [.. ring?.Names.Values.Where(binding => binding is { Type: "poly", Value: Poly }) ?? []];
        if (ring is null || polynomials.Count == 0 || (polynomials.Count > 1 && polynomials.Exists(binding => binding.WasRead)))
        {
            throw new InputException("the script declares no ideal; add a statement such as ideal I = f, g;");
        }

        return new(ring.Value, polynomials.Select(binding => Expand(binding.Value, default)));
    }

    /// <summary>Takes a name that a script may give to something of its own.</summary>
    private Token Name() => Current.Kind != TokenKind.Name ? throw Expected("a name")
        : Current.Text is "minpoly" or "noether" or "degBound" or "multBound" ? throw Unsupported(Current)
        : Take();

    /// <summary>A name as it is stored: those of a procedure are marked with the depth of its call.</summary>
    private string Key(string name) => calls == 0 ? name : $"{name} {calls}";

    private Binding? Find(string name) => Stored(Key(name)) ?? (calls == 0 ? null : Stored(name));

    private Binding? Stored(string key) => ring is not null && ring.Names.TryGetValue(key, out Binding? local) ? local : globals.GetValueOrDefault(key);

    private Ring CurrentRing(Place place) => ring ?? throw place.Fault("no ring is declared yet; start with a statement such as ring R = 0, (x, y), dp;");

    private InputException Unsupported(Token token) => token.Place.Fault(token.Text switch
    {
        ")" or "]" or "}" => $"{token.Quoted} closes no bracket",
        "=" when Peek(1).Kind != TokenKind.End => "unexpected '=': the generators of an ideal are polynomials, and each declaration needs its own statement",
        "eliminate" or "sat" => $"Singular's {token.Quoted} is not supported; the groebner command has --eliminate and --saturate",
        _ => $"Singular's {token.Quoted} is not supported",
    });
}
