namespace Radii.Geometry;

/// <summary>The direction of a real circumscribing cylinder, up to a factor.</summary>
/// <param name="Enclose">Encloses the direction to about so many bits of its largest coordinate.</param>
/// <param name="Exact">Its closed form, if known.</param>
internal sealed record AxisDirection(Func<int, Ball[]> Enclose, Radical[]? Exact = null)
{
    public static AxisDirection Of(BigInteger[] direction) =>
        new(bits => BallVector.From(direction, bits), Array.ConvertAll(direction, x => (Radical)(Rational)x));

    /// <summary>A direction in closed form, which must not be much shorter than 1.</summary>
    public static AxisDirection Of(Radical[] direction) =>
        new(bits => [.. direction.Select(x => Ball.From(x, bits))], direction);

    /// <summary>The direction Σ coefficientᵢ·basisᵢ, where the coefficients are this direction.</summary>
    public AxisDirection In(BigInteger[][] basis) => new(bits => BallVector.Combine(Enclose(bits), basis), Exact is null ? null : ExactCylinder.Combine(Exact, basis));
}

/// <summary>A real critical direction.</summary>
internal sealed record CriticalAxis(AxisDirection Axis, int Multiplicity, CriticalKind Kind);

/// <summary>A <see cref="CriticalSet"/> before its cylinders are measured.</summary>
internal sealed record CriticalAxes(IReadOnlyList<CriticalAxis> Real, long WithMultiplicity, long Distinct)
{
    public int Dimension { get; init; }

    /// <summary>Whether no real critical direction is missing.</summary>
    public bool HasAllReal { get; init; } = true;

    /// <summary>Whether the counts are right too.</summary>
    public bool IsComplete { get; init; } = true;
}
