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
        while (!script.AtEnd)
        {
            script.Statement();

            // Singular would wait for the last semicolon; nothing else can be meant by its absence.
            if (!script.AtEnd && !script.Accept(";"))
            {
                throw script.Current.Kind == TokenKind.Sign ? script.Unsupported(script.Current) : script.Expected("an operator or ';'");
            }
        }

        return script.Subject();
    }

    private static bool IsType(string word) => word is "int" or "bigint" or "number" or "poly" or "ideal" or "intvec" or "string" or "def";

    private void Statement()
    {
        Token first = Current;
        switch (first.Kind == TokenKind.Name ? first.Text : "")
        {
            case "ring":
                Take();
                Token name = Name();
                ring = RingDefinition();
                globals[name.Text] = new(name.Text, "ring", ring);
                break;
            case "setring":
                Take();
                ring = Sum() as Ring ?? throw first.Place.Fault("setring needs a ring");
                break;
            case "quit" or "exit":
                Take();
                break;
            case "LIB":
                Take();
                Sum();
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
                if (first.Sign != ';')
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
        List<SingularValue>? values = Accept("=") ? Values() : null;
        if (values is not null && names.Count > 1 && values.Count != names.Count)
        {
            throw place.Fault($"{names.Count} names are given {values.Count} values");
        }

        for (int i = 0; i < names.Count; i++)
        {
            SingularValue value = Convert(type.Text, values is null ? [new Integer(0)] : names.Count == 1 ? values : [values[i]], type.Place);
            string kind = type.Text != "def" ? type.Text : value switch { Integer => "int", Poly => "poly", Ideal => "ideal", _ => "def" };
            Dictionary<string, Binding> scope = kind is "number" or "poly" or "ideal" ? CurrentRing(type.Place).Names : globals;
            globals.Remove(names[i]);
            ring?.Names.Remove(names[i]);
            Bind(scope[names[i]] = new(names[i], kind, value), value);
        }
    }

    /// <summary>Whether the name at hand, with any indices, stands before an equals sign.</summary>
    private bool IsAssignment()
    {
        int ahead = 1;
        for (int depth = 0; Peek(ahead).Kind != TokenKind.End && (depth > 0 || Peek(ahead).Sign is '(' or '['); ahead++)
        {
            depth += Peek(ahead).Sign switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };
        }

        return Peek(ahead).Sign == '=';
    }

    private void Assignment()
    {
        Token name = Name();
        Binding target = (Indexed(name) is [var only] ? Find(only) : null) ?? throw name.Place.Fault($"{name.Quoted} is not declared; put its type, such as poly or ideal, before it");
        SingularValue? index = Accept("[") ? Enclosed("]") : null;
        Expect("=");
        List<SingularValue> values = Values();
        if (index is null)
        {
            Bind(target, Convert(target.Type, values, name.Place));
            return;
        }

        if (target.Value is not Ideal { IsBasis: false } ideal || values.Count != 1)
        {
            throw name.Place.Fault("only one generator of a declared ideal can be assigned by index");
        }

        int position = SmallInteger(index, name.Place, least: 1);
        GeneratorList changed = NewIdeal([ideal], name.Place).Generators;
        expansion.Reserve(Math.Max(0, position - changed.Polynomials.Count), changed.Ring, name.Place);
        changed.Polynomials.AddRange(Enumerable.Repeat(changed.Ring.Zero, Math.Max(0, position - changed.Polynomials.Count)));
        changed.Polynomials[position - 1] = Expand(values[0], name.Place);
        Bind(target, new Ideal(changed));
    }

    private static void Bind(Binding binding, SingularValue value)
    {
        if (binding.Value is Ideal old && old.Generators != (value as Ideal)?.Generators)
        {
            old.Generators.Superseded |= old.Generators.Name == binding.Name;
        }

        binding.Value = value;
        if (value is Ideal ideal)
        {
            ideal.Generators.Name ??= binding.Name;
        }
    }

    /// <summary>Converts the right side of a declaration or assignment to the type of the left.</summary>
    private SingularValue Convert(string type, List<SingularValue> values, Place place) => (type, values) switch
    {
        ("ring", _) => throw place.Fault("a ring cannot be assigned to"),
        ("string", _) => new Printable("a string"),
        (_, [Printable only]) => only,
        ("ideal", [Ideal only]) => only,
        ("ideal", _) => NewIdeal(values, place),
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

    private Binding? Find(string name) => ring is not null && ring.Names.TryGetValue(name, out Binding? local) ? local : globals.GetValueOrDefault(name);

    private Ring CurrentRing(Place place) => ring ?? throw place.Fault("no ring is declared yet; start with a statement such as ring R = 0, (x, y), dp;");

    private InputException Unsupported(Token token) => token.Place.Fault(token.Text switch
    {
        ")" or "]" or "}" => $"{token.Quoted} closes no bracket",
        "=" when Peek(1).Kind != TokenKind.End => "unexpected '=': the generators of an ideal are polynomials, and each declaration needs its own statement",
        "eliminate" or "sat" => $"Singular's {token.Quoted} is not supported; the groebner command has --eliminate and --saturate",
        _ => $"Singular's {token.Quoted} is not supported",
    });
}
