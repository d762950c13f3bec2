using System.Globalization;

namespace Radii.Cli;

/// <summary>What the commands on the paper share: a dimension as input, and orbits and tables as output.</summary>
internal static class Listing
{
    /// <summary>The most orbits that text shows without <c>--all</c>.</summary>
    private const int MostShown = 24;

    public static Option<bool> AllOption() => new("--all") { Description = $"List every orbit in text, not only the first {MostShown}. JSON always does." };

    public static int Dimension(string text) => int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
        ? value
        : throw new InputException($"the dimension N must be a whole number of modest size, not '{text}'");

    /// <summary>A vector up to permutation and sign, as in <c>±(1/2 ×2, -1/2 ×2, 0)</c>.</summary>
    public static string Vector<T>(IEnumerable<T> values, IEnumerable<int> counts) =>
        $"±({string.Join(", ", values.Zip(counts, (value, count) => Repeated($"{value}", count)))})";

    public static void WriteOrbits<T>(this TextWriter output, ImmutableArray<T> orbits, bool all, Func<T, string> vector, Func<T, string> details)
    {
        foreach (T orbit in all ? orbits : orbits.Take(MostShown))
        {
            output.WriteLine($"  {vector(orbit)}\n      {details(orbit)}");
        }

        if (!all && orbits.Length > MostShown)
        {
            output.WriteLine($"  and {orbits.Length - MostShown} more; --all lists them");
        }
    }

    private static string Repeated(string value, int count) => count == 1 ? value : value.Contains(' ') ? $"({value}) ×{count}" : $"{value} ×{count}";
}
