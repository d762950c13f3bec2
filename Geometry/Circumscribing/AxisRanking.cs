namespace Radii.Geometry;

/// <summary>Orders measured cylinders by radius, in a way that does not depend on how they were found.</summary>
internal static class AxisRanking
{
    /// <summary>
    /// The places of the cylinders by increasing radius, in groups whose radii agree beyond the digits asked for. Each group
    /// runs down from its lexicographically greatest direction.
    /// </summary>
    public static IEnumerable<List<int>> Groups(MeasuredAxis[] measured)
    {
        List<int> group = [];
        foreach (int place in Enumerable.Range(0, measured.Length).OrderBy(i => measured[i].Radius.Midpoint))
        {
            if (group.Count > 0 && !Ties(measured[place], measured[group[^1]]))
            {
                yield return ByDirection(group);
                group = [];
            }

            group.Add(place);
        }

        if (group.Count > 0)
        {
            yield return ByDirection(group);
        }

        List<int> ByDirection(List<int> tied) =>
            [.. tied.OrderByDescending(i => measured[i], Comparer<MeasuredAxis>.Create(CompareDirections))];
    }

    /// <summary>The smallest of some cylinders. Of those that tie, closed forms tell the least; otherwise the bounds cover them all.</summary>
    public static Cylinder Least(MeasuredAxis[] measured)
    {
        MeasuredAxis[] tied = FirstGroup(measured);
        if (tied.Length == 1)
        {
            return tied[0].ToCylinder();
        }

        ExactCylinder[] exact = [.. tied.Select(axis => axis.FindExact()).TakeWhile(form => form is not null).OfType<ExactCylinder>()];
        if (exact.Length < tied.Length)
        {
            return tied[0].ToCylinder(exact.FirstOrDefault(), tied.Min(axis => axis.Radius.Lower));
        }

        int least = Enumerable.Range(0, tied.Length).MinBy(i => exact[i].SquaredRadius());
        return tied[least].ToCylinder(exact[least]);
    }

    /// <summary>One of the smallest, in closed form if possible, with the bounds of its radius widened down to a lower bound.</summary>
    public static Cylinder LeastAbove(MeasuredAxis[] measured, Rational lower)
    {
        MeasuredAxis[] tied = FirstGroup(measured);
        foreach (MeasuredAxis axis in tied)
        {
            if (axis.FindExact() is { } exact)
            {
                return axis.ToCylinder(exact, lower);
            }
        }

        return tied[0].ToCylinder(null, lower);
    }

    private static MeasuredAxis[] FirstGroup(MeasuredAxis[] measured) =>
        measured.Length == 1 ? measured : [.. Groups(measured).First().Select(place => measured[place])];

    private static bool Ties(MeasuredAxis left, MeasuredAxis right) =>
        (left.Radius - right.Radius).AbsLower <= left.Radius.AbsUpper.Scale(-left.Accuracy);

    private static int CompareDirections(MeasuredAxis left, MeasuredAxis right)
    {
        int order = 0;
        for (int j = 0; j < left.Direction.Length && order == 0; j++)
        {
            order = (left.Direction[j] - right.Direction[j]).Sign;
        }

        return order;
    }
}
