using System.Text.Json;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The equations of a simplex with given vertices.</summary>
internal sealed class VerticesDerivation : Derivation
{
    // f has about n⁴/24 terms, and there are about n³/6 minors of n⁶/720 terms each.
    private const int MaxDimension = 20;
    private const int MaxMinorsDimension = 8;

    private readonly CylinderEquations equations;
    private readonly CubicSplitting? splitting;
    private readonly CancellationToken cancellationToken;
    private readonly int n;

    public VerticesDerivation(Simplex simplex, ComputeOptions options)
    {
        (n, cancellationToken) = (simplex.Dimension, options.CancellationToken);
        equations = n <= MaxDimension ? new(simplex) : throw new LimitException($"the dimension {n} is above the limit of {MaxDimension} for expanding the equations");
        splitting = simplex.Class is null ? null : new(simplex, options);
    }

    public override bool HasMinors => n <= MaxMinorsDimension;

    protected override bool ShowsMinors => n <= 3;

    public override PolynomialSystem System(CriticalSystem system) =>
        system == CriticalSystem.Lagrange ? equations.LagrangeSystem() : WithinLimit().MinorsSystem(cancellationToken);

    protected override ImmutableArray<Polynomial> Minors() => WithinLimit().Minors(cancellationToken);

    protected override void WriteEquations(Page page)
    {
        page.Say("For an axis with direction v, minimise the squared radius f subject to g1 = g2 = 0:");
        page.Show(("f", equations.F), ("g1", equations.G1), ("g2", equations.G2));
        if (splitting is null)
        {
            page.Say($"Bézout number{(n > 3 ? " of the Lagrange system" : "")}: {UnsplitBezoutNumber()}");
        }
        else
        {
            WriteSplitting(page, splitting);
        }
    }

    protected override void WriteEquations(Utf8JsonWriter json)
    {
        if (splitting is null)
        {
            WriteParts(json, equations);
            json.WriteNull("class");
            json.WriteCount("bezout", UnsplitBezoutNumber());
        }
        else
        {
            WriteParts(json, equations, splitting);
        }
    }

    private static void WriteSplitting(Page page, CubicSplitting splitting)
    {
        if (splitting.Class == TetrahedronClass.General)
        {
            page.Say("class: general (the faces do not pair off by area, and g1 is irreducible)");
            page.Say($"Bézout number: {splitting.BezoutNumber}");
            return;
        }

        page.Say(splitting.Class == TetrahedronClass.TwoPairs
            ? "class: two-pairs (the faces form two pairs of equal area, and g1 factors)"
            : "class: equifacial (all faces have the same area, and g1 factors)");
        page.Show("g1", splitting.Factors.ToString());
        page.Say($"Bézout number: {string.Join(" + ", splitting.Systems.Select(system => system.BezoutNumber))} = {splitting.BezoutNumber}");
        foreach (EquifacialPlane plane in splitting.Planes)
        {
            page.Say($"As v turns from ({string.Join(", ", plane.From)}) to ({string.Join(", ", plane.To)}), with z the squared sine of its angle:");
            page.Show("r^2", plane.RadiusSquared.ToString());
        }

        if (!splitting.Planes.IsEmpty)
        {
            page.Say("Each is concave, so it is least at an end, where v is perpendicular to two opposite edges:");
            page.Show("r^2", splitting.Planes.Min(plane => plane.RadiusSquared.ConstantTerm).ToString());
        }
    }

    /// <summary>The Bézout number of the smallest square system that holds the critical directions.</summary>
    private BigInteger UnsplitBezoutNumber() => System(n == 2 ? CriticalSystem.Minors : CriticalSystem.Lagrange).BezoutNumber;

    private CylinderEquations WithinLimit() =>
        HasMinors ? equations : throw new LimitException($"the dimension {n} is above the limit of {MaxMinorsDimension} for listing the minors; the Lagrange system is smaller");
}
