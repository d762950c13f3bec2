using System.Text.Json;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The equations of a simplex with unknown vertices.</summary>
internal sealed class SymbolicDerivation(int n, CancellationToken cancellationToken) : Derivation
{
    private readonly SymbolicEquations equations = new(n);
    private readonly EdgeBasisCubic cubic = new(n);

    public override bool HasMinors => equations.AxisConditions.IsEmpty;

    protected override bool ShowsMinors => n == 2;

    public override PolynomialSystem System(CriticalSystem system) => system == CriticalSystem.Lagrange ? equations.LagrangeSystem() : equations.MinorsSystem(cancellationToken);

    protected override ImmutableArray<Polynomial> Minors() => equations.Minors(cancellationToken);

    protected override void WriteEquations(Page page)
    {
        page.Say($"The vertices are the origin and p1 to p{n}, where pi has the coordinates pi_1 to pi_{n}. Minimise the squared radius f subject to g1 = g2 = 0.");
        if (HasMinors)
        {
            page.Say("With their determinant D, these are f = F/D^2 and g1 = G1/D:");
            page.Show(("D", equations.Denominator), ("F", equations.F), ("G1", equations.G1), ("g2", equations.G2));
        }
        else
        {
            page.Show(("f", equations.F), ("g1", equations.G1), ("g2", equations.G2));
            page.Say("Here the point u of the axis is the zero of these linear forms; solving for it would give very long formulas:");
            page.Show("h", equations.AxisConditions);
        }

        page.Say("For v = t1*p1 + t2*p2 + ..., and with ai_j for the scalar product of pi and pj:");
        page.Show(("g1", cubic.Form));
        page.Show([.. cubic.Coefficients.Select(named => (named.Key, named.Value))]);
        page.Say($"The cubic vanishes at {cubic.EdgesOnCubic} of the {n * (n + 1) / 2} edge directions t = ei and t = ei - ej.");
    }

    protected override void WriteEquations(Utf8JsonWriter json) => WriteParts(json, equations, cubic);
}
