using System.Text.Json;
using System.Text.Json.Serialization;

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
[JsonConverter(typeof(JsonObjectConverter<EnclosingCylinder>))]
public sealed class EnclosingCylinder : IResult
{
    /// <summary>The most contacts that are listed.</summary>
    public const int MaxContacts = PrintedFlat.MaxContacts;

    /// <summary>The share of the cone's angle within which an axis is on its edge.</summary>
    private const double EdgeWidth = 1e-6;

    /// <summary>The same in degrees, for cones so narrow that rounding keeps the axis farther inside.</summary>
    private const double LeastEdgeWidth = 1e-12;

    /// <summary>Makes the result. The product is radiusⁿ⁻¹·length.</summary>
    internal EnclosingCylinder(
        PointCloud points, EncloseRequest request, Cylinder cylinder, RationalBounds length, RationalBounds product, ImmutableArray<int> contacts)
    {
        RationalBounds section = UnitBallVolume(points.Dimension - 1);
        Request = request;
        Cylinder = cylinder;
        Length = new(length.Lower, length.Upper) { AttainsUpper = true };
        Volume = new(section.Lower * product.Lower, section.Upper * product.Upper) { AttainsUpper = true };
        Contacts = contacts;
        ContactPoints = [.. contacts.Select(index => points.Rounded(index).ToImmutableArray())];
        PointCount = points.Count;
        Columns = points.Columns;
        Gap = Optimum.Upper.IsZero ? 0 : (1 - (Optimum.Lower / Optimum.Upper)).ToDouble();
    }

    /// <summary>The cylinder; its point is its centre. If the radius was minimised, no cylinder is thinner than the lower bound of this one.</summary>
    public Cylinder Cylinder { get; }

    /// <summary>The radius of the <see cref="Cylinder"/>.</summary>
    public CertifiedNumber Radius => Cylinder.Radius;

    /// <summary>Twice the radius.</summary>
    public CertifiedNumber Diameter => Cylinder.Diameter;

    /// <summary>What was minimised: the <see cref="Radius"/> or the <see cref="Volume"/>.</summary>
    public CertifiedNumber Optimum => Request.Minimize == EncloseGoal.Volume ? Volume : Radius;

    /// <summary>The extent of the points along the axis.</summary>
    public CertifiedNumber Length { get; }

    /// <summary>The volume, or in the plane the area. If it was minimised, no cylinder has less than its lower bound.</summary>
    public CertifiedNumber Volume { get; }

    /// <summary>
    /// Whether the bounds on the optimum agree to the tolerance. Where the optimum is too near zero for doubles to reach that,
    /// they agree to 1e-12 of the cloud's diameter, or of the volume of a cylinder with that radius and length. They hold either way.
    /// </summary>
    public bool Proven => Proof is not null;

    /// <inheritdoc/>
    public Proof? Proof { get; internal init; }

    /// <inheritdoc/>
    public string? WhyUnproven => Proven ? null : "the bounds hold, but the search ended before they met the tolerance";

    /// <summary>The gap between the bounds on the minimised quantity, relative to the upper one.</summary>
    public double Gap { get; }

    /// <summary>
    /// Whether the result is <see cref="Proven"/> although <see cref="Gap"/> exceeds the tolerance. The cloud is then so flat
    /// or thin that the optimum is zero to within rounding.
    /// </summary>
    public bool IsNearZero => Proven && Gap > Request.Tolerance;

    /// <summary>The angle in degrees, from 0 to 90, between the axis and <see cref="EncloseRequest.Axis"/>; null without one.</summary>
    public double? Tilt { get; internal init; }

    /// <summary>
    /// Whether the tilt is all that <see cref="EncloseRequest.WithinDegrees"/> allows, so that a wider cone may hold a smaller
    /// cylinder. False for a fixed axis, and from 90 degrees on.
    /// </summary>
    public bool OnConeEdge => Request.WithinDegrees is > 0 and < 90
        && Request.WithinDegrees - Tilt <= (EdgeWidth * Request.WithinDegrees) + LeastEdgeWidth;

    /// <summary>The indices of up to <see cref="MaxContacts"/> distinct points within a billionth of the radius of the curved surface.</summary>
    public ImmutableArray<int> Contacts { get; }

    /// <summary>The coordinates of the <see cref="Contacts"/>, rounded.</summary>
    public ImmutableArray<ImmutableArray<double>> ContactPoints { get; }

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
            double[][] columns = [.. Frame(), Round(Cylinder.Point)];
            return [.. Enumerable.Range(0, dimension).Select(Row), [.. new double[dimension], 1]];

            // Adding zero turns −0 into 0.
            ImmutableArray<double> Row(int row) => [.. columns.Select(column => column[row] + 0.0)];
        }
    }

    internal EncloseRequest Request { get; }

    internal int PointCount { get; }

    internal ImmutableArray<PointColumn> Columns { get; }

    /// <summary>The sizes, the axis and the first contacts, as <c>radii enclose</c> prints them.</summary>
    public override string ToString() => EnclosingText.Write(this);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json) => EnclosingText.WriteJson(this, json);

    /// <summary>The volume is 1 in dimension 0 and 2 in dimension 1, and gains the factor 2π/n from n − 2 to n.</summary>
    private static RationalBounds UnitBallVolume(int n)
    {
        if (n < 2)
        {
            return new(n + 1, n + 1);
        }

        // Math.PI is just below π, and the next double above it.
        (Rational lower, Rational upper) = UnitBallVolume(n - 2);
        return new(2 * Rational.FromDouble(Math.PI) * lower / n, 2 * Rational.FromDouble(Math.BitIncrement(Math.PI)) * upper / n);
    }

    private static double[] Round(ImmutableArray<CertifiedNumber> vector) => [.. vector.Select(number => number.ToDouble())];

    /// <summary>An orthonormal basis of determinant 1 that ends with the axis.</summary>
    private double[][] Frame()
    {
        double[] axis = Round(Cylinder.Direction);
        if (axis.Length <= 3)
        {
            (Vec3 first, Vec3 second) = Vec3.From(axis).Perpendiculars();
            return axis.Length == 2 ? [[axis[1], -axis[0]], axis] : [first.ToArray(), second.ToArray(), axis];
        }

        // A reflection takes the last unit vector to −sign·axis. Turning one column round makes it a rotation.
        double sign = axis[^1] < 0 ? -1 : 1;
        double[] mirror = Doubles.Unit([.. axis[..^1], axis[^1] + sign]);
        double[][] columns = Array.ConvertAll(mirror, entry => Doubles.Times(-2 * entry, mirror));
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i][i] += 1;
        }

        return [Doubles.Times(sign, columns[0]), .. columns[1..^1], axis];
    }

    private ImmutableArray<double> End(double side) =>
        [.. Round(Cylinder.Point).Zip(Round(Cylinder.Direction), (centre, along) => centre + (side * Length.ToDouble() * along))];
}
