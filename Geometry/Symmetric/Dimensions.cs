namespace Radii.Geometry;

/// <summary>The guard and the names of everything that is posed for a dimension n.</summary>
internal static class Dimensions
{
    /// <summary>Refuses a dimension below 2 as bad input, and one above <paramref name="most"/> as past the limit for <paramref name="what"/>.</summary>
    public static int Require(int dimension, int most, string what) =>
        dimension < 2 ? throw new InputException(FormattableString.Invariant($"the dimension must be at least 2, not {dimension}"))
        : dimension > most ? throw new LimitException($"the dimension {dimension} is above the limit of {most} for {what}")
        : dimension;

    /// <summary>The stem followed by 1, 2, and so on.</summary>
    public static string[] Names(string stem, int count) => [.. Enumerable.Range(1, count).Select(i => $"{stem}{i}")];

    public static Polynomial[] Vector(this PolynomialRing ring, string stem, int count) => [.. Names(stem, count).Select(ring.Variable)];

    public static Polynomial PowerSum(this Polynomial[] vector, int exponent) => vector[0].Ring.Sum(vector.Select(x => x.Pow(exponent)));
}
