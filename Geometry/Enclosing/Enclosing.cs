namespace Radii.Geometry;

/// <summary>Finds the smallest cylinder round a point cloud.</summary>
public static class Enclosing
{
    /// <summary>A cloud that is thicker than this, in local units, is not tested for lying on a line.</summary>
    private const double ThickestLine = 1e-14;

    /// <summary>The sine of the angle between such a line and the local z axis, for its rounding error.</summary>
    private const double LineSine = 1e-15;

    /// <summary>
    /// The cylinder of least radius or volume that contains every point, with a proven lower bound. In the plane it is the
    /// thinnest strip or the smallest rectangle. A tetrahedron is solved exactly. Beyond three dimensions only the radius is
    /// minimised, for a free or a fixed axis.
    /// </summary>
    /// <exception cref="InputException">The points have only one coordinate, or the request does not fit them.</exception>
    public static EnclosingCylinder Enclose(this PointCloud points, EncloseRequest? request = null, ComputeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(points);
        request ??= new();
        options ??= ComputeOptions.Default;
        request.Validate(points.Dimension);
        var limit = SearchLimit.FromNow(request.TimeLimit, request.Stop);
        if (points.Dimension > 3)
        {
            return HigherEnclosing.Solve(points, request, limit, options);
        }

        var local = LocalCloud.Of(points, request.ConeAxis, options);

        // Cheapest first. Each but the last gives null if it does not apply.
        return OnOneLine(local, request)
            ?? TetrahedronEnclosing.Solve(local, request, options)
            ?? new SearchedEnclosing(local, request).Solve(limit, options);
    }

    /// <summary>The result for points on a line, as far as double-double can tell, if any direction is allowed.</summary>
    private static EnclosingCylinder? OnOneLine(LocalCloud local, EncloseRequest request)
    {
        if (request.ConeAxis is not null || local.Extent.OffAxis > ThickestLine)
        {
            return null;
        }

        ExactVec3 start = local.Exact(local.FarPair.First);
        ExactVec3 chord = local.Exact(local.FarPair.Second) - start;
        ExactVec3 direction = chord != default ? chord : local.WorldLine(default, new(0, 0, 1)).Direction;
        var printed = PrintedCylinder.Measure(local, new(start, direction), localRadius: 0, keepDirection: true);
        if (local.LocalLength(printed.Radius.Upper) > 2 * local.DistanceError(LineSine))
        {
            return null;
        }

        // No cylinder is below 0, and this one is within rounding of that.
        return printed.ToResult(request, lowerBound: 0, Proof.By("the points lie on one line, to within rounding"));
    }
}
