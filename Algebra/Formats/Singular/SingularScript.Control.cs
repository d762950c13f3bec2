using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <content>
/// Loops, conditions and procedures, which run by moving the cursor. Tokens that are read again count against the limit
/// on tokens, so every script ends.
/// </content>
internal sealed partial class SingularScript
{
    /// <summary>The names that the running procedures declared, which go when they return.</summary>
    private readonly Stack<(Dictionary<string, Binding> Scope, string Key)> locals = [];
    private int calls;
    private int loops;
    private int reread;
    private List<SingularValue> returned = [];

    /// <summary>
    /// The result, not computed here, that decides whether the statement at hand runs. Such a statement is checked once,
    /// and may print and count, but not change the system.
    /// </summary>
    private Printable? undecided;

    /// <summary>Where a statement sends control.</summary>
    private enum Flow
    {
        Next,
        Break,
        Continue,
        Return,
        Quit,
    }

    /// <summary>Runs statements up to a closing brace or the end.</summary>
    private Flow Statements()
    {
        while (!AtEnd && Current.Sign != '}')
        {
            bool compound = Current is { Kind: TokenKind.Name, Text: "for" or "while" or "if" or "proc" };
            Flow flow = compound ? Compound() : Current is { Kind: TokenKind.Name, Text: "break" or "continue" or "return" or "quit" or "exit" } ? Jump() : Simple();
            if (flow != Flow.Next)
            {
                return flow;
            }

            // Singular would wait for the last semicolon; nothing else can be meant by its absence.
            if (!compound && !AtEnd && Current.Sign != '}' && !Accept(";"))
            {
                throw Current.Kind == TokenKind.Sign ? Unsupported(Current) : Expected("an operator or ';'");
            }
        }

        return Flow.Next;

        Flow Simple()
        {
            Statement();
            return Flow.Next;
        }
    }

    private Flow Compound()
    {
        Token word = Take();
        Printable? outer = undecided;
        Flow flow = word.Text switch
        {
            "if" => Branch(),
            "proc" => DefineProcedure(word),
            _ => Loop(word),
        };
        undecided = outer;
        return flow;
    }

    private Flow Jump()
    {
        Token word = Take();
        RequireDecided(word.Quoted, word.Place);
        if (word.Text == "return")
        {
            Expect("(");
            returned = Arguments().ConvertAll(value => value is Poly ? Known(Expand(value, word.Place), word.Place) : value);
        }

        return word.Text switch
        {
            "break" or "continue" when loops == 0 => throw word.Place.Fault($"{word.Quoted} is not inside a loop"),
            "return" when calls == 0 => throw word.Place.Fault("'return' is not inside a procedure"),
            "quit" or "exit" when calls > 0 => throw word.Place.Fault($"{word.Quoted} is not supported inside a procedure"),
            "break" => Flow.Break,
            "continue" => Flow.Continue,
            "return" => Flow.Return,
            _ => Flow.Quit,
        };
    }

    private Flow Branch()
    {
        Expect("(");
        bool? holds = Test(")");
        if (Current is { Kind: TokenKind.Name, Text: "break" })
        {
            return holds == false ? Passed() : Jump();
        }

        Flow flow = Block(run: holds != false);
        Accept(";");
        if (flow != Flow.Next || Current is not { Kind: TokenKind.Name, Text: "else" })
        {
            return flow;
        }

        Take();
        return Block(run: holds != true);

        Flow Passed()
        {
            Take();
            return Flow.Next;
        }
    }

    /// <summary>Runs <c>for</c> or <c>while</c>. As in Singular, <c>continue</c> goes to the test without the step.</summary>
    private Flow Loop(Token word)
    {
        bool counted = word.Text == "for";
        Expect("(");
        if (counted)
        {
            Statement();
            Expect(";");
        }

        for (int test = Position; ; MoveTo(test, word.Place))
        {
            bool? holds = Test(counted ? ";" : ")");
            int step = Position;
            if (counted)
            {
                SkipToClosing('(', ')', word.Place);
            }

            loops++;
            Flow flow = Block(run: holds != false);
            loops--;
            int end = Position;
            if (counted && holds != false && flow == Flow.Next)
            {
                MoveTo(step, word.Place);
                Statement();
                Expect(")");
                Position = end;
            }

            if (holds != true || flow is not (Flow.Next or Flow.Continue))
            {
                return flow == Flow.Break ? Flow.Next : flow;
            }
        }
    }

    /// <summary>Whether a condition holds; null if it rests on a result that is not computed.</summary>
    private bool? Test(string close)
    {
        Place place = Current.Place;
        SingularValue value = Enclosed(close);
        undecided ??= value as Printable;
        return value is Printable ? null : Truth(value, place);
    }

    /// <summary>Runs or passes over statements in braces, and stops after them.</summary>
    private Flow Block(bool run)
    {
        Place place = Current.Place;
        Expect("{");
        Enter();
        Flow flow = run ? Statements() : Flow.Next;
        Leave();
        SkipToClosing('{', '}', place);
        return flow;
    }

    private void SkipToClosing(char open, char close, Place place)
    {
        for (int depth = 1; depth > 0;)
        {
            char sign = AtEnd ? throw place.Fault($"the '{open}' here is never closed") : Take().Sign;
            depth += sign == open ? 1 : sign == close ? -1 : 0;
        }
    }

    private void MoveTo(int position, Place place)
    {
        Reread(Position - position, place);
        Position = position;
    }

    private void Reread(int tokens, Place place)
    {
        expansion.ReserveBytes(0, place);
        reread += tokens;
        if (reread > InputLimits.Tokens)
        {
            throw place.Limit($"loops and procedures run through more than the limit of {InputLimits.Grouped(InputLimits.Tokens)} numbers, names and signs");
        }
    }

    private void RequireDecided(string what, Place place)
    {
        if (undecided is not null)
        {
            throw place.Fault($"{what} depends on {undecided.Source}, which can only be printed");
        }
    }

    private Flow DefineProcedure(Token word)
    {
        RequireDecided("this procedure", word.Place);
        Token name = Name();
        var parameters = new List<(string Type, string Name)>();
        if (Accept("(") && !Accept(")"))
        {
            do
            {
                string type = IsType(Current.Text) ? Take().Text : SingularWords.IsReserved(Current.Text) ? throw Unsupported(Current) : "def";
                parameters.Add((type, Name().Text));
            }
            while (Accept(","));
            Expect(")");
        }

        Position += Current.Kind == TokenKind.String ? 1 : 0;
        int start = Position;
        Block(run: false);
        Declare(name.Text, "proc", new Procedure(parameters, start, Position - start));
        return Flow.Next;
    }

    /// <summary>Calls a procedure whose bracket is at hand. It sees its own names and the script's, but not its caller's.</summary>
    private SingularValue Invoke(Token name, Procedure procedure)
    {
        Expect("(");
        List<SingularValue> arguments = Arguments();
        if (arguments.Count != procedure.Parameters.Count)
        {
            throw name.Place.Fault($"{name.Quoted} has {procedure.Parameters.Count} parameters, but is given {arguments.Count} values");
        }

        Reread(procedure.Length, name.Place);
        (int back, Ring? outerRing, int outerLoops, int outerLocals, int outerIdeals) = (Position, ring, loops, locals.Count, ideals.Count);
        (Position, loops) = (procedure.Start, 0);
        calls++;
        foreach (((string type, string parameter), SingularValue argument) in procedure.Parameters.Zip(arguments))
        {
            Declare(parameter, type, Convert(type, [argument], name.Place));
        }

        List<SingularValue> values = Block(run: true) == Flow.Return ? returned : [];
        if (ring != outerRing && values.Exists(value => value is Poly or IdealValue or Matrix))
        {
            throw name.Place.Fault($"{name.Quoted} returns something of another ring");
        }

        while (locals.Count > outerLocals)
        {
            (Dictionary<string, Binding> scope, string key) = locals.Pop();
            scope.Remove(key);
        }

        for (int i = outerIdeals; i < ideals.Count; i++)
        {
            ideals[i].Name = null;
        }

        calls--;
        (Position, ring, loops) = (back, outerRing, outerLoops);
        return values is [var only] ? only : new Sequence(values);
    }

    /// <summary>Comparisons and logic, by Singular's ranks: <c>and</c> and <c>or</c> are equal, and bind less than <c>==</c>, which binds less than <c>&lt;</c>.</summary>
    private SingularValue Condition(int leastRank = 1)
    {
        SingularValue value = Range();
        while (Rank(Current) is var rank && rank >= leastRank)
        {
            Token sign = Take();
            SingularValue right = Condition(rank + 1);
            value = value as Printable ?? right as Printable ?? (SingularValue)new Integer(Holds(value, sign, right) ? 1 : 0);
        }

        return value;

        static int Rank(Token token) => token.Text switch
        {
            "and" or "or" or "&&" or "||" => 1,
            "==" or "!=" or "<>" => 2,
            "<" or ">" or "<=" or ">=" => 3,
            _ => 0,
        };
    }

    private bool Holds(SingularValue left, Token sign, SingularValue right) => (sign.Text, left, right) switch
    {
        ("and" or "&&", _, _) => Truth(left, sign.Place) & Truth(right, sign.Place),
        ("or" or "||", _, _) => Truth(left, sign.Place) | Truth(right, sign.Place),
        (_, Integer a, Integer b) => sign.Text switch
        {
            "<" => a.Value < b.Value,
            ">" => a.Value > b.Value,
            "<=" => a.Value <= b.Value,
            ">=" => a.Value >= b.Value,
            _ => (a.Value == b.Value) == (sign.Text == "=="),
        },
        ("==" or "!=" or "<>", _, _) => Expand(left, sign.Place).Equals(Expand(right, sign.Place)) == (sign.Text == "=="),
        _ => throw sign.Place.Fault($"Singular's {sign.Quoted} is supported only for integers"),
    };

    private static bool Truth(SingularValue value, Place place) => value is Integer integer ? !integer.Value.IsZero : throw Misfit(value, "an integer", place);
}
