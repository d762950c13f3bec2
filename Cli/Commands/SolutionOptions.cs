namespace Radii.Cli;

/// <summary>The options that say which solutions to list, and how precisely.</summary>
internal sealed class SolutionOptions
{
    private readonly Option<bool> real = new("--real") { Description = "List only the real solutions." };
    private readonly Option<bool> exact = new("--exact") { Description = "Give the minimal polynomial of each number." };
    private readonly DigitsOption digits;

    /// <summary>Adds the options to a command.</summary>
    public SolutionOptions(Command command)
    {
        command.Add(real);
        command.Add(exact);
        digits = new(command);
    }

    public SolveOptions Read(Invocation invocation) =>
        new() { RealOnly = invocation.Get(real), Exact = invocation.Get(exact), Digits = digits.Read(invocation) };
}
