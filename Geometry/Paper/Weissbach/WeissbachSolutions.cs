using System.Text.Json;
using System.Text.Json.Serialization;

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
[JsonConverter(typeof(JsonObjectConverter<WeissbachSolutions>))]
public sealed class WeissbachSolutions : IResult
{
    /// <summary>The largest n accepted.</summary>
    public const int MaxDimension = 500;

    /// <summary>Up to this n, the counts are computed a second time, from Gröbner bases.</summary>
    public const int MaxGroebnerDimension = 7;

    // A conic, with one more coordinate that is cubic on it. That coordinate, λ2, has as many zeros.
    private const int CurveDegree = 6;

    private readonly int simplexDimension;

    /// <summary>Solves the system for a regular simplex of dimension n.</summary>
    /// <exception cref="InputException">The dimension is below 2.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxDimension"/>.</exception>
    public WeissbachSolutions(int n, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        simplexDimension = Dimensions.Require(n, MaxDimension, "the Weißbach system");
        (List<WeissbachOrbit> orbits, Family, Proof listed) = FindOrbits(n + 1, options);
        Found = [.. orbits.Where(orbit => orbit.Lambda2.IsZero).OrderBy(orbit => orbit.Objective)];
        Missed = [.. orbits.Where(orbit => !orbit.Lambda2.IsZero).OrderBy(orbit => orbit.Objective)];
        BigInteger onCurves = CurveDegree * (Family?.Curves ?? 0);
        Degree = Family is null ? orbits.Total(orbit => orbit.Size) : onCurves;
        WithLambda2Zero = Found.Total(orbit => orbit.Size) + onCurves;
        Proof = n <= MaxGroebnerDimension ? ConfirmCounts(listed, options) : listed;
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

    /// <summary>Always true: the orbits are in closed form.</summary>
    public bool Proven => Proof is not null;

    /// <inheritdoc/>
    public Proof Proof { get; }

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

    /// <summary>The counts and the first missed orbits, as <c>radii weissbach</c> prints them.</summary>
    public override string ToString() => ToString(RegularSimplex.ListedOrbits);

    /// <summary>The same with at most so many orbits.</summary>
    public string ToString(int mostOrbits)
    {
        List<string> lines =
        [
            $"Weißbach's system for n = {simplexDimension}: 4*ui^3 + 2*la1*ui + la2 = 0, sum ui^2 = 1, sum ui = 0",
            $"dimension: {Dimension}",
            $"degree: {Degree}",
            $"solutions with la2 = 0: {WithLambda2Zero}",
        ];
        if (Family is not null)
        {
            string curves = Family.Curves.IsOne ? "one curve" : $"{Family.Curves} curves";
            lines.Add($"missed: infinitely many, on {curves} of degree {CurveDegree}");
            lines.Add(OrbitText.Item(Family));
        }

        if (!Missed.IsEmpty)
        {
            string label = Family is null ? "missed" : "missed besides";
            lines.Add($"{label}: {MissedCount} isolated solutions, all real and simple, the permutations of");
            lines.AddRange(OrbitText.List(Missed, mostOrbits));
        }

        return string.Join('\n', lines);
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("dimension", Dimension);
        json.WriteCount("degree", Degree);
        json.WriteCount("withLambda2Zero", WithLambda2Zero);
        json.WriteObjects("missed", Missed);
        json.WriteObjects("found", Found);
        if (Family is not null)
        {
            json.WriteObject("family", Family);
        }
    }

    /// <summary>Solves for each way k ≥ l ≥ j to share the coordinates among the three roots.</summary>
    private static (List<WeissbachOrbit> Orbits, WeissbachFamily? Family, Proof Proof) FindOrbits(int coordinates, ComputeOptions options)
    {
        List<WeissbachOrbit> orbits = [];
        WeissbachFamily? family = null;
        foreach (int[] counts in Blocks.OfThree(coordinates, least: 0))
        {
            options.Report("listing orbits", orbits.Count);
            (long k, long l, long j) = (counts[0], counts[1], counts[2]);

            // With l = 0 all coordinates are equal, so 0, which is no unit vector. With k + j = 2l the point is on a curve.
            bool isIsolated = l > 0 && k + j != 2 * l;
            if (k == j)
            {
                family = new(counts[0], Blocks.Partitions(counts));
            }
            else if (isIsolated)
            {
                orbits.Add(new(counts, [l - j, j - k, k - l]));
            }
        }

        return (orbits, family, Proof.By("every sharing of three roots solved in closed form"));
    }

    /// <summary>Requires the dimension and the degree that the orbits give, and tells whether they were proved again.</summary>
    private static bool RequireDegree(PolynomialSystem system, int dimension, BigInteger degree, ComputeOptions options)
    {
        IdealDegree found = system.Degree(options);
        if (found.Dimension != dimension || found.Degree != degree)
        {
            throw new InvalidOperationException(
                $"The orbits give dimension {dimension} and degree {degree}, but the Gröbner basis {found.Dimension} and {found.Degree}.");
        }

        return found.Proven;
    }

    /// <summary>Counts a second time. The proof does not rest on this, and names it only if it was itself proved.</summary>
    private Proof ConfirmCounts(Proof listed, ComputeOptions options)
    {
        PolynomialSystem system = LagrangeSystem(simplexDimension);
        bool all = RequireDegree(system, Dimension, Degree, options);
        bool withLambda2Zero = RequireDegree(system.With(system.Ring.Variable("la2")), 0, WithLambda2Zero, options);
        return all && withLambda2Zero ? listed.Then("Gröbner bases give the same counts") : listed;
    }
}
