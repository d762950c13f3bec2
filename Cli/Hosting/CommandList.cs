namespace Radii.Cli;

/// <summary>The commands, in the order of the help.</summary>
internal static class CommandList
{
    private static readonly Entry[] Entries =
    [
        new("circumscribe", () => new CircumscribeCommand()),
        new("enclose", () => new EncloseCommand()),
        new("merge", () => new MergeCommand()),
        new("degree", () => new DegreeCommand()),
        new("groebner", () => new GroebnerCommand()),
        new("solve", () => new SolveCommand()),
        new("mixed-volume", () => new MixedVolumeCommand()),
        new("factor", () => new FactorCommand()),
        new("simplify", () => new SimplifyCommand()),
        new("symmetrize", () => new SymmetrizeCommand()),
        new("export", () => new ExportCommand()),
        new("derive", () => new DeriveCommand()),
        new("regular", () => new RegularCommand()),
        new("weissbach", () => new WeissbachCommand()),
        new("paper", () => new PaperCommand()),
    ];

    /// <summary>The command that the first argument names, so that no other has to be built; failing that, all of them.</summary>
    public static RadiiCommand[] For(string[] args) => args.Length > 0 && Array.Find(Entries, entry => entry.Name == args[0]) is { } named
        ? [named.Create()]
        : Array.ConvertAll(Entries, entry => entry.Create());

    private sealed record Entry(string Name, Func<RadiiCommand> Create);
}
