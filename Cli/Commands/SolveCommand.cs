namespace Radii.Cli;

/// <summary>Lists the solutions of a system.</summary>
internal sealed class SolveCommand : RadiiCommand
{
    private readonly SystemArgument system;
    private readonly SolutionOptions wanted;

    public SolveCommand()
        : base("solve", "Find all complex solutions of a system, in certified boxes and with multiplicities.")
    {
        system = new(this);
        wanted = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        SolveOptions listed = wanted.Read(invocation);
        EquationSystem equations = system.ReadEquations(invocation);
        if (!equations.Parameters.IsEmpty)
        {
            return WithParameters(equations, listed, invocation);
        }

        SolutionSet set = equations.Solve(listed, invocation.Options);

        // A list ends with an empty line.
        return Report.Of(set, output => output.WriteLine(set.Dimension == 0 ? $"{set}\n" : $"{set}"));
    }

    private static Report WithParameters(EquationSystem equations, SolveOptions listed, Invocation invocation)
    {
        if (listed.RealOnly)
        {
            invocation.Warn("--real is ignored: which solutions are real depends on the parameters, so all are given");
        }

        ParametricSolutions solutions = equations.SolveWithParameters(invocation.Options);
        return Report.Of(solutions, output => output.WriteLine(solutions));
    }
}
