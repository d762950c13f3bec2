namespace Radii.Cli;

/// <summary>A subcommand. Each is entered in a <see cref="CommandList"/>.</summary>
internal abstract class RadiiCommand(string name, string description) : Command(name, description)
{
    /// <summary>Does the work, through the public library only.</summary>
    public abstract Report Run(Invocation invocation);
}
