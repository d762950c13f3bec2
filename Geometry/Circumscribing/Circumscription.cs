namespace Radii.Geometry;

/// <summary>What to find out about the cylinders through the vertices of a simplex.</summary>
public sealed record CircumscribeRequest
{
    /// <summary>The significant digits of each number.</summary>
    public int Digits
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1);
            field = value;
        }
    } = CertifiedNumber.DefaultDigits;

    /// <summary>Whether to count and list the critical cylinders too. The work then triples with each dimension.</summary>
    public bool All { get; init; }
}

/// <summary>A real critical cylinder.</summary>
/// <param name="Cylinder">The cylinder.</param>
/// <param name="Multiplicity">Its multiplicity as a solution of <see cref="CylinderEquations.MinorsSystem"/>.</param>
/// <param name="Kind">How the radius behaves around it.</param>
public sealed record CriticalCylinder(Cylinder Cylinder, int Multiplicity, CriticalKind Kind);

/// <summary>The solutions of <see cref="CylinderEquations.MinorsSystem"/>, with v and −v counted as one.</summary>
public sealed class CriticalSet
{
    internal CriticalSet(CriticalAxes axes, IEnumerable<CriticalCylinder> cylinders, IEnumerable<int> degrees)
    {
        (Dimension, WithMultiplicity, Distinct, IsComplete) = (axes.Dimension, axes.WithMultiplicity, axes.Distinct, axes.IsComplete);
        (Cylinders, CubicFactorDegrees) = ([.. cylinders], [.. degrees.Order()]);
    }

    /// <summary>The degrees of the irreducible factors of g1 over Q, ascending.</summary>
    public ImmutableArray<int> CubicFactorDegrees { get; }

    /// <summary>The complex dimension of the set, if it <see cref="IsComplete"/>. If that is positive, nothing is counted or listed.</summary>
    public int Dimension { get; }

    /// <summary>The number of complex solutions with multiplicity.</summary>
    public long WithMultiplicity { get; }

    /// <summary>The number of distinct complex solutions.</summary>
    public long Distinct { get; }

    /// <summary>The real solutions, by increasing radius.</summary>
    public ImmutableArray<CriticalCylinder> Cylinders { get; }

    /// <summary>False if only some simple solutions could be certified. The counts are then lower bounds.</summary>
    public bool IsComplete { get; }
}

/// <summary>A smallest cylinder through all vertices of a simplex.</summary>
public sealed class Circumscription
{
    internal Circumscription(Simplex simplex, Cylinder smallest, CriticalSet? critical, string? whyUnproven) =>
        (Simplex, Smallest, Critical, WhyUnproven) = (simplex, smallest, critical, whyUnproven);

    /// <summary>The simplex.</summary>
    public Simplex Simplex { get; }

    /// <summary>
    /// The cylinder. The bounds of its radius hold both the least radius and that of the cylinder with this axis. The first
    /// coordinate of the direction that is not zero is positive, and the point is the one nearest the centroid of the vertices.
    /// Where several cylinders tie, the choice among them is repeatable.
    /// </summary>
    public Cylinder Smallest { get; }

    /// <summary>The critical cylinders, if <see cref="CircumscribeRequest.All"/> asked for them.</summary>
    public CriticalSet? Critical { get; }

    /// <summary>Whether the least radius is proved to the digits asked for, and any list of critical cylinders is proved complete.</summary>
    public bool Proven => WhyUnproven is null;

    /// <summary>What could not be proved; null if <see cref="Proven"/>.</summary>
    public string? WhyUnproven { get; }
}
