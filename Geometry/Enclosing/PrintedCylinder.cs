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

    private readonly LocalCloud local;
    private readonly ExactLine axis;
    private readonly int directionPlaces, pointPlaces;

    /// <summary>Rounds an axis and measures the cloud against it.</summary>
    /// <param name="frame">The cloud.</param>
    /// <param name="line">The axis.</param>
    /// <param name="radius">About the local radius; the rounding is made small against it.</param>
    /// <param name="keepDirection">Whether the decimals must be exactly parallel to the line.</param>
    /// <param name="digits">The least number of decimal places of the direction.</param>
    public PrintedCylinder(LocalCloud local, ExactLine line, double radius, bool keepDirection, int digits = CertifiedNumber.DefaultDigits)
    {
        this.local = local;
        double size = Math.Log10(Math.Max(radius, 1e-30)), unit = BigInteger.Log10(local.Unit.Numerator) - BigInteger.Log10(local.Unit.Denominator);
        directionPlaces = keepDirection ? digits : digits + (int)Math.Max(0, Math.Log10(local.Extent.Length) - size - 1);
        pointPlaces = digits - 1 - (int)Math.Floor(size + unit);

        // Of the two signs, the one whose largest component is positive.
        ExactVec3 direction = line.Direction.Magnitude.Inverse() * line.Direction;
        direction = direction.X.IsOne || direction.Y.IsOne || direction.Z.IsOne ? direction : -1 * direction;
        if (keepDirection)
        {
            Rational whole = Rational.CommonDenominator(direction.ToArray());
            directionPlaces += (int)Math.Ceiling(BigInteger.Log10(whole.Numerator));
            direction = whole * direction;
            direction = Round(Root(direction.LengthSquared.Inverse(), digits).Lower, directionPlaces) * direction;
        }
        else
        {
            direction = (Root(direction.LengthSquared.Inverse(), directionPlaces).Lower * direction).Map(value => Round(value, directionPlaces));
        }

        axis = line with { Direction = direction };
        Vec3 along = local.LocalDirection(direction);
        (Rational low, Rational high, Rational doubt) = Heights(along);
        ExactVec3 centre = axis.At((low + high) / 2).Map(value => Round(value, pointPlaces));
        Rational shift = axis.Height(centre), reach = Rational.Max(high - shift, shift - low);
        axis = axis with { Point = centre };
        (Rational shortest, Rational longest) = Root(4 * reach * reach * direction.LengthSquared, digits);
        Length = (Rational.Max(0, shortest - doubt), longest + doubt);
        (Radius, Contacts) = Measure(RoundedLine.Through(local.LocalPoint(centre), along), local.DistanceError(along.OffAxis), digits);
    }

    public (Rational Lower, Rational Upper) Radius { get; }

    public (Rational Lower, Rational Upper) Length { get; }

    public ImmutableArray<int> Contacts { get; }

    /// <summary>Bounds on a square root that agree to more than the given digits, and wholly if it is a fraction.</summary>
    public static (Rational Lower, Rational Upper) Root(Rational square, int digits)
    {
        BigInteger product = square.Numerator * square.Denominator;
        int shift = (int)Math.Max(0, (4 * digits) + 16 - (product.GetBitLength() / 2));
        BigInteger scaled = product << (2 * shift), root = IntegerRoots.Sqrt(scaled), denominator = square.Denominator << shift;
        return (new(root, denominator), new(root * root == scaled ? root : root + 1, denominator));
    }

    /// <summary>The result, with a proven lower bound on the goal in place of this cylinder's own.</summary>
    public EnclosingCylinder Report(EncloseGoal goal, Rational lower, bool proven, string? exactRadius = null, TetrahedronCase? tetrahedron = null)
    {
        int dimension = local.Cloud.Dimension;
        (Rational shortest, Rational longest) = Root(axis.Direction.LengthSquared.Inverse(), directionPlaces);
        CertifiedNumber radius = Attained(goal == EncloseGoal.Radius ? lower : Radius.Lower, Radius.Upper, exactRadius);
        Rational volume = goal == EncloseGoal.Volume ? lower : Radius.Lower.Pow(dimension - 1) * Length.Lower;
        return new(
            new(radius, axis.Direction.ToArray()[..dimension].Select(Component), axis.Point.ToArray()[..dimension].Select(value => Decimal(value, 0, pointPlaces))),
            Attained(Length.Lower, Length.Upper),
            Attained(VolumeOf(volume, roundUp: false), VolumeOf(Radius.Upper.Pow(dimension - 1) * Length.Upper, roundUp: true)))
        { Proven = proven, Contacts = Contacts, Case = tetrahedron };

        // The value is the decimal itself, and the bounds reach to the component of the true unit vector.
        CertifiedNumber Component(Rational value) => Decimal(value, value.Abs() * Rational.Max(longest - 1, 1 - shortest), directionPlaces);

        static CertifiedNumber Attained(Rational lower, Rational upper, string? exact = null) => new(lower, upper, exact: exact) { AttainsUpper = true };
    }

    /// <summary>A decimal with all its digits, which are its own closed form if there is no spread.</summary>
    private static CertifiedNumber Decimal(Rational value, Rational spread, int places)
    {
        int digits = Math.Max(CertifiedNumber.DefaultDigits, (value.Abs() * ((Rational)10).Pow(places)).ToString().Length);
        return new(value - spread, value + spread, digits, spread.IsZero ? new CertifiedNumber(value, value, digits).ValueText : null);
    }

    private static Rational Round(Rational value, int places)
    {
        Rational power = ((Rational)10).Pow(places);
        return ((value * power) + new Rational(1, 2)).Floor() / power;
    }

    /// <summary>The volume or area, from the objective that the search uses for it. Math.PI is just below π.</summary>
    private Rational VolumeOf(Rational product, bool roundUp) =>
        product * Rational.FromDouble(local.Cloud.Dimension == 2 ? 2 : roundUp ? Math.BitIncrement(Math.PI) : Math.PI);

    /// <summary>The least and greatest height over the axis point, and a length that the true extent is within of theirs.</summary>
    private (Rational Low, Rational High, Rational Doubt) Heights(Vec3 along)
    {
        PointSet points = local.Points;
        (int lowest, int highest) = points.Extremes(along);
        double low = points[lowest].Dot(along) + local.HeightError, high = points[highest].Dot(along) - local.HeightError;
        IEnumerable<int>? ends = FewEnough(points.Outside(along, low, high), nearZero: high <= low);
        Rational least = axis.Height(local.Exact(lowest)), most = axis.Height(local.Exact(highest));
        foreach (int index in ends ?? [])
        {
            Rational height = axis.Height(local.Exact(index));
            (least, most) = (Rational.Min(least, height), Rational.Max(most, height));
        }

        return (least, most, ends is not null ? 0 : Rational.FromDouble(2 * local.HeightError) * local.Unit);
    }

    private ((Rational Lower, Rational Upper) Radius, ImmutableArray<int> Contacts) Measure(RoundedLine view, double error, int digits)
    {
        double radius = Math.Sqrt(view.DistanceSquared(local.Points[local.Points.Farthest(view, -1)]));
        (Rational, Rational) bounds = FewEnough(Beyond(radius - (2 * error)), nearZero: radius <= 2 * error) is { } outermost
            ? Root(outermost.Select(index => axis.DistanceSquared(local.Exact(index))).Aggregate(Rational.Max), digits)
            : (Rational.FromDouble(Math.Max(0, radius - error)) * local.Unit, Rational.FromDouble(radius + error) * local.Unit);
        return (bounds, [.. local.Cloud.Distinct(Beyond((radius * (1 - 1e-9)) - (2 * error)), EnclosingCylinder.MaxContacts)]);

        IEnumerable<int> Beyond(double distance) => local.Points.Beyond(view, distance > 0 ? distance * distance : -1);
    }

    /// <summary>The points that may be extreme, or null if they are too many to measure exactly.</summary>
    private IEnumerable<int>? FewEnough(IEnumerable<int> candidates, bool nearZero) => nearZero && local.Cloud.Count <= MaxExactAtZero
        ? candidates
        : local.Cloud.Distinct(candidates, MaxExact) is { Count: < MaxExact } few ? few : null;
}
