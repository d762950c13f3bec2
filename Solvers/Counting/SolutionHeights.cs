namespace Radii.Solvers;

/// <summary>
/// Bounds, in bits, on the sum of the logarithmic heights of the isolated solutions of a square system, and of the points
/// that roots of unity cut from any one larger component. By the arithmetic Bézout inequality, n equations fᵢ give at most
/// Σ Vᵢ·log ‖fᵢ‖, where Vᵢ is the mixed volume of their supports with the unit simplex in place of that of fᵢ.
/// </summary>
/// <param name="system">The system.</param>
/// <param name="mostVolume">Mixed volumes above this are not worked out; the product of the degrees bounds them.</param>
/// <param name="options">Threads, progress and cancellation.</param>
internal sealed class SolutionHeights(GaussianSystem system, long mostVolume, ComputeOptions options)
{
    private readonly int[][] simplex = [.. Enumerable.Range(0, system.Size + 1).Select(j => Enumerable.Range(0, system.Size).Select(k => j == k ? 1 : 0).ToArray())];
    private readonly Dictionary<(int, int), BigInteger> volumes = [];
    private int[][][]? widened;

    /// <summary>Whether every mixed volume so far was worked out.</summary>
    public bool AreSharp { get; private set; } = true;

    private IEnumerable<int> Indices => Enumerable.Range(0, system.Size);

    /// <summary>One bound for all dimensions: with the simplex added to each support, a binomial x − ζ can replace any equation.</summary>
    public BigInteger OfAnyComponent() => SumOver(i => WidenedVolume(i, i) * system.Equations[i].NormBits());

    /// <summary>A finer bound. Isolated solutions need no binomial, and for a larger component one surely replaces some equation j.</summary>
    public BigInteger ByDimension()
    {
        int[][][] withOrigin = Array.ConvertAll(system.Equations, equation => Joined(equation, degree: 0));
        BigInteger isolated = SumOver(i => Volume(withOrigin, i, i) * system.Equations[i].NormBits());

        // The norm of the binomial is 2, which is one bit.
        BigInteger Without(int j) => SumOver(i => WidenedVolume(i, j) * (i == j ? 1 : system.Equations[i].NormBits()));
        return BigInteger.Max(isolated, Indices.Max(Without));
    }

    private BigInteger SumOver(Func<int, BigInteger> term) => Indices.Aggregate(BigInteger.Zero, (sum, i) => sum + term(i));

    /// <summary>The support, with all monomials up to degree 0 or 1.</summary>
    private int[][] Joined(GaussianPolynomial equation, int degree) => Supports.Thin(
        [.. equation.Support.Where(point => point.Sum() > degree), .. simplex.Where(point => point.Sum() <= degree)], options.CancellationToken);

    private BigInteger WidenedVolume(int i, int j)
    {
        widened ??= Array.ConvertAll(system.Equations, equation => Joined(equation, degree: 1));
        (int, int) key = (Math.Min(i, j), Math.Max(i, j));
        return volumes.TryGetValue(key, out BigInteger known) ? known : volumes[key] = Volume(widened, i, j);
    }

    /// <summary>At least the mixed volume of supports of which two, or one if they are the same, are replaced by the simplex.</summary>
    private BigInteger Volume(int[][][] supports, int i, int j)
    {
        int[] kept = [.. Indices.Where(k => k != i && k != j)];
        int[][][] replaced = [.. Enumerable.Repeat(simplex, system.Size - kept.Length), .. kept.Select(k => supports[k])];
        BigInteger? volume = AreSharp ? MixedSubdivision.WithCells(replaced, mostVolume, options)?.Volume : null;
        AreSharp = volume is not null;
        return volume ?? kept.Aggregate(BigInteger.One, (product, k) => product * system.Equations[k].Degree);
    }
}
