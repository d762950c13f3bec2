using System.Globalization;

namespace Radii.Geometry;

/// <summary>
/// Columns whose names say that they hold one vector, such as <c>Meas X</c>, <c>Meas Y</c> and <c>Meas Z</c>.
/// </summary>
/// <param name="Columns">The columns, from 0, in the order of the coordinates.</param>
/// <param name="Role">What their names say of the vector.</param>
internal sealed record AxisSet(int[] Columns, ColumnRole Role)
{
    /// <summary>Every set of a header, the fittest first.</summary>
    public static List<AxisSet> FindAll(ColumnName[] names)
    {
        List<AxisSet> sets = [.. Lettered(names)];
        int[] rest = [.. Enumerable.Range(0, names.Length).Except(sets.SelectMany(set => set.Columns))];
        sets.AddRange(Numbered(names, rest));
        if (sets.TrueForAll(set => set.Role == ColumnRole.Other))
        {
            sets.AddRange(Unlike(names, rest));
        }

        return [.. sets.OrderBy(set => set.Role)];
    }

    /// <summary>Names that differ only in the axis. Where a header repeats them, each repeat is a set.</summary>
    private static IEnumerable<AxisSet> Lettered(ColumnName[] names)
    {
        IEnumerable<int> named = Enumerable.Range(0, names.Length).Where(column => names[column].Axis != ColumnName.NoAxis);
        foreach (IGrouping<string, int> alike in named.GroupBy(column => $"{names[column].IsSynonym} {names[column].Stem}"))
        {
            (int[] xs, int[] ys, int[] zs) = (OnAxis(names, alike, 0), OnAxis(names, alike, 1), OnAxis(names, alike, 2));
            for (int i = 0; i < Math.Min(xs.Length, ys.Length); i++)
            {
                // Surveyors put north first as often as east, and mean the order that they write.
                int[] plane = names[xs[i]].IsSynonym && ys[i] < xs[i] ? [ys[i], xs[i]] : [xs[i], ys[i]];
                yield return new(i < zs.Length ? [.. plane, zs[i]] : plane, names[xs[i]].Role);
            }
        }
    }

    /// <summary>
    /// Three or more names of a position that differ only in an index from 0 or 1: <c>Points:0</c>, or <c>x1</c>.
    /// </summary>
    private static IEnumerable<AxisSet> Numbered(ColumnName[] names, int[] columns)
    {
        IEnumerable<int> indexed = columns.Where(column => IsIndexedPosition(names[column]));
        foreach (IGrouping<string, int> alike in indexed.GroupBy(column => string.Join(' ', names[column].Words[..^1])))
        {
            int[] indices = [.. alike.Select(column => Index(names[column]))];
            if (indices is [0 or 1, _, _, ..] && indices.SequenceEqual(Enumerable.Range(indices[0], indices.Length)))
            {
                yield return new([.. alike], ColumnRole.Unknown);
            }
        }
    }

    /// <summary>The only x and the only y of a header, whatever else their names say.</summary>
    private static IEnumerable<AxisSet> Unlike(ColumnName[] names, int[] columns)
    {
        int[] positions = Array.FindAll(columns, column => names[column].Role < ColumnRole.Nominal);
        if (OnAxis(names, positions, 0) is [int x] && OnAxis(names, positions, 1) is [int y])
        {
            yield return new([x, y], ColumnRole.Unknown);
        }
    }

    private static int[] OnAxis(ColumnName[] names, IEnumerable<int> columns, int axis) =>
        [.. columns.Where(column => names[column].Axis == axis)];

    private static bool IsIndexedPosition(ColumnName name) =>
        Index(name) >= 0
        && name.Words[..^1].All(ColumnWords.Position.Contains)
        && (name.Axis == 0 || (name.Axis == ColumnName.NoAxis && name.Words.Length > 1));

    private static int Index(ColumnName name) =>
        name.Words is [.., string last]
            && int.TryParse(last, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            ? index
            : -1;
}
