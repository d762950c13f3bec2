using System.Globalization;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>What the commands on the paper share: a dimension, and the length of a list of orbits.</summary>
internal static class Listing
{
    public static Option<bool> AllOption() =>
        new("--all") { Description = $"List every orbit in text, not only the first {RegularSimplex.ListedOrbits}. JSON always does." };

    public static int MostOrbits(bool all) => all ? int.MaxValue : RegularSimplex.ListedOrbits;

    public static int Dimension(string text) => int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
        ? value
        : throw new InputException($"the dimension N must be a whole number of modest size, not '{text}'");
}
