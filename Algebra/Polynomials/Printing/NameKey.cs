namespace Radii.Algebra;

/// <summary>Says which variable each new name stands for: in comments where the format has them, and else in a warning.</summary>
internal static class NameKey
{
    /// <summary>The variables whose names differ in the export.</summary>
    public static IEnumerable<(string Name, string Original)> Renamed(PolynomialRing ring, string[] names) =>
        names.Zip(ring.Variables).Where(pair => pair.First != pair.Second);

    /// <summary>One line of comment for each name.</summary>
    public static string Comments(string mark, IEnumerable<(string Name, string Original)> renamed) =>
        string.Concat(renamed.Select(pair => $"{mark} {pair.Name} stands for the variable '{pair.Original.ReplaceLineEndings(" ")}'\n"));

    /// <summary>Gives the whole key in one warning, if any variable was renamed.</summary>
    public static void Warn(PolynomialRing ring, string[] names, Action<string> warn)
    {
        string key = string.Join(", ", Renamed(ring, names).Select(pair => $"{pair.Name} stands for '{pair.Original.ReplaceLineEndings(" ")}'"));
        if (key.Length > 0)
        {
            warn($"variables are renamed for this format: {key}");
        }
    }
}
