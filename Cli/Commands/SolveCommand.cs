namespace Radii.Cli;

/// <summary>Lists the solutions of a system.</summary>
internal sealed class SolveCommand : RadiiCommand
{
    private readonly Option<bool> real = new("--real") { Description = "List only the real solutions." };
    private readonly SystemArgument system;
    private readonly DigitsOption digits;

    public SolveCommand()
        : base("solve", "Find all complex solutions of a system, in certified boxes and with multiplicities.")
    {
        system = new(this);
        Add(real);
        digits = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        var wanted = new SolveOptions { RealOnly = invocation.Get(real), Digits = digits.Read(invocation) };
        SolutionSet set = system.Read(invocation).Solve(wanted, invocation.Options);

        // A list ends with an empty line.
        return Report.Of(set, output => output.WriteLine(set.Dimension == 0 ? $"{set}\n" : $"{set}"));
    }
}
