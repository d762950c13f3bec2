using static Radii.Algebra.SingularSyntax;

namespace Radii.Algebra;

/// <summary>
/// Parses expressions by Singular's grammar, in which powers group from the left. A fault is not thrown: it becomes a
/// <see cref="Malformed"/> node, and the cursor goes to the end, which closes the tree.
/// </summary>
internal sealed class SingularExpressionParser(List<Token> tokens, CancellationToken cancellationToken) : TokenCursor(tokens)
{
    /// <summary>A list of more tokens than this is not kept as a tree, but parsed while it runs.</summary>
    private const int LongList = 10_000;

    /// <summary>Long lists are sought only in the outer brackets, as each level of them costs a pass over the tokens.</summary>
    private const int DeepestLongList = 3;

    private readonly int end = tokens.Count - 1;

    /// <summary>The links of all runs of operators that are still open, innermost last.</summary>
    private readonly List<Link> links = [];

    /// <summary>Gives up the rest of the text after a fault.</summary>
    public RadiiException Abandon(RadiiException fault)
    {
        Position = end;
        return fault;
    }

    /// <summary>The fault for a token at hand that has no place there.</summary>
    public InputException Unexpected() => Unexpected(Current);

    /// <summary>Takes a name that a script may give to something of its own.</summary>
    /// <exception cref="InputException">There is no such name.</exception>
    public Token Name()
    {
        if (Current.Kind != TokenKind.Name)
        {
            throw Expected("a name");
        }

        return Current.Text is "minpoly" or "noether" or "degBound" or "multBound" ? throw Unexpected() : Take();
    }

    /// <summary>Takes such a name with any indices, as in <c>x(1..2)(3)</c>.</summary>
    /// <exception cref="InputException">There is no such name.</exception>
    public Application IndexedName() => new(Name(), Brackets("(", ")"));

    /// <summary>Expressions separated by commas.</summary>
    public List<Item> Values()
    {
        var items = new List<Item>(1);
        do
        {
            items.Add(OneItem());
        }
        while (Accept(","));
        return items;
    }

    /// <summary>
    /// As <see cref="Values"/>, but each term is parsed only when it is asked for, so that the tree of a long system is
    /// never held whole. The caller must go through all the values and terms, once, before it uses the cursor again.
    /// </summary>
    public IEnumerable<Item> StreamedValues()
    {
        bool onlySums = OnlySumsFollow();
        do
        {
            yield return onlySums ? new(Peek(-1), Current, new Summands(Term(), LaterTerms())) : OneItem();
        }
        while (Accept(","));

        IEnumerable<Link> LaterTerms()
        {
            while (Current.Sign is '+' or '-')
            {
                yield return new(Current, Term());
            }
        }
    }

    /// <summary>Any number of values after an opening bracket, and the closing one.</summary>
    public Arguments ArgumentList(string close = ")") => SkipLongList(close) ?? Inside(close, isList: true);

    /// <summary>One value after an opening bracket, and the closing one.</summary>
    public Arguments Enclosed(string close) => Inside(close, isList: false);

    /// <summary>Stands for brackets whose opening sign is missing.</summary>
    public Arguments Missing(string open) => new(Current, Current, [Failure(Expected($"'{open}'"))], Current);

    public SingularSyntax Sum()
    {
        SingularSyntax first = Term();
        int mark = links.Count;
        while (Current.Sign is '+' or '-')
        {
            AddLink(Current, Term());
        }

        return links.Count == mark ? first : new Summands(first, LinksFrom(mark));
    }

    /// <summary>
    /// Singular's ranks: <c>and</c> and <c>or</c> are equal, and bind less than <c>==</c>, which binds less than
    /// <c>&lt;</c>.
    /// </summary>
    private static int Rank(Token token) => token.Text switch
    {
        "and" or "or" or "&&" or "||" => 1,
        "==" or "!=" or "<>" => 2,
        "<" or ">" or "<=" or ">=" => 3,
        _ => 0,
    };

    private static int Opens(Token token) => token.Sign switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };

    private InputException Unexpected(Token token) => token.Sign == '=' && Peek(1).Kind != TokenKind.End
        ? token.Place.Fault("unexpected '=': the generators of an ideal are polynomials, and each declaration needs its own statement")
        : SingularFaults.Unsupported(token);

    /// <summary>Whether the rest of the list has no operator outside brackets that binds less than a sum.</summary>
    private bool OnlySumsFollow()
    {
        int depth = 0;
        for (int ahead = 0; Peek(ahead) is { Kind: not TokenKind.End, Sign: not ';' } token && depth >= 0; ahead++)
        {
            depth += Opens(token);
            if (depth == 0 && (token.Text == ".." || Rank(token) > 0))
            {
                return false;
            }
        }

        return true;
    }

    private Item OneItem() => new(Peek(-1), Current, Condition(leastRank: 1));

    private Item Failure(RadiiException fault) => new(Current, Current, new Malformed(Abandon(fault)));

    /// <summary>Passes over a long list, as in <c>std(ideal(…))</c>, and its closing bracket; null if none is at hand.</summary>
    private Arguments? SkipLongList(string close)
    {
        if (Depth >= DeepestLongList)
        {
            return null;
        }

        int length = 0;
        for (int open = 1 + Opens(Current); open > 0 && Peek(length).Kind != TokenKind.End; open += Opens(Peek(length)))
        {
            length++;
        }

        if (length <= LongList || Peek(length).Text != close)
        {
            return null;
        }

        var list = new Arguments(Peek(-1), Current, ItemsFrom(Position, Depth + 1, close), Peek(length - 1));
        Position += length + 1;
        return list;
    }

    private IEnumerable<Item> ItemsFrom(int position, int depth, string close)
    {
        var parser = new SingularExpressionParser(Tokens, cancellationToken) { Position = position, Depth = depth };
        foreach (Item item in parser.StreamedValues())
        {
            yield return item;
        }

        if (!parser.Accept(close))
        {
            yield return parser.Failure(parser.Expected($"'{close}'"));
        }
    }

    private Arguments Inside(string close, bool isList)
    {
        Token open = Peek(-1), first = Current;
        List<Item> items = Deeper() is { } tooDeep ? [new(open, first, tooDeep)]
            : !isList ? [OneItem()]
            : Current.Text == close ? []
            : Values();
        Leave();
        Token last = Peek(-1);
        if (!Accept(close))
        {
            items.Add(Failure(Expected($"'{close}'")));
        }

        return new(open, first, items, last);
    }

    private Arguments[] Brackets(string open, string close)
    {
        var brackets = new List<Arguments>(1);
        while (Accept(open))
        {
            brackets.Add(ArgumentList(close));
        }

        return [.. brackets];
    }

    private SingularSyntax Condition(int leastRank)
    {
        SingularSyntax first = Sum();
        if (Accept(".."))
        {
            first = new IndexRange(first, Peek(-1), Sum());
        }

        int mark = links.Count;
        while (Rank(Current) >= leastRank)
        {
            Token sign = Take();
            AddLink(sign, Condition(Rank(sign) + 1));
        }

        return links.Count == mark ? first : new Relations(first, LinksFrom(mark));
    }

    private SingularSyntax Term()
    {
        cancellationToken.ThrowIfCancellationRequested();
        Token start = Current;
        bool negative = Signs();
        SingularSyntax term = Power();
        if (AtFactorSign())
        {
            int mark = links.Count;
            AddLink(start, term);
            while (AtFactorSign())
            {
                Token sign = Take();
                AddLink(sign, Signs() ? new Minus(sign, Power()) : Power());
            }

            term = new Factors(LinksFrom(mark));
        }

        return negative ? new Minus(start, term) : term;
    }

    private bool AtFactorSign() => Current is { Sign: '*' or '/' or '%' } or { Kind: TokenKind.Name, Text: "div" or "mod" };

    private SingularSyntax Power()
    {
        SingularSyntax first = Element();
        int mark = links.Count;
        while (Current is { Kind: TokenKind.Sign, Text: "^" or "**" })
        {
            Token sign = Take();
            AddLink(sign, Deeper() ?? (Signs() ? new Minus(sign, Element()) : Element()));
        }

        // Each power encloses those before it, so all have counted as nesting until here.
        for (int i = mark; i < links.Count; i++)
        {
            Leave();
        }

        return links.Count == mark ? first : new Powers(first, LinksFrom(mark));
    }

    private SingularSyntax Element()
    {
        SingularSyntax atom = Atom();
        return Current.Sign == '[' ? new Subscripted(atom, Brackets("[", "]")) : atom;
    }

    private SingularSyntax Atom()
    {
        Token token = Current;
        if (AtEnd || token.Sign is ';' or ',' or ')' or ']' or '*' or '/' or '^')
        {
            return new Malformed(Abandon(SingularFaults.MissingOperand(token)));
        }

        Take();
        return token switch
        {
            { Kind: TokenKind.String or TokenKind.Number } => new Literal(token),
            { Text: "!" or "not" } => Negated(token),
            { Kind: TokenKind.Name } => Named(token),
            { Sign: '(' } => new Bracketed(ArgumentList()),
            _ => new Malformed(Abandon(Unexpected(token))),
        };
    }

    private LogicalNot Negated(Token sign)
    {
        var operand = new Item(sign, Current, Deeper() ?? Power());
        Leave();
        return new(operand);
    }

    private SingularSyntax Named(Token name)
    {
        if (Current.Sign != '(')
        {
            return Current.Kind == TokenKind.Name ? new LeadingIdentifier(name) : new Identifier(name);
        }

        RadiiException? namesFault = name.Text is "imap" or "fglm" ? CheckTwoNames() : null;
        return new Application(name, Brackets("(", ")")) { NamesFault = namesFault };
    }

    /// <summary>Looks ahead for <c>(name, name)</c>, and tells what is wrong with it.</summary>
    private InputException? CheckTwoNames()
    {
        int start = Position;
        try
        {
            Expect("(");
            Name();
            Expect(",");
            Name();
            Expect(")");
            return null;
        }
        catch (InputException fault)
        {
            return fault;
        }
        finally
        {
            Position = start;
        }
    }

    /// <summary>
    /// Counts a level of nesting until <see cref="TokenCursor.Leave"/>, and gives a node only if that is too deep.
    /// </summary>
    private Malformed? Deeper()
    {
        try
        {
            Enter();
            return null;
        }
        catch (LimitException fault)
        {
            return new(Abandon(fault));
        }
    }

    private void AddLink(Token sign, SingularSyntax operand) => links.Add(new(sign, operand));

    private Link[] LinksFrom(int mark)
    {
        var run = new Link[links.Count - mark];
        links.CopyTo(mark, run, 0, run.Length);
        links.RemoveRange(mark, run.Length);
        return run;
    }
}
