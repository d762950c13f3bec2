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
        SolutionSet set = system.ReadEquations(invocation).Solve(listed, invocation.Options);

        // A list ends with an empty line.
        return Report.Of(set, output => output.WriteLine(set.Dimension == 0 ? $"{set}\n" : $"{set}"));
    }
}
