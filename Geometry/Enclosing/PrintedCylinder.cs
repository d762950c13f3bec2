namespace Radii.Geometry;

/// <summary>
/// An axis rounded to decimals, and the radius and length that this rounded axis needs. They are measured last, so what
/// is printed contains every point whatever the search did.
/// </summary>
internal sealed class PrintedCylinder
{
    /// <summary>Up to this many distinct points that may be extreme are measured exactly; more, with the error of doubles.</summary>
    private const int MaxExact = 256;

    /// <summary>The same, for a radius or length that may be exactly zero, which is worth more trouble.</summary>
    private const int MaxExactAtZero = 10_000;

    private PrintedCylinder()
    {
    }

    public required PointCloud Cloud { get; init; }

    /// <summary>The axis. Its point is the centre.</summary>
    public required ExactLine Axis { get; init; }

    /// <summary>The decimal places of the axis.</summary>
    public required (int Direction, int Point) Places { get; init; }

    public required RationalBounds Radius { get; init; }

    public required RationalBounds Length { get; init; }

    public required ImmutableArray<int> Contacts { get; init; }

    /// <summary>Rounds an axis and measures the cloud against it.</summary>
    /// <param name="local">The cloud.</param>
    /// <param name="line">The axis.</param>
    /// <param name="localRadius">About the radius, in local units; the rounding is made small against it.</param>
    /// <param name="keepDirection">Whether the decimals must be exactly parallel to the line.</param>
    /// <param name="digits">The least number of decimal places of the direction.</param>
    public static PrintedCylinder Measure(
        LocalCloud local, ExactLine line, double localRadius, bool keepDirection, int digits = CertifiedNumber.DefaultDigits)
    {
        // An error in the direction is levered by the length, so a needle needs more places.
        double logRadius = Math.Log10(Math.Max(localRadius, 1e-30));
        int leveredPlaces = digits + (int)Math.Max(0, Math.Log10(local.Extent.Length) - logRadius - 1);
        (Rational[] decimals, int directionPlaces) = keepDirection
            ? DecimalVector.Parallel(line.Direction.ToArray(), digits)
            : (DecimalVector.Nearest(line.Direction.ToArray(), leveredPlaces), leveredPlaces);
        var direction = ExactVec3.From(decimals);
        line = line with { Direction = direction };
        Vec3 localDirection = local.LocalDirection(direction);

        // The centre is halfway between the extreme heights, and is rounded to the last digit of the radius.
        (Rational low, Rational high, Rational lengthError) = Heights(local, line, localDirection);
        int pointPlaces = digits - 1 - (int)Math.Floor(logRadius + DecimalVector.Log10(local.Unit));
        Rational[] centre = DecimalVector.Round(line.At((low + high) / 2).ToArray(), pointPlaces);
        var axis = new ExactLine(ExactVec3.From(centre), direction);

        // Rounding moved the centre, so the length is twice the reach to the farther end.
        Rational centreHeight = line.Height(axis.Point);
        Rational reach = Rational.Max(high - centreHeight, centreHeight - low);
        var length = RationalBounds.Sqrt(4 * reach * reach * direction.LengthSquared, digits);

        (RationalBounds radius, ImmutableArray<int> contacts) = Distances(local, axis, localDirection, digits);
        return new()
        {
            Cloud = local.Cloud,
            Axis = axis,
            Places = (directionPlaces, pointPlaces),
            Radius = radius,
            Length = new(Rational.Max(0, length.Lower - lengthError), length.Upper + lengthError),
            Contacts = contacts,
        };
    }

    /// <summary>The result, with a bound on all cylinders in place of this one's own lower bound on the goal.</summary>
    /// <param name="request">What was asked.</param>
    /// <param name="lowerBound">No allowed cylinder has a smaller radius, or for the volume a smaller radiusⁿ⁻¹·length.</param>
    /// <param name="isLeast">The proof that this cylinder is near enough to that bound; null if there is none.</param>
    /// <param name="exactRadius">The closed form of the least radius, if it is known.</param>
    /// <param name="tetrahedron">The case of a tetrahedron.</param>
    public EnclosingCylinder ToResult(
        EncloseRequest request, Rational lowerBound, Proof? isLeast, string? exactRadius = null, TetrahedronCase? tetrahedron = null)
    {
        int n = Cloud.Dimension;
        bool wantsVolume = request.Minimize == EncloseGoal.Volume;
        var cylinder = new Cylinder(
            new(wantsVolume ? Radius.Lower : lowerBound, Radius.Upper, exact: exactRadius) { AttainsUpper = true },
            DecimalVector.UnitComponents(Axis.Direction.ToArray(), Places.Direction).Take(n),
            DecimalVector.ExactComponents(Axis.Point.ToArray(), Places.Point).Take(n));

        Rational leastProduct = wantsVolume ? lowerBound : Radius.Lower.Pow(n - 1) * Length.Lower;
        Rational greatestProduct = Radius.Upper.Pow(n - 1) * Length.Upper;
        return new(Cloud, request, cylinder, Length, new(leastProduct, greatestProduct), Contacts)
        {
            Proof = Proof.All(Proof.By("every point measured against the printed axis"), isLeast),
            Tilt = Tilt(request),
            Case = tetrahedron,
        };
    }

    /// <summary>The least and greatest height along a line, and a length that the true extent is within of theirs.</summary>
    private static (Rational Low, Rational High, Rational Error) Heights(LocalCloud local, ExactLine line, Vec3 localDirection)
    {
        PointSet points = local.Points;
        (int lowest, int highest) = points.Extremes(localDirection);
        Rational low = line.Height(local.Exact(lowest));
        Rational high = line.Height(local.Exact(highest));

        // A point whose computed height is farther than the error from both ends is not extreme.
        double safeLow = points[lowest].Dot(localDirection) + local.HeightError;
        double safeHigh = points[highest].Dot(localDirection) - local.HeightError;
        List<int> nearEnds = points.Outside(localDirection, safeLow, safeHigh);
        if (FewEnough(local.Cloud, nearEnds, nearZero: safeHigh <= safeLow) is not { } few)
        {
            return (low, high, local.WorldLength(2 * local.HeightError));
        }

        foreach (int index in few)
        {
            Rational height = line.Height(local.Exact(index));
            low = Rational.Min(low, height);
            high = Rational.Max(high, height);
        }

        return (low, high, 0);
    }

    /// <summary>Bounds on the greatest distance from an axis, and the points that nearly have it.</summary>
    private static (RationalBounds Radius, ImmutableArray<int> Contacts) Distances(
        LocalCloud local, ExactLine axis, Vec3 localDirection, int digits)
    {
        var line = RoundedLine.Through(local.LocalPoint(axis.Point), localDirection);
        double error = local.DistanceError(localDirection.OffAxis);
        double radius = Math.Sqrt(line.DistanceSquared(local.Points[local.Points.Farthest(line, -1)]));

        // Each computed distance is within the error of the true one. So the point that is truly farthest seems
        // at most twice the error inside.
        IEnumerable<int> nearSurface = Beyond(radius - (2 * error));
        RationalBounds bounds = FewEnough(local.Cloud, nearSurface, nearZero: radius <= 2 * error) is { } few
            ? RationalBounds.Sqrt(few.Select(index => axis.DistanceSquared(local.Exact(index))).Aggregate(Rational.Max), digits)
            : new(local.WorldLength(Math.Max(0, radius - error)), local.WorldLength(radius + error));

        IEnumerable<int> touching = Beyond((radius * (1 - PrintedFlat.ContactDepth)) - (2 * error));
        return (bounds, [.. local.Cloud.Distinct(touching, EnclosingCylinder.MaxContacts)]);

        IEnumerable<int> Beyond(double distance) => local.Points.Beyond(line, distance > 0 ? distance * distance : -1);
    }

    /// <summary>The points that may be extreme, or null if they are too many to measure exactly.</summary>
    private static IEnumerable<int>? FewEnough(PointCloud cloud, IEnumerable<int> candidates, bool nearZero)
    {
        if (nearZero && cloud.Count <= MaxExactAtZero)
        {
            return candidates;
        }

        List<int> distinct = cloud.Distinct(candidates, MaxExact);
        return distinct.Count < MaxExact ? distinct : null;
    }

    /// <summary>The angle in degrees to the requested axis. It is inside the cone, so any excess comes from rounding.</summary>
    private double? Tilt(EncloseRequest request) => request.Axis.IsDefaultOrEmpty
        ? null
        : Math.Min(Axis.DegreesTo(ExactVec3.From(request.Axis)), request.WithinDegrees);
}
