using Radii.Geometry;

namespace Radii.Cli;

/// <summary>Derives the equations of the circumscribing cylinders.</summary>
internal sealed class DeriveCommand : RadiiCommand
{
    private readonly Option<string> symbolic = new("--symbolic") { HelpName = "N", Description = "Take unknown vertices in dimension N." };
    private readonly Option<string> regular = new("--regular") { HelpName = "N", Description = "Take the regular simplex of dimension N." };
    private readonly Option<string> system = new("--system") { HelpName = "KIND", Description = "The equations of the critical directions to show or export: minors or lagrange." };
    private readonly PointsArgument points;
    private readonly ExportOption to;

    public DeriveCommand()
        : base("derive", "Derive the polynomial equations of the cylinders through the vertices of a simplex.")
    {
        points = new(this, required: false);
        Add(symbolic);
        Add(regular);
        Add(system);
        to = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        ExportFormat? format = to.Read(invocation);
        CriticalSystem? asked = invocation.Get(system)?.ToUpperInvariant() switch
        {
            null => null,
            "MINORS" => CriticalSystem.Minors,
            "LAGRANGE" => CriticalSystem.Lagrange,
            _ => throw new InputException($"--system must be minors or lagrange, not '{invocation.Get(system)}'"),
        };
        Derivation derivation = (points.Path(invocation), invocation.Get(symbolic), invocation.Get(regular)) switch
        {
            ({ }, null, null) => new VerticesDerivation(new Simplex(points.ReadVertices(invocation).Select(vertex => vertex.AsEnumerable())), invocation.Options),
            (null, { } n, null) => new SymbolicDerivation(Listing.Dimension(n), invocation.Options.CancellationToken),
            (null, null, { } n) => new RegularDerivation(Listing.Dimension(n), invocation.Options),
            _ => throw new InputException("give exactly one of POINTS, --symbolic N and --regular N"),
        };
        if (format is { } program and not ExportFormat.Latex)
        {
            PolynomialSystem exported = derivation.System(asked ?? (derivation.HasMinors ? CriticalSystem.Minors : CriticalSystem.Lagrange));
            if (derivation is SymbolicDerivation)
            {
                invocation.Warn("the coordinates pi_j are variables of this system; give them values before solving it");
            }

            return ExportOption.Report(program, SystemWriter.Write(exported, program));
        }

        // Everything is computed before anything is written, so that a limit leaves no half result.
        if (invocation.Json && format is null)
        {
            return new(true, _ => { }, derivation.ToJson(asked));
        }

        using var text = new StringWriter { NewLine = "\n" };
        derivation.Write(new Page(text, latex: format is not null), asked);
        string page = text.ToString();
        return format is null ? new(true, output => output.Write(page), _ => { }) : ExportOption.Report(ExportFormat.Latex, page);
    }
}
