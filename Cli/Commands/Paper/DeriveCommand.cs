using Radii.Geometry;

namespace Radii.Cli;

/// <summary>Derives the equations of the circumscribing cylinders.</summary>
internal sealed class DeriveCommand : RadiiCommand
{
    public const string Method = "exact polynomial arithmetic";

    private readonly Option<string> symbolic = new("--symbolic") { HelpName = "N", Description = "Take unknown vertices in dimension N." };
    private readonly Option<string> regular = new("--regular") { HelpName = "N", Description = "Take the regular simplex of dimension N." };
    private readonly Option<string> system = new("--system") { HelpName = "KIND", Description = "The equations of the critical directions to show or export: minors or lagrange." };
    private readonly Option<bool> radiusEquation = new("--radius-equation") { Description = "Give the factored polynomial of the squared critical radii of POINTS." };
    private readonly PointsArgument points;
    private readonly ExportOption to;

    public DeriveCommand()
        : base("derive", "Derive the polynomial equations of the cylinders through the vertices of a simplex.")
    {
        points = new(this, required: false);
        Add(symbolic);
        Add(regular);
        Add(system);
        Add(radiusEquation);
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
        (string? path, string? unknown, string? equal) = (points.Path(invocation), invocation.Get(symbolic), invocation.Get(regular));
        if (new[] { path, unknown, equal }.Count(source => source is not null) != 1)
        {
            throw new InputException("give exactly one of POINTS, --symbolic N and --regular N");
        }

        if (invocation.Get(radiusEquation) && (path is null || asked is not null || format is not (null or ExportFormat.Latex)))
        {
            throw new InputException("--radius-equation needs POINTS, and goes with no --system and no --to but latex");
        }

        if (path is not null)
        {
            VertexTable table = points.ReadVertices(invocation, allowParameters: true);
            return OfVertices(table, format, asked, invocation).WithColumns(table.Numbers?.Columns ?? []);
        }

        Derivation derivation = unknown is not null
            ? new SymbolicDerivation(Listing.Dimension(unknown), invocation.Options.CancellationToken)
            : new RegularDerivation(Listing.Dimension(equal!), invocation.Options);
        return Describe(derivation, format, asked, invocation);
    }

    private Report OfVertices(VertexTable table, ExportFormat? format, CriticalSystem? asked, Invocation invocation)
    {
        if (invocation.Get(radiusEquation))
        {
            return FamilyReports.Radii(table.Formulas ?? SymbolicSimplex.From(new(table.Numbers!)), format, invocation);
        }

        return table.Formulas is { } family
            ? FamilyReports.Equations(family, format, asked, invocation)
            : Describe(new VerticesDerivation(new(table.Numbers!), invocation.Options), format, asked, invocation);
    }

    private static Report Describe(Derivation derivation, ExportFormat? format, CriticalSystem? asked, Invocation invocation)
    {
        if (format is { } program and not ExportFormat.Latex)
        {
            PolynomialSystem exported = derivation.System(asked ?? (derivation.HasMinors ? CriticalSystem.Minors : CriticalSystem.Lagrange));
            if (derivation is SymbolicDerivation)
            {
                invocation.Warn("the coordinates pi_j are variables of this system; give them values before solving it");
            }

            return ExportOption.Report(invocation, exported, program);
        }

        // Everything is computed before anything is written, so that a limit leaves no half result.
        if (invocation.Json && format is null)
        {
            return Report.Exact(Method, _ => { }, derivation.ToJson(asked));
        }

        string page = Page.Render(format, invocation, sheet => derivation.Write(sheet, asked));
        return format is null
            ? Report.Exact(Method, output => output.Write(page), _ => { })
            : ExportOption.Report(ExportFormat.Latex, page);
    }
}
