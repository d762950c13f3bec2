namespace Radii.Cli;

/// <summary>Writes a system for another program.</summary>
internal sealed class ExportCommand : RadiiCommand
{
    private readonly SystemArgument system;
    private readonly ExportOption to;

    public ExportCommand()
        : base("export", "Write a system for Singular, msolve, PHCpack, Macaulay2, AngouriMath or LaTeX.")
    {
        system = new(this);
        to = new(this, required: true);
    }

    public override Report Run(Invocation invocation)
    {
        ExportFormat format = to.Read(invocation)!.Value;
        return ExportOption.Report(invocation, system.ReadEquations(invocation), format);
    }
}
