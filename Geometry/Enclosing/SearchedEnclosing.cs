namespace Radii.Geometry;

/// <summary>The smallest cylinder round any cloud: search the directions, round the best axis, and compare the bounds.</summary>
internal sealed class SearchedEnclosing(LocalCloud local, EncloseRequest request)
{
    /// <summary>
    /// The tangent of half of a little over 45°. Either side of a rectangle can be its axis, so that angle each way
    /// from the cloud's length is enough.
    /// </summary>
    private const double RectangleReach = 0.42;

    /// <summary>The largest component of an integer direction that is tried in place of the one found.</summary>
    private const int LargestPlainComponent = 12;

    private bool IsPlanar => local.Cloud.Dimension == 2;

    private bool WantsVolume => request.Minimize == EncloseGoal.Volume;

    private Objective Objective => new(WantsVolume, WantsVolume && !IsPlanar ? 2 : 1);

    /// <summary>No point is farther than this from the local plane y = 0.</summary>
    private double HalfThickness => local.Extent.Y + local.DistanceError(0);

    /// <summary>The best cylinder that is found before the limit.</summary>
    public EnclosingCylinder Solve(SearchLimit limit, ComputeOptions options)
    {
        bool flat = IsFlat();
        DirectionCone cone = AllowedDirections(flat);
        var search = AxisSearch.Start(local, cone, Objective, options);

        // Half the tolerance is left for rounding the axis to decimals.
        double lower = search.Run(request.Tolerance / 2, limit);
        if (flat)
        {
            // Only axes in the plane were searched. Among them is the best one for the cloud's projection, which is
            // no thicker than the cloud. Lifting the points back adds at most h² to its squared radius.
            Interval squared = ((Interval)lower).Square() - ((Interval)HalfThickness).Square();
            lower = squared.Sqrt().Lower;
        }

        PrintedCylinder printed = Print(search, cone);
        Rational unit = local.Unit.Pow(WantsVolume ? local.Cloud.Dimension : 1);
        Rational lowerBound = lower > 0 ? Rational.FromDouble(lower) * unit : 0;
        return printed.ToResult(request, lowerBound, CompareBounds(lower, printed, search.Resolution));
    }

    /// <summary>A short integer vector along a unit vector, if one is very near. The optimum of a designed part tends to be one.</summary>
    private static ExactVec3? NearbyIntegerDirection(Vec3 direction)
    {
        for (int largest = 1; largest <= LargestPlainComponent; largest++)
        {
            Vec3 scaled = largest / direction.Magnitude * direction;
            var whole = new Vec3(Math.Round(scaled.X), Math.Round(scaled.Y), Math.Round(scaled.Z));
            if ((scaled - whole).Magnitude < 1e-6)
            {
                return ExactVec3.From(whole);
            }
        }

        return null;
    }

    /// <summary>
    /// Whether the squared thickness is so far below the tolerance that only axes in the cloud's plane need be searched.
    /// This spares a disc a whole sphere of near ties.
    /// </summary>
    private bool IsFlat()
    {
        if (IsPlanar || WantsVolume || request.ConeAxis is not null)
        {
            return false;
        }

        (int left, int right) = local.Points.Extremes(new(1, 0, 0));
        double width = local.Points[right].X - local.Points[left].X;
        return 32 * HalfThickness <= Math.Sqrt(request.Tolerance) * width;
    }

    private DirectionCone AllowedDirections(bool flat)
    {
        if (request.ConeAxis is { } axis)
        {
            return DirectionCone.Around(local, axis, request.WithinDegrees, IsPlanar);
        }

        double reach = IsPlanar && WantsVolume ? RectangleReach : 1;
        return new(reach, reach, InPlane: IsPlanar || flat);
    }

    /// <summary>Rounds the best axis to decimals, and measures the cloud against it.</summary>
    private PrintedCylinder Print(AxisSearch search, DirectionCone cone)
    {
        ExactVec3? exactDirection = ExactDirection(search, cone);
        Section best = search.Best;
        ExactLine line = local.WorldLine(best.Axis.Point, best.Direction);
        if (exactDirection is { } direction)
        {
            return PrintedCylinder.Measure(local, line with { Direction = direction }, best.Radius, keepDirection: true);
        }

        // The rounding of the direction must stay between the narrower cone and the true one.
        int extraDigits = request.ConeAxis is null ? 0 : (int)Math.Max(0, -Math.Log10(cone.Inner));
        return PrintedCylinder.Measure(local, line, best.Radius, keepDirection: false, CertifiedNumber.DefaultDigits + extraDigits);
    }

    /// <summary>The fixed axis, or an integer direction that the search accepts as its best; otherwise null.</summary>
    private ExactVec3? ExactDirection(AxisSearch search, DirectionCone cone)
    {
        if (request.ConeAxis is { } axis && cone.Inner == 0)
        {
            return axis;
        }

        Vec3 found = local.WorldLine(default, search.Best.Direction).Direction.RoundUnit();
        return NearbyIntegerDirection(found) is { } near && search.TryPrefer(local.LocalDirection(near)) ? near : null;
    }

    /// <summary>The proof that the printed cylinder is least, if it is near enough to the lower bound.</summary>
    private Proof? CompareBounds(double lower, PrintedCylinder printed, double resolution)
    {
        double upper = Objective.Of(local.LocalLength(printed.Radius.Upper), local.LocalLength(printed.Length.Upper));
        double gap = upper - lower;
        double tolerated = request.Tolerance * upper;
        if (gap <= tolerated)
        {
            return Proof.By("the bounds meet, by branch and bound");
        }

        // An optimum at or near zero has no relative gap to speak of. Rounding excuses a gap only if it is small
        // beside the cloud.
        double size = (local.Points[local.FarPair.Second] - local.Points[local.FarPair.First]).Length;
        double smallBesideCloud = EncloseRequest.LeastTolerance * Objective.Of(size, size);
        double excused = Math.Min(2 * resolution, smallBesideCloud);
        return gap <= tolerated + excused ? Proof.By("the bounds meet to within rounding, by branch and bound") : null;
    }
}
