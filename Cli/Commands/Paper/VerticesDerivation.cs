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

    private string? ClassName => splitting?.Class switch
    {
        null => null,
        TetrahedronClass.TwoPairs => "two-pairs",
        { } other => other.ToString().ToLowerInvariant(),
    };

    /// <summary>The Bézout numbers of the smallest square systems that together hold the critical directions.</summary>
    private BigInteger[] BezoutNumbers => splitting is null
        ? [System(n == 2 ? CriticalSystem.Minors : CriticalSystem.Lagrange).BezoutNumber]
        : [.. splitting.Systems.Select(system => system.BezoutNumber)];

    private BigInteger Bezout => splitting?.BezoutNumber ?? BezoutNumbers[0];

    public override PolynomialSystem System(CriticalSystem system) =>
        system == CriticalSystem.Lagrange ? equations.LagrangeSystem() : WithinLimit().MinorsSystem(cancellationToken);

    protected override ImmutableArray<Polynomial> Minors() => WithinLimit().Minors(cancellationToken);

    protected override void WriteEquations(Page page)
    {
        page.Say("For an axis with direction v, minimise the squared radius f subject to g1 = g2 = 0:");
        page.Show(("f", equations.F), ("g1", equations.G1), ("g2", equations.G2));
        if (splitting is { Class: TetrahedronClass.General })
        {
            page.Say("class: general (the faces do not pair off by area, and g1 is irreducible)");
        }
        else if (splitting is not null)
        {
            page.Say($"class: {ClassName} ({(splitting.Planes.IsEmpty ? "the faces form two pairs of equal area" : "all faces have the same area")}, and g1 factors)");
            page.Show("g1", splitting.Factors.ToString());
        }

        page.Say($"Bézout number{(n > 3 ? " of the Lagrange system" : "")}: {string.Join(" + ", BezoutNumbers)}{(BezoutNumbers.Length > 1 ? $" = {Bezout}" : "")}");
        foreach (EquifacialPlane plane in splitting?.Planes ?? [])
        {
            page.Say($"As v turns from ({string.Join(", ", plane.From)}) to ({string.Join(", ", plane.To)}), with z the squared sine of its angle:");
            page.Show("r^2", plane.RadiusSquared.ToString());
        }

        if (splitting is { Planes.IsEmpty: false })
        {
            page.Say("Each is concave, so it is least at an end, where v is perpendicular to two opposite edges:");
            page.Show("r^2", splitting.Planes.Min(plane => plane.RadiusSquared.ConstantTerm).ToString());
        }
    }

    protected override void WriteEquations(Utf8JsonWriter json)
    {
        json.WriteString("f", equations.F.ToString());
        json.WriteString("g1", equations.G1.ToString());
        json.WriteString("g2", equations.G2.ToString());
        json.WriteString("class", ClassName);
        json.WriteCount("bezout", Bezout);
        if (splitting is not null)
        {
            json.WriteArray("bezoutParts", BezoutNumbers, part => json.WriteNumberValue((int)part));
            json.WriteStrings("factors", splitting.Factors.Factors.Reverse().Select(part => part.Factor));
            json.WriteArray("planes", splitting.Planes, plane =>
            {
                json.WriteStartObject();
                json.WriteStrings("from", plane.From);
                json.WriteStrings("to", plane.To);
                json.WriteString("radiusSquared", plane.RadiusSquared.ToString());
                json.WriteEndObject();
            });
        }
    }

    private CylinderEquations WithinLimit() =>
        HasMinors ? equations : throw new LimitException($"the dimension {n} is above the limit of {MaxMinorsDimension} for listing the minors; the Lagrange system is smaller");
}
