namespace Radii.Geometry;

/// <summary>Directions of circumscribing cylinders, among which is that of a smallest.</summary>
/// <param name="Axes">The directions.</param>
/// <param name="Proof">The proof that a smallest is among them; null if Monte Carlo steps found them.</param>
internal sealed record Shortlist(IReadOnlyList<AxisDirection> Axes, Proof? Proof);

/// <summary>A real critical direction.</summary>
internal sealed record CriticalAxis(AxisDirection Axis, int Multiplicity, CriticalKind Kind);

/// <summary>A <see cref="CriticalSet"/> before its cylinders are measured.</summary>
/// <param name="Real">The real critical directions.</param>
/// <param name="WithMultiplicity">The number of complex ones with multiplicity.</param>
/// <param name="Distinct">The number of distinct complex ones.</param>
/// <param name="Proof">The proof of what <see cref="HasAllReal"/> and <see cref="IsComplete"/> claim; null if there is none.</param>
internal sealed record CriticalAxes(IReadOnlyList<CriticalAxis> Real, long WithMultiplicity, long Distinct, Proof? Proof)
{
    /// <summary>The complex dimension of the set. If it is positive, nothing is counted or listed.</summary>
    public int Dimension { get; init; }

    /// <summary>Whether every real critical direction is listed.</summary>
    public bool HasAllReal { get; init; } = true;

    /// <summary>Whether the dimension and the counts are those of the whole set.</summary>
    public bool IsComplete { get; init; } = true;

    /// <summary>The directions that may be local minima; null if some may be missing.</summary>
    public Shortlist? Minima() => HasAllReal
        ? new([.. Real.Where(real => real.Kind is not (CriticalKind.Saddle or CriticalKind.Maximum)).Select(real => real.Axis)], Proof)
        : null;
}

/// <summary>A part of a <see cref="Circumscription"/>, with its proof or the reason why it has none.</summary>
internal sealed record Finding<T>(T Value, Proof? Proof, string? WhyUnproven = null);
