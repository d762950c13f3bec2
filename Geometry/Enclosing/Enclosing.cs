using System.Diagnostics;

namespace Radii.Geometry;

/// <summary>Finds the smallest cylinder round a point cloud.</summary>
public static class Enclosing
{
    /// <summary>
    /// The cylinder of least radius or volume that contains every point, with a proven lower bound. In the plane it is the
    /// thinnest strip or the smallest rectangle. A tetrahedron is solved exactly.
    /// </summary>
    /// <exception cref="InputException">The points are not of the plane or of space, or the request does not fit them.</exception>
    public static EnclosingCylinder Enclose(this PointCloud points, EncloseRequest? request = null, ComputeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(points);
        long started = Stopwatch.GetTimestamp();
        (request ??= new()).Validate(points.Dimension);
        options ??= ComputeOptions.Default;
        ExactVec3? axis = request.Axis.IsDefaultOrEmpty || request.WithinDegrees >= 90 ? null : ExactVec3.From(request.Axis);
        var local = new LocalCloud(points, axis, options);
        EnclosingCylinder found = (axis is null ? Collinear(local, request.Minimize) : null)
            ?? (axis is null && request.Minimize == EncloseGoal.Radius ? TetrahedronEnclosing.Solve(local, options) : null)
            ?? Search(local, axis, request, started, options);
        return found.Against(request);
    }

    /// <summary>The result for points on a line, as far as double-double can tell; otherwise null.</summary>
    private static EnclosingCylinder? Collinear(LocalCloud local, EncloseGoal goal)
    {
        if (local.Extent.OffAxis > 1e-14)
        {
            return null;
        }

        ExactVec3 start = local.Exact(local.Diameter.First), chord = local.Exact(local.Diameter.Second) - start;
        var line = new PrintedCylinder(local, new(start, chord != default ? chord : local.WorldLine(default, new(0, 0, 1)).Direction), 0, keepDirection: true);
        return (line.Radius.Upper / local.Unit).ToDouble() <= 2 * local.DistanceError(1e-15) ? line.Report(goal, 0, proven: true) : null;
    }

    private static EnclosingCylinder Search(LocalCloud local, ExactVec3? axis, EncloseRequest request, long started, ComputeOptions options)
    {
        bool planar = local.Cloud.Dimension == 2, volume = request.Minimize == EncloseGoal.Volume;
        var objective = new Objective(volume, volume && !planar ? 2 : 1);

        // A flat cloud is no thinner than its shadow in its plane, whose best axis lies in that plane, and the cloud is
        // thicker than the shadow only to second order. This spares a disc the search of a whole sphere of near ties.
        (int left, int right) = local.Points.Extremes(new(1, 0, 0));
        double thickness = local.Extent.Y + local.DistanceError(0);
        bool flat = !planar && !volume && axis is null && 32 * thickness <= Math.Sqrt(request.Tolerance) * (local.Points[right].X - local.Points[left].X);

        // Either side of a rectangle can be its axis, so a little over 45° each way from the cloud's length is enough.
        double reach = planar && volume ? 0.42 : 1;
        DirectionCone cone = axis is { } wanted ? DirectionCone.Around(local, wanted, request.WithinDegrees, planar) : new(reach, reach, planar || flat);

        // Half the tolerance is left for rounding the axis to decimals.
        var search = new AxisSearch(local, cone, objective, options);
        double lower = search.Run(request.Tolerance / 2, started, request.TimeLimit);
        lower = flat ? (((Interval)lower).Square() - ((Interval)thickness).Square()).Sqrt().Lower : lower;

        ExactVec3? plain = axis is not null && cone.Inner == 0 ? axis
            : PlainDirection(local.WorldLine(default, search.Best.Direction).Direction.RoundUnit()) is { } near && search.TryPrefer(local.LocalDirection(near)) ? near
            : null;
        Section best = search.Best;
        ExactLine line = local.WorldLine(best.Axis.Point, best.Direction);

        // The rounding of the direction must stay between the narrower cone and the true one.
        int digits = CertifiedNumber.DefaultDigits + (plain is null && axis is not null ? (int)Math.Max(0, -Math.Log10(cone.Inner)) : 0);
        var printed = new PrintedCylinder(local, line with { Direction = plain ?? line.Direction }, best.Radius, plain is not null, digits);
        double upper = objective.Of((printed.Radius.Upper / local.Unit).ToDouble(), (printed.Length.Upper / local.Unit).ToDouble());
        Rational bound = lower > 0 ? Rational.FromDouble(lower) * local.Unit.Pow(volume ? local.Cloud.Dimension : 1) : 0;

        // An optimum at or near zero has no relative gap to speak of. Rounding excuses a gap only if it is small beside the cloud.
        double size = (local.Points[local.Diameter.Second] - local.Points[local.Diameter.First]).Length;
        double excused = Math.Min(2 * search.Resolution, EncloseRequest.LeastTolerance * objective.Of(size, size));
        return printed.Report(request.Minimize, bound, proven: upper - lower <= (request.Tolerance * upper) + excused);
    }

    /// <summary>A short integer vector along a unit vector, if one is very near. The optimum of a designed part tends to lie exactly on one.</summary>
    private static ExactVec3? PlainDirection(Vec3 direction)
    {
        for (int largest = 1; largest <= 12; largest++)
        {
            Vec3 scaled = largest / direction.Magnitude * direction, whole = new(Math.Round(scaled.X), Math.Round(scaled.Y), Math.Round(scaled.Z));
            if ((scaled - whole).Magnitude < 1e-6)
            {
                return ExactVec3.From(whole);
            }
        }

        return null;
    }
}
