namespace Radii.Tests;

/// <summary>Exact vector arithmetic for the checks of geometry, independent of the library's own.</summary>
internal static class Vectors
{
    public static Rational Dot(IEnumerable<Rational> left, IEnumerable<Rational> right) => left.Zip(right, (a, b) => a * b).Aggregate((a, b) => a + b);
}
