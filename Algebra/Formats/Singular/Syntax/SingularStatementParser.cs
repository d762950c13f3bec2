using static Radii.Algebra.SingularStatement;
using static Radii.Algebra.SingularSyntax;

namespace Radii.Algebra;

/// <summary>
/// Parses runs of statements, with their branches, loops and procedures. It throws no fault: the last statement that
/// it gives holds the fault, so that what stands before runs first.
/// </summary>
internal sealed class SingularStatementParser
{
    private readonly Source source;
    private readonly SingularExpressionParser cursor;
    private readonly SimpleStatementParser simple;

    private SingularStatementParser(Source source, int position)
    {
        this.source = source;
        cursor = new(source.Tokens, source.CancellationToken) { Position = position };
        simple = new(cursor);
    }

    private bool AtEndOfRun => cursor.AtEnd || cursor.Current.Sign == '}';

    /// <summary>
    /// The statements of a script, each parsed when it is asked for. Each must be run before the next is taken.
    /// </summary>
    public static IEnumerable<SingularStatement> Script(List<Token> tokens, CancellationToken cancellationToken)
    {
        var parser = new SingularStatementParser(new(tokens, MatchBraces(tokens), cancellationToken), 0);
        foreach (SingularStatement statement in parser.Statements(streamed: true))
        {
            yield return statement;
        }

        if (!parser.cursor.AtEnd)
        {
            yield return parser.Failure(parser.cursor.Unexpected());
        }
    }

    /// <summary>For the position of each opening brace, that of the brace which closes it.</summary>
    private static Dictionary<int, int> MatchBraces(List<Token> tokens)
    {
        var closing = new Dictionary<int, int>();
        var open = new Stack<int>();
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Sign == '{')
            {
                open.Push(i);
            }
            else if (tokens[i].Sign == '}' && open.TryPop(out int start))
            {
                closing[start] = i;
            }
        }

        return closing;
    }

    private Ignored Failure(RadiiException fault) => new() { Fault = cursor.Abandon(fault) };

    /// <summary>The statements up to a closing brace or the end.</summary>
    private IEnumerable<SingularStatement> Statements(bool streamed)
    {
        while (!AtEndOfRun)
        {
            if (cursor.Current is { Kind: TokenKind.Name, Text: "for" or "while" or "if" or "proc" })
            {
                yield return Compound();
                continue;
            }

            bool jumps = cursor.Current is { Kind: TokenKind.Name, Text: "break" or "continue" or "return" or "quit" or "exit" };
            yield return jumps ? ParseJump() : simple.Parse(streamed);

            // Singular would wait for the last semicolon; nothing else can be meant by its absence.
            if (!AtEndOfRun && !cursor.Accept(";"))
            {
                bool atSign = cursor.Current.Kind == TokenKind.Sign;
                yield return Failure(atSign ? cursor.Unexpected() : cursor.Expected("an operator or ';'"));
            }
        }
    }

    private SingularStatement Compound()
    {
        Token word = cursor.Take();
        return word.Text switch
        {
            "proc" => ParseProcedure(word),
            _ when !cursor.Accept("(") => Failure(cursor.Expected("'('")),
            "if" => ParseBranch(),
            "while" => ParseWhile(word),
            _ => ParseFor(word),
        };
    }

    private Jump ParseJump()
    {
        Token word = cursor.Take();
        return word.Text != "return" ? new(word) : new(word, cursor.Accept("(") ? cursor.ArgumentList() : cursor.Missing("("));
    }

    private SingularStatement ParseBranch()
    {
        Arguments condition = cursor.Enclosed(")");
        if (cursor.Current is { Kind: TokenKind.Name, Text: "break" })
        {
            return new BreakIf(condition, ParseJump());
        }

        ScriptBlock then = Block();
        cursor.Accept(";");
        if (cursor.Current is not { Kind: TokenKind.Name, Text: "else" })
        {
            return new Branch(condition, then, null);
        }

        cursor.Take();
        return new Branch(condition, then, Block());
    }

    private Repetition ParseWhile(Token word)
    {
        int conditionStart = cursor.Position;
        Arguments condition = cursor.Enclosed(")");
        ScriptBlock body = Block();
        return new(word, null, condition, null, body, cursor.Position - conditionStart);
    }

    private Repetition ParseFor(Token word)
    {
        SingularStatement start = simple.Parse(streamed: false);
        int conditionStart = cursor.Position + 1;
        Arguments condition = cursor.Accept(";") ? cursor.Enclosed(";") : cursor.Missing(";");
        int stepStart = cursor.Position;
        ScriptBlock body = SkipToClosingBracket() ? Block() : Missing(word.Place.Fault("the '(' here is never closed"));
        var step = new LoopStep(new SingularStatementParser(source, stepStart).Step(), cursor.Position - stepStart);
        return new(word, start, condition, step, body, cursor.Position - conditionStart);
    }

    private List<SingularStatement> Step()
    {
        SingularStatement step = simple.Parse(streamed: false);
        return cursor.Accept(")") ? [step] : [step, Failure(cursor.Expected("')'"))];
    }

    private bool SkipToClosingBracket()
    {
        int depth = 1;
        while (depth > 0 && !cursor.AtEnd)
        {
            depth += cursor.Take().Sign switch { '(' => 1, ')' => -1, _ => 0 };
        }

        return depth == 0;
    }

    private ProcedureDefinition ParseProcedure(Token word)
    {
        Token name = cursor.Current;
        try
        {
            cursor.Name();
            List<(string Type, string Name)> parameters = Parameters();
            if (cursor.Current.Kind == TokenKind.String)
            {
                // The help text.
                cursor.Take();
            }

            return new(word, name, parameters, Block());
        }
        catch (InputException fault)
        {
            return new(word, name, [], Missing(fault));
        }
    }

    private List<(string Type, string Name)> Parameters()
    {
        var parameters = new List<(string Type, string Name)>();
        if (!cursor.Accept("(") || cursor.Accept(")"))
        {
            return parameters;
        }

        do
        {
            bool isTyped = SimpleStatementParser.IsType(cursor.Current.Text) && (cursor.Current.Text != "list" || cursor.Peek(1).Kind == TokenKind.Name);
            if (!isTyped && SingularWords.IsReserved(cursor.Current.Text))
            {
                throw cursor.Unexpected();
            }

            string type = isTyped ? cursor.Take().Text : "def";
            parameters.Add((type, cursor.Name().Text));
        }
        while (cursor.Accept(","));
        cursor.Expect(")");
        return parameters;
    }

    /// <summary>Passes over statements in braces, which are parsed only if they run.</summary>
    private ScriptBlock Block()
    {
        int open = cursor.Position;
        Place place = cursor.Current.Place;
        if (!cursor.Accept("{"))
        {
            return Missing(cursor.Expected("'{'"));
        }

        Token first = cursor.Current;
        if (!source.ClosingBraces.TryGetValue(open, out int close))
        {
            return new(first, 0, Parse) { Fault = cursor.Abandon(place.Fault("the '{' here is never closed")) };
        }

        cursor.Position = close + 1;
        return new(first, cursor.Position - open, Parse);

        IEnumerable<SingularStatement> Parse(bool streamed) => new SingularStatementParser(source, open + 1).Statements(streamed);
    }

    private ScriptBlock Missing(InputException fault) => new(cursor.Current, 0, _ => []) { Fault = cursor.Abandon(fault) };

    /// <summary>What the parsers of all the blocks of one script share.</summary>
    private sealed record Source(List<Token> Tokens, Dictionary<int, int> ClosingBraces, CancellationToken CancellationToken);
}
