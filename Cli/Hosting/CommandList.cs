namespace Radii.Cli;

/// <summary>Commands by name. Each is built only when it is needed, for a quick start.</summary>
internal sealed class CommandList(CommandList.Entry[] entries)
{
    /// <summary>The command that the first argument names; failing that, all of them.</summary>
    public RadiiCommand[] For(string[] args)
    {
        Entry? named = args is [string name, ..] ? Array.Find(entries, entry => entry.Name == name) : null;
        return named is null ? Array.ConvertAll(entries, entry => entry.Create()) : [named.Create()];
    }

    internal sealed record Entry(string Name, Func<RadiiCommand> Create);
}
