using static Radii.Algebra.SingularStatement;
using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>Runs statements in order, with their branches, loops and procedures.</summary>
internal sealed class StatementInterpreter
{
    private readonly OpenCondition condition = new();
    private readonly ScriptState state;
    private readonly ExpressionInterpreter expressions;
    private readonly BindingInterpreter bindings;

    /// <summary>The loops that are running in the current procedure.</summary>
    private int loops;

    /// <summary>The values of the last <c>return</c>.</summary>
    private List<SingularValue> returned = [];

    public StatementInterpreter(ScriptState state)
    {
        this.state = state;
        expressions = new(state, this);
        bindings = new(state, expressions, condition);
    }

    /// <summary>Where a statement sends control.</summary>
    public enum Flow
    {
        Next,
        Break,
        Continue,
        Return,
        Quit,
    }

    /// <summary>Runs statements until one sends control elsewhere.</summary>
    public Flow Run(IEnumerable<SingularStatement> statements)
    {
        foreach (SingularStatement statement in statements)
        {
            Printable? outer = condition.Result;
            Flow flow = Run(statement);
            condition.Result = outer;
            if (flow != Flow.Next)
            {
                return flow;
            }
        }

        return Flow.Next;
    }

    public SingularValue Invoke(Token name, ProcedureDefinition procedure, List<SingularValue> arguments)
    {
        if (arguments.Count != procedure.Parameters.Count)
        {
            throw name.Place.Fault(
                $"{name.Quoted} has {procedure.Parameters.Count} parameters, but is given {arguments.Count} values");
        }

        state.Reread(procedure.Body.Length, name.Place);
        ScriptScope scope = state.Scope;
        Ring? outerRing = scope.Ring;
        int outerLoops = loops, outerIdeals = state.Ideals.Made.Count;
        loops = 0;
        scope.EnterProcedure();
        foreach (((string type, string parameter), SingularValue argument) in procedure.Parameters.Zip(arguments))
        {
            scope.Declare(parameter, type, state.Conversions.Convert(type, [argument], name.Place));
        }

        List<SingularValue> values = Pass(procedure.Body, run: true) == Flow.Return ? returned : [];
        if (scope.Ring != outerRing && values.Exists(value => value is Poly or IdealValue or Matrix or ListValue { Owner: not null }))
        {
            throw name.Place.Fault($"{name.Quoted} returns something of another ring");
        }

        scope.LeaveProcedure();
        loops = outerLoops;

        // The names that the procedure gave to its ideals have gone with it.
        for (int i = outerIdeals; i < state.Ideals.Made.Count; i++)
        {
            state.Ideals.Made[i].Name = null;
        }

        return Gathered(values);
    }

    private Flow Run(SingularStatement statement)
    {
        switch (statement)
        {
            case Jump jump:
                return Leave(jump);
            case BreakIf exit:
                return Test(exit.Condition) == false ? Flow.Next : Leave(exit.Break);
            case Branch branch:
                return Choose(branch);
            case Repetition loop:
                return Repeat(loop);
            case ProcedureDefinition procedure:
                Define(procedure);
                break;
            case RingDeclaration ring:
                bindings.Run(ring);
                break;
            case SetRing change:
                return bindings.Run(change) ? Flow.Next : Flow.Quit;
            case MinimalPolynomial definition:
                bindings.Run(definition);
                break;
            case Declaration declaration:
                bindings.Run(declaration);
                break;
            case Assignment assignment:
                bindings.Run(assignment);
                break;
            case Kill kill:
                bindings.Run(kill);
                break;
            case Printing printing:
                state.Scalars.CheckPrinted(expressions.Values(printing.Values), printing.Place);
                break;
            case Ignored { Operand: { } operand }:
                expressions.Evaluate(operand);
                break;
            default:
                statement.RequireComplete();
                break;
        }

        return Flow.Next;
    }

    private Flow Leave(Jump jump)
    {
        Token word = jump.Word;
        condition.RequireDecided(word.Quoted, word.Place);
        if (jump.Values is not null)
        {
            // A polynomial is expanded while its ring is still the current one.
            returned = expressions.Values(jump.Values)
                .ConvertAll(value => value is Poly ? Known(state.Scalars.Expand(value, word.Place), word.Place) : value);
        }

        bool inProcedure = state.Scope.InProcedure;
        return word.Text switch
        {
            "break" or "continue" when loops == 0 => throw word.Place.Fault($"{word.Quoted} is not inside a loop"),
            "return" when !inProcedure => throw word.Place.Fault("'return' is not inside a procedure"),
            "quit" or "exit" when inProcedure =>
                throw word.Place.Fault($"{word.Quoted} is not supported inside a procedure"),
            "break" => Flow.Break,
            "continue" => Flow.Continue,
            "return" => Flow.Return,
            _ => Flow.Quit,
        };
    }

    /// <summary>Under an open condition, both branches are checked.</summary>
    private Flow Choose(Branch branch)
    {
        bool? holds = Test(branch.Condition);
        Flow flow = Pass(branch.Then, run: holds != false);
        return flow == Flow.Next && branch.Else is not null ? Pass(branch.Else, run: holds != true) : flow;
    }

    /// <summary>
    /// Runs <c>for</c> or <c>while</c>. As in Singular, <c>continue</c> goes to the test without the step.
    /// </summary>
    private Flow Repeat(Repetition loop)
    {
        if (loop.Start is not null)
        {
            Run(loop.Start);
        }

        while (true)
        {
            bool? holds = Test(loop.Condition);
            loops++;
            Flow flow = Pass(loop.Body, run: holds != false);
            loops--;
            if (loop.Step is not null && holds != false && flow == Flow.Next)
            {
                state.Reread(loop.Step.Length, loop.Word.Place);
                Run(loop.Step.Statements);
            }

            if (holds != true || flow is not (Flow.Next or Flow.Continue))
            {
                return flow == Flow.Break ? Flow.Next : flow;
            }

            state.Reread(loop.Length, loop.Word.Place);
        }
    }

    private void Define(ProcedureDefinition procedure)
    {
        condition.RequireDecided("this procedure", procedure.Word.Place);
        Pass(procedure.Body, run: false);
        state.Scope.Declare(procedure.Name.Text, "proc", new Procedure(procedure));
    }

    /// <summary>Whether a condition holds; null if it rests on a result that is not computed.</summary>
    private bool? Test(SingularSyntax.Arguments brackets)
    {
        SingularValue value = expressions.Enclosed(brackets);
        condition.Result ??= value as Printable;
        return value is Printable ? null : Truth(value, brackets.First.Place);
    }

    /// <summary>Runs a block, or only checks its braces.</summary>
    private Flow Pass(ScriptBlock block, bool run)
    {
        state.Enter(block.First.Place);
        Flow flow = run ? Run(block.Parse()) : Flow.Next;
        state.Leave();
        return block.Fault is { } fault ? throw fault : flow;
    }
}
