namespace Radii.Geometry;

/// <summary>
/// All solutions of the Lagrange system of Weißbach's problem, to minimise Σ uᵢ⁴ subject to Σ uᵢ² = 1 and Σ uᵢ = 0 in
/// n + 1 coordinates. He took λ2 = 0 for granted, and so missed most of them.
/// </summary>
/// <remarks>
/// Every uᵢ is a root of one cubic 4u³ + 2·λ1·u + λ2, whose roots a, b, c sum to 0. If they are taken k, l and j times,
/// then ka + lb + jc = 0 makes (a, b, c) proportional to (l − j, j − k, k − l), unless k = l = j, which leaves a curve.
/// Two roots coincide only if k, l, j are in arithmetic progression, and that point lies on a curve. At distinct roots
/// each uᵢ is a smooth function of a, b, c, and a line meets a conic in two distinct points, so the solutions are simple.
/// </remarks>
public sealed class WeissbachSolutions
{
    /// <summary>The largest n accepted.</summary>
    public const int MaxDimension = 500;

    /// <summary>Up to this n, the counts are computed a second time, from Gröbner bases.</summary>
    public const int MaxGroebnerDimension = 7;

    // A conic, with one more coordinate that is cubic on it. That coordinate, λ2, has as many zeros.
    private const int CurveDegree = 6;

    /// <summary>Solves the system for a regular simplex of dimension n.</summary>
    /// <exception cref="InputException">The dimension is below 2.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxDimension"/>.</exception>
    public WeissbachSolutions(int n, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        int m = Dimensions.Require(n, MaxDimension, "the Weißbach system") + 1;
        List<WeissbachOrbit> orbits = [];
        foreach (int[] counts in Blocks.OfThree(m, least: 0))
        {
            options.Report("listing orbits", orbits.Count);
            (long k, long l, long j) = (counts[0], counts[1], counts[2]);
            if (k == j)
            {
                Family = new(counts[0], Blocks.Partitions(counts));
            }
            else if (l > 0 && k + j != 2 * l)
            {
                orbits.Add(new(counts, [l - j, j - k, k - l]));
            }
        }

        Found = [.. orbits.Where(orbit => orbit.Lambda2.IsZero).OrderBy(orbit => orbit.Objective)];
        Missed = [.. orbits.Where(orbit => !orbit.Lambda2.IsZero).OrderBy(orbit => orbit.Objective)];
        BigInteger onCurves = CurveDegree * (Family?.Curves ?? 0);
        Degree = Family is null ? orbits.Total(orbit => orbit.Size) : onCurves;
        WithLambda2Zero = Found.Total(orbit => orbit.Size) + onCurves;
        if (n <= MaxGroebnerDimension)
        {
            PolynomialSystem system = LagrangeSystem(n);
            RequireDegree(system, Dimension, Degree, options);
            RequireDegree(system.With(system.Ring.Variable("la2")), 0, WithLambda2Zero, options);
        }
    }

    /// <summary>The dimension of the solution set: 1 if 3 divides n + 1, and otherwise 0.</summary>
    public int Dimension => Family is null ? 0 : 1;

    /// <summary>The degree of the ideal: the number of solutions, or the total degree of the curves if there are any.</summary>
    public BigInteger Degree { get; }

    /// <summary>The number of solutions with λ2 = 0, those on curves included.</summary>
    public BigInteger WithLambda2Zero { get; }

    /// <summary>The isolated solutions with λ2 = 0, by increasing objective.</summary>
    public ImmutableArray<WeissbachOrbit> Found { get; }

    /// <summary>The isolated solutions with λ2 ≠ 0, by increasing objective.</summary>
    public ImmutableArray<WeissbachOrbit> Missed { get; }

    /// <summary>The number of isolated solutions with λ2 ≠ 0.</summary>
    public BigInteger MissedCount => Missed.Total(orbit => orbit.Size);

    /// <summary>The curves of solutions; null if there are none.</summary>
    public WeissbachFamily? Family { get; }

    /// <summary>The equations 4uᵢ³ + 2·la1·uᵢ + la2 = 0, Σ uᵢ² = 1 and Σ uᵢ = 0, in u1, …, u(n+1), la1 and la2.</summary>
    /// <exception cref="InputException">The dimension is below 2.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxDimension"/>.</exception>
    public static PolynomialSystem LagrangeSystem(int n)
    {
        int m = Dimensions.Require(n, MaxDimension, "the Weißbach system") + 1;
        var ring = new PolynomialRing(Dimensions.Names("u", m));
        Polynomial[] u = ring.Vector("u", m);
        return CylinderEquations.LagrangeSystem(u.PowerSum(4), [1 - u.PowerSum(2), -u.PowerSum(1)], ring.Variables);
    }

    private static void RequireDegree(PolynomialSystem system, int dimension, BigInteger degree, ComputeOptions options)
    {
        IdealDegree found = system.Degree(options);
        if (found.Dimension != dimension || found.Degree != degree)
        {
            throw new InvalidOperationException($"The orbits give dimension {dimension} and degree {degree}, but the Gröbner basis {found.Dimension} and {found.Degree}.");
        }
    }
}
