using System.Diagnostics;
using System.Globalization;
using static Radii.Algebra.SingularSyntax;
using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>Evaluates the expressions of a script from left to right: names, brackets and calls.</summary>
internal sealed class ExpressionInterpreter
{
    private readonly ScriptState state;
    private readonly ScriptScope scope;
    private readonly StatementInterpreter statements;
    private readonly ScriptLiterals literals;
    private readonly OperatorInterpreter operators;

    public ExpressionInterpreter(ScriptState state, StatementInterpreter statements)
    {
        this.state = state;
        this.statements = statements;
        scope = state.Scope;
        literals = new(scope);
        operators = new(state, this, literals);
    }

    public SingularValue Evaluate(SingularSyntax syntax) => syntax switch
    {
        Literal { Token.Kind: TokenKind.String } => new Printable("a string"),
        Literal number => literals.Number(number.Token),
        Identifier name => scope.Read(name.Token.Text, name.Token.Place) ?? Undeclared(name),
        Powers powers => operators.Power(powers),
        Factors product => operators.Product(product),
        Minus minus => operators.Negate(Evaluate(minus.Operand), minus.Sign.Place),
        Summands sum => operators.Sum(sum),
        Application application => Apply(application),
        Bracketed bracketed => Group(bracketed.Inside),
        Subscripted subscripted => Pick(subscripted),
        Relations relations => operators.Relate(relations),
        LogicalNot not => operators.Not(not),
        IndexRange range => operators.Range(range),
        Malformed malformed => throw malformed.Fault,
        _ => throw new UnreachableException(),
    };

    /// <summary>The values of a list, with ranges spread out.</summary>
    public List<SingularValue> Values(IEnumerable<Item> items)
    {
        var values = new List<SingularValue>();
        foreach (Item item in items)
        {
            List<SingularValue> spread = Spread(Evaluate(item.Value));
            state.Expansion.ReserveBytes(spread.Count > 1 ? spread.Count * 16.0 : 0, item.Start.Place);
            values.AddRange(spread);
        }

        return values;
    }

    public List<SingularValue> Values(Arguments brackets)
    {
        state.Enter(brackets.First.Place);
        List<SingularValue> values = Values(brackets.Items);
        state.Leave();
        return values;
    }

    /// <summary>Evaluates an item that counts as a level of nesting.</summary>
    public SingularValue Nested(Item item)
    {
        state.Enter(item.Start.Place);
        SingularValue value = Evaluate(item.Value);
        state.Leave();
        return value;
    }

    /// <summary>The one value or range in a pair of brackets.</summary>
    public SingularValue Enclosed(Arguments brackets)
    {
        SingularValue value = Nested(brackets.Items.First());
        return brackets.Items.Last().Value is Malformed unclosed ? throw unclosed.Fault : value;
    }

    /// <summary>The names that a name and its indices stand for: <c>x(1..2)(3)</c> gives x(1)(3) and x(2)(3).</summary>
    public List<string> Names(Application indexed)
    {
        Token stem = indexed.Name;
        List<string> names = [stem.Text];
        foreach (Arguments brackets in indexed.Brackets)
        {
            scope.IndexedStems.Add(stem.Text);
            List<string> indices = Indices(brackets, stem.Place);
            InputLimits.RequireVariables((long)names.Count * indices.Count, stem.Place);
            var longer = new List<string>(names.Count * indices.Count);
            foreach (string name in names)
            {
                foreach (string index in indices)
                {
                    longer.Add($"{name}({index})");
                }
            }

            names = longer;
            InputLimits.RequireName(names[0], stem.Place);
        }

        return names;
    }

    private static string Spelling(SingularValue index, Place place) =>
        SmallInteger(index, place).ToString(CultureInfo.InvariantCulture);

    /// <summary>A range makes several indices, but a list makes one, as in <c>a(1,2)</c>.</summary>
    private List<string> Indices(Arguments brackets, Place place)
    {
        using IEnumerator<Item> items = brackets.Items.GetEnumerator();
        if (!items.MoveNext())
        {
            throw SingularFaults.MissingOperand(brackets.First);
        }

        List<string> indices = Spread(Nested(items.Current)).ConvertAll(index => Spelling(index, place));
        while (items.MoveNext())
        {
            Item item = items.Current;
            if (indices.Count != 1 || indices[0].Length > InputLimits.NameLength)
            {
                throw item.Before.Place.Fault($"expected ')', but found {item.Before.Quoted}");
            }

            indices[0] += "," + Spelling(Nested(item), place);
        }

        return indices.Count > 0 ? indices : throw brackets.Open.Place.Fault("these brackets are empty");
    }

    private SingularValue Group(Arguments brackets) =>
        Values(brackets) is [_, ..] values ? Gathered(values) : throw brackets.Open.Place.Fault("these brackets are empty");

    private SingularValue Pick(Subscripted subscripted)
    {
        SingularValue value = Evaluate(subscripted.Whole);
        foreach (Arguments brackets in subscripted.Brackets)
        {
            value = ValueConversions.Pick(value, Values(brackets), brackets.Open.Place);
        }

        return value;
    }

    /// <summary>A name that is neither declared nor a variable: one of Singular's own, or a short monomial.</summary>
    private SingularValue Undeclared(Identifier identifier)
    {
        Token name = identifier.Token;
        return name.Text switch
        {
            "basering" => scope.CurrentRing(name.Place),
            "timer" or "rtimer" or "newline" => new Printable(name.Quoted),
            _ when SingularWords.IsReserved(name.Text) => throw SingularFaults.Unsupported(name),
            _ when scope.Ring is { } ring && literals.ShortMonomial(name, 1, 0, ring.Value) is { } monomial => monomial,
            _ when scope.Ring is not null && identifier is LeadingIdentifier => throw SingularFaults.Unsupported(name),
            _ => throw name.Place.Fault($"{name.Quoted} is not declared"),
        };
    }

    private SingularValue Apply(Application application)
    {
        if (Call(application) is not { } result)
        {
            return ReadIndexed(application);
        }

        return application.Brackets is [_, var second, ..] ? throw SingularFaults.Unsupported(second.Open) : result;
    }

    /// <summary>Calls a procedure of the script, or else a built-in function; null if the name is neither.</summary>
    private SingularValue? Call(Application call)
    {
        Token name = call.Name;
        Arguments arguments = call.Brackets[0];
        if (scope.Find(name.Text)?.Value is Procedure procedure)
        {
            return statements.Invoke(name, procedure.Definition, Values(arguments));
        }

        if (name.Text is "imap" or "fglm")
        {
            return call.NamesFault is { } fault ? throw fault : RingImport.Run(state, name, arguments.First, arguments.Last);
        }

        if (BuiltInTable.Find(name.Text) is not { } function)
        {
            return null;
        }

        List<SingularValue> values = Values(arguments);
        bool endsInIntvec = scope.Find(arguments.Last.Text)?.Type == "intvec";
        return function(new(state, name, values, endsInIntvec))
            ?? throw name.Place.Fault($"Singular's {name.Quoted} is not supported with these arguments");
    }

    private SingularValue ReadIndexed(Application indexed)
    {
        Token stem = indexed.Name;
        if (!scope.IndexedStems.Contains(stem.Text))
        {
            throw scope.Read(stem.Text, stem.Place) is null
                ? SingularFaults.Unsupported(stem)
                : indexed.Brackets[0].Open.Place.Fault($"Singular needs * between {stem.Quoted} and the bracket");
        }

        return Gathered(Names(indexed).ConvertAll(Read));

        SingularValue Read(string name) => scope.Read(name, stem.Place) ?? throw stem.Place.Fault($"'{name}' is not declared");
    }
}
