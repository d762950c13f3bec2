namespace Radii.Geometry;

/// <summary>
/// The best flat that a method found for a cloud, and what it proved about all flats of that dimension.
/// </summary>
/// <param name="Flat">The flat.</param>
/// <param name="Lower">No flat has every point nearer than this.</param>
/// <param name="Proof">The argument for that.</param>
/// <param name="Exact">The closed form of the least radius, if this flat is proved to have it.</param>
internal sealed record FoundFlat(ExactFlat Flat, Rational Lower, Proof Proof, string? Exact = null)
{
    private const int RootDigits = 30;

    /// <summary>A flat whose squared radius is proved to be the least.</summary>
    public static FoundFlat Least(ExactFlat flat, Rational square, Proof proof) =>
        Above(flat, square, proof) with { Exact = Radical.Sqrt(square).ToString() };

    /// <summary>A flat, with a proved bound on the squared radius of all.</summary>
    public static FoundFlat Above(ExactFlat flat, Rational square, Proof proof) =>
        new(flat, RationalBounds.Sqrt(Rational.Max(0, square), RootDigits).Lower, proof);
}
