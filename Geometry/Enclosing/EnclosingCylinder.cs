namespace Radii.Geometry;

/// <summary>
/// The cases of Brandenberg and Theobald's Theorem 1 that a smallest cylinder round a tetrahedron can be in. In cases
/// (ii b) and (ii c), with the fourth vertex inside, the cylinder can still be made thinner.
/// </summary>
public enum TetrahedronCase
{
    /// <summary>Case (i): all four vertices touch, and it is a smallest circumscribing cylinder.</summary>
    FourContacts,

    /// <summary>Case (ii a): the axis is parallel to an edge, a third vertex touches opposite it, and the fourth is inside.</summary>
    ParallelToEdge,
}

/// <summary>
/// A smallest cylinder round a point cloud. Its direction and point are exact decimals; with them, and the radius and
/// length as printed, it contains every point, even when it is not <see cref="Proven"/>.
/// </summary>
public sealed class EnclosingCylinder
{
    /// <summary>The most contacts that are listed.</summary>
    public const int MaxContacts = 100;

    internal EnclosingCylinder(Cylinder cylinder, CertifiedNumber length, CertifiedNumber volume) => (Cylinder, Length, Volume) = (cylinder, length, volume);

    /// <summary>The cylinder; its point is its centre. If the radius was minimised, no cylinder is thinner than the lower bound of this one.</summary>
    public Cylinder Cylinder { get; }

    /// <summary>The extent of the points along the axis.</summary>
    public CertifiedNumber Length { get; }

    /// <summary>The volume, or in the plane the area. If it was minimised, no cylinder has less than its lower bound.</summary>
    public CertifiedNumber Volume { get; }

    /// <summary>
    /// Whether the bounds on the optimum agree to the tolerance. Where the optimum is too near zero for doubles to reach that,
    /// they agree to 1e-12 of the cloud's diameter, or of the volume of a cylinder with that radius and length. They hold either way.
    /// </summary>
    public bool Proven { get; internal init; }

    /// <summary>The indices of up to <see cref="MaxContacts"/> distinct points within a billionth of the radius of the curved surface.</summary>
    public ImmutableArray<int> Contacts { get; internal init; }

    /// <summary>For a tetrahedron, which is solved exactly, the case that holds; otherwise null.</summary>
    public TetrahedronCase? Case { get; internal init; }

    /// <summary>The centres of the two flat ends, rounded.</summary>
    public ImmutableArray<ImmutableArray<double>> Ends => [End(-0.5), End(0.5)];

    /// <summary>
    /// The rows of the rigid motion, in homogeneous coordinates and rounded, that takes a cylinder centred on the origin
    /// along the last coordinate axis to this one.
    /// </summary>
    public ImmutableArray<ImmutableArray<double>> Transform
    {
        get
        {
            int dimension = Cylinder.Point.Length;
            Vec3 axis = Vec3.From(Cylinder.Direction), centre = Vec3.From(Cylinder.Point);
            (Vec3 first, Vec3 second) = axis.Perpendiculars();
            Vec3[] columns = dimension == 2 ? [new(axis.Y, -axis.X, 0), axis, centre] : [first, second, axis, centre];

            // Adding zero turns −0 into 0.
            return [.. Enumerable.Range(0, dimension).Select(row => columns.Select(column => column.ToArray()[row] + 0.0).ToImmutableArray()), [.. new double[dimension], 1]];
        }
    }

    private ImmutableArray<double> End(double side) =>
        [.. (Vec3.From(Cylinder.Point) + (side * Length.ToDouble() * Vec3.From(Cylinder.Direction))).ToArray()[..Cylinder.Point.Length]];
}
