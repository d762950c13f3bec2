namespace Radii.Cli;

/// <summary>Lists the critical points of a polynomial under constraints, or writes their equations for another program.</summary>
internal sealed class CriticalCommand : RadiiCommand
{
    private readonly Option<string> on = new("--on") { HelpName = "SYSTEM", Description = "The file of the constraints, which are equations; - for standard input." };
    private readonly ExpressionArgument objective;
    private readonly SystemArgument constraints;
    private readonly SolutionOptions wanted;
    private readonly ExportOption to;

    public CriticalCommand()
        : base("critical", "Find the critical points of a polynomial under constraints, by value and kind.")
    {
        objective = new(this, "The objective, a polynomial");
        constraints = new(this, on);
        wanted = new(this);
        to = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        (ExportFormat? format, SolveOptions listed) = (to.Read(invocation), wanted.Read(invocation));
        CriticalProblem problem = CriticalProblem.Of(ReadObjective(invocation));
        if (format is not null)
        {
            return ExportOption.Report(invocation, problem.System(invocation.Options with { Prove = true }), format.Value);
        }

        CriticalPointSet set = problem.Solve(listed, invocation.Options);

        // A list ends with an empty line.
        return Report.Of(set, output => output.WriteLine(set.Points.IsEmpty ? $"{set}" : $"{set}\n"));
    }

    private SymbolicExpression ReadObjective(Invocation invocation)
    {
        string text = objective.Read(invocation);
        ReadOptions options = constraints.Options(invocation);
        EquationSystem? system = constraints.IsGiven(invocation) ? constraints.ReadEquations(invocation) : null;
        try
        {
            return system is null ? SystemReader.ParseExpression(text, options) : SystemReader.ParseExpressionWithin(text, system, options);
        }
        catch (InputException fault)
        {
            throw new InputException($"the objective: {fault.Message}", fault);
        }
    }
}
