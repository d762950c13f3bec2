namespace Radii.Cli;

/// <summary>A subcommand. <see cref="Application"/> finds every concrete one in this assembly.</summary>
internal abstract class RadiiCommand(string name, string description) : Command(name, description)
{
    /// <summary>Does the work, through the public library only.</summary>
    public abstract Report Run(Invocation invocation);
}
