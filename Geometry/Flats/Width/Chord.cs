namespace Radii.Geometry;

/// <summary>The vector between two points of a cloud.</summary>
/// <param name="cloud">The cloud.</param>
/// <param name="from">The index of its start.</param>
/// <param name="to">The index of its end.</param>
internal sealed class Chord(FineCloud cloud, int from, int to)
{
    /// <summary>Its local coordinates.</summary>
    public Interval[] Local { get; } = Enclose(cloud, from, to);

    /// <summary>Its coordinates in the world.</summary>
    public Rational[] Exact => field ??= cloud.Chord(from, to);

    private static Interval[] Enclose(FineCloud cloud, int from, int to)
    {
        int n = cloud.Dimension;
        var errors = new Interval(-2 * cloud.RoundingError, 2 * cloud.RoundingError);
        var local = new Interval[n];
        for (int axis = 0; axis < n; axis++)
        {
            local[axis] = (Interval)cloud.Rounded[(to * n) + axis] - cloud.Rounded[(from * n) + axis] + errors;
        }

        return local;
    }
}
