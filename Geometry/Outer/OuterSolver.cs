namespace Radii.Geometry;

/// <summary>Finds the outer radii of a point cloud: its width, its smallest cylinder and ball, and all between.</summary>
public static class OuterSolver
{
    /// <summary>
    /// The outer j-radius for one j or for all, each with its flat and a proven lower bound. The width and the ball
    /// are exact. The points may have any dimension, and need not span their space.
    /// </summary>
    /// <exception cref="InputException">The request does not fit the points.</exception>
    public static OuterRadii Outer(this PointCloud points, OuterRequest? request = null, ComputeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(points);
        request ??= new();
        options ??= ComputeOptions.Default;
        int n = points.Dimension;
        request.Validate(n);
        var limit = SearchLimit.FromNow(request.TimeLimit, request.Stop);
        var hull = AffineHull.Of(FineCloud.Of(points, options));

        // The quick ones come first, and leave their share of the time to the others.
        int[] wanted = request.J is { } only ? [only] : [.. Enumerable.Range(1, n).OrderBy(j => Math.Min(j - 0.5, n - j))];
        OuterRadius[] radii = [.. wanted.Select((j, done) =>
            Solve(hull, n - j, request.Tolerance, limit.Share(wanted.Length - done), options))];
        return new(points, [.. radii.OrderBy(radius => radius.J)]);
    }

    private static OuterRadius Solve(
        AffineHull hull, int dimension, double tolerance, SearchLimit limit, ComputeOptions options)
    {
        bool isCylinderInSpace = hull is { Dimension: 3, Cloud.Dimension: 3 } && dimension == 1;
        PrintedFlat printed = (isCylinderInSpace ? CylinderInSpace(hull.Cloud.Points, tolerance, limit, options) : null)
            ?? AnyFlat(hull, dimension, tolerance, limit, options);

        // Adding zero turns −0 into 0.
        return new(hull.Cloud.Points, printed)
        {
            Normals = [.. printed.Flat.Normals().Select(normal =>
                ExactFlat.RoundUnit(normal).Select(x => x + 0.0).ToImmutableArray())],
        };
    }

    private static PrintedFlat AnyFlat(
        AffineHull hull, int dimension, double tolerance, SearchLimit limit, ComputeOptions options)
    {
        FoundFlat found = LeastFlat.Find(hull, dimension, tolerance, limit, options);
        return PrintedFlat.Measure(hull.Cloud, found with { Flat = PrintedFlat.Centred(hull.Cloud, found.Flat) }, tolerance);
    }

    /// <summary>Null for a cloud so thin that the enclosing solver excuses a wider gap as the rounding of its input.</summary>
    private static PrintedFlat? CylinderInSpace(
        PointCloud points, double tolerance, SearchLimit limit, ComputeOptions options)
    {
        var request = new EncloseRequest { Tolerance = tolerance, TimeLimit = limit.Left, Stop = limit.Stop };
        EnclosingCylinder found = points.Enclose(request, options);
        Cylinder cylinder = found.Cylinder;
        (Rational lower, Rational upper) = (cylinder.Radius.Lower, cylinder.Radius.Upper);
        if (found.Proven && upper - lower > Rational.FromDouble(tolerance) * upper)
        {
            return null;
        }

        ExactFlat axis = ExactFlat.At(cylinder.Point.Select(x => x.Value)).Along([.. cylinder.Direction.Select(x => x.Value)]);
        return new(axis, cylinder.Point, [cylinder.Direction], cylinder.Radius, found.Contacts, found.Proof);
    }
}
