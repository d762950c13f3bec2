namespace Radii.Geometry;

/// <summary>
/// The direction of a real circumscribing cylinder, up to a factor. Every kind holds all that it needs to enclose itself,
/// and shares no working space with the method that found it, so any thread may use it at any time.
/// </summary>
internal abstract class AxisDirection
{
    /// <summary>The bits to compute with beyond those that are asked for.</summary>
    public const int GuardBits = 32;

    /// <summary>Its closed form, if known.</summary>
    public Radical[]? Exact { get; init; }

    public static AxisDirection Of(BigInteger[] direction) =>
        new IntegerDirection(direction) { Exact = Array.ConvertAll(direction, x => (Radical)(Rational)x) };

    /// <summary>A direction in closed form, which must not be much shorter than 1.</summary>
    public static AxisDirection Of(Radical[] direction) => new RadicalDirection(direction) { Exact = direction };

    /// <summary>A direction in closed form, of any length.</summary>
    public static AxisDirection OfAnyLength(Radical[] direction) => Of(Shortened(direction));

    /// <summary>Encloses the direction to about so many bits of its largest coordinate, in an array of the caller's own.</summary>
    public abstract Ball[] Enclose(int bits, CancellationToken cancellationToken = default);

    /// <summary>The direction Σ coefficientᵢ·basisᵢ, where the coefficients are this direction.</summary>
    public AxisDirection In(BigInteger[][] basis) =>
        new Combination(this, weights => BallVector.Combine(weights, basis)) { Exact = Exact is null ? null : ExactCylinder.Combine(Exact, basis) };

    public AxisDirection In(Radical[][] basis) => Exact is null
        ? new Combination(this, weights => BallVector.Combine(weights, basis))
        : OfAnyLength(ExactCylinder.Combine(Exact, basis));

    /// <summary>The multiple whose first coordinate that is not zero is 1.</summary>
    private static Radical[] Shortened(Radical[] direction)
    {
        Radical factor = 1 / Array.Find(direction, x => !x.IsZero)!;
        return Array.ConvertAll(direction, x => x * factor);
    }

    private sealed class IntegerDirection(BigInteger[] direction) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default) => BallVector.From(direction, bits);
    }

    private sealed class RadicalDirection(Radical[] direction) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default) =>
            Array.ConvertAll(direction, x => Ball.From(x, bits));
    }

    private sealed class Combination(AxisDirection coefficients, Func<Ball[], Ball[]> combine) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default) =>
            combine(coefficients.Enclose(bits, cancellationToken));
    }
}
