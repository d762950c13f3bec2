namespace Radii.Geometry;

/// <summary>Writes vectors that are given up to permutation and sign, and lists of them.</summary>
internal static class OrbitText
{
    /// <summary>A vector as in <c>±(1/2 ×2, -1/2 ×2, 0)</c>.</summary>
    public static string Vector<T>(IEnumerable<T> values, IEnumerable<int> counts) =>
        $"±({string.Join(", ", values.Zip(counts, (value, count) => Repeated($"{value}", count)))})";

    /// <summary>The text of an orbit, indented as an item of a list.</summary>
    public static string Item(object orbit) => "  " + $"{orbit}".Replace("\n", "\n  ", StringComparison.Ordinal);

    /// <summary>The first orbits as items, and the number of the others.</summary>
    public static IEnumerable<string> List(IReadOnlyList<object> orbits, int most)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(most);
        IEnumerable<string> items = orbits.Take(most).Select(Item);
        return orbits.Count > most ? items.Append($"  and {orbits.Count - most} more; --all lists them") : items;
    }

    private static string Repeated(string value, int count) =>
        count == 1 ? value
        : value.Contains(' ') ? $"({value}) ×{count}"
        : $"{value} ×{count}";
}
