namespace Radii.Geometry;

/// <summary>
/// The solutions of Weißbach's Lagrange system that arise from one by permuting u and by changing the signs of u and λ2
/// together. All are real and simple.
/// </summary>
public sealed class WeissbachOrbit
{
    /// <summary>Scales integers a + b + c = 0, distinct and taken so many times each, to a unit vector.</summary>
    internal WeissbachOrbit(int[] counts, long[] roots)
    {
        Rational squaredLength = counts.Zip(roots, (count, root) => count * root * root).Sum();
        Radical scale = Radical.Sqrt(squaredLength.Inverse());
        Counts = [.. counts.Where(count => count > 0)];
        Values = [.. roots.Take(Counts.Length).Select(root => scale * root)];

        // 4u³ + 2·λ1·u + λ2 = 4(u − a)(u − b)(u − c).
        Lambda1 = 2 * ((roots[0] * roots[1]) + (roots[0] * roots[2]) + (roots[1] * roots[2])) / squaredLength;
        Lambda2 = scale * (-4 * roots[0] * roots[1] * roots[2] / squaredLength);

        // With a root 0 the other two are opposite and equally frequent, so −u is a permutation of u.
        Size = Blocks.Arrangements(counts) * (Lambda2.IsZero ? 1 : 2);
    }

    /// <summary>The two or three distinct coordinates of u.</summary>
    public ImmutableArray<Radical> Values { get; }

    /// <summary>How often each value occurs, in descending order.</summary>
    public ImmutableArray<int> Counts { get; }

    /// <summary>The multiplier of Σ uᵢ² = 1.</summary>
    public Rational Lambda1 { get; }

    /// <summary>The multiplier of Σ uᵢ = 0, for u with the signs of <see cref="Values"/>.</summary>
    public Radical Lambda2 { get; }

    /// <summary>The objective Σ uᵢ⁴, which is −λ1/2 at every solution.</summary>
    public Rational Objective => -Lambda1 / 2;

    /// <summary>The number of solutions in the orbit.</summary>
    public BigInteger Size { get; }
}

/// <summary>
/// The curves of solutions that exist if 3 divides n + 1. On each, u takes three values a, b and c equally often, where
/// a + b + c = 0 and a² + b² + c² = 1 / <paramref name="Count"/>; λ2 is −4abc, which is 0 at six points only.
/// </summary>
/// <param name="Count">How often each of the three values occurs.</param>
/// <param name="Curves">The number of curves. Each has degree 6, and u runs through a circle on it.</param>
public sealed record WeissbachFamily(int Count, BigInteger Curves)
{
    /// <summary>The multiplier of Σ uᵢ² = 1, which is 2(ab + ac + bc) all along the curves.</summary>
    public Rational Lambda1 => new(-1, Count);

    /// <summary>The objective Σ uᵢ⁴, the same all along the curves.</summary>
    public Rational Objective => -Lambda1 / 2;
}
