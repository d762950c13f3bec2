namespace Radii.Tests;

/// <summary>False claims that the proof of a trace must refuse. P is the product of the run's prime and the next ones.</summary>
public sealed class TraceProofTests
{
    private static readonly ComputeOptions Options = ComputeOptions.Default;

    [Theory]
    [InlineData("x - 1, x - 1 - P, y")] // A generator vanishes modulo P only.
    [InlineData("x^2 - y, x*y - 1, y^2 - (1+P)*x")] // A pair does.
    [InlineData("x*y + (P+1)*x - 1, x*y + x - y")] // A lead moves.
    [InlineData("x^2 + (P+1)*y + z, x^2 + y + 2*z + x")] // A term of a result is lost.
    public void A_run_that_holds_only_modulo_its_first_primes_is_refused(string text)
    {
        for (int count = 1; count <= 12; count++)
        {
            BigInteger product = new PrimeSource(0).Take(count).Aggregate(BigInteger.One, (all, prime) => all * prime);
            var primes = new PrimeSource(0);
            ModularBasis run = Run(text.Replace("P", $"{product}", StringComparison.Ordinal), F4Mode.Traced, primes);
            int dimension = run.DimensionAndDegree(default).Dimension;
            Assert.Throws<UnluckyPrimeException>(() => TraceProof.Of(TraceReplay.Of(run, primes, Options), dimension, Options));
        }
    }

    [Fact]
    public void A_result_that_is_short_only_modulo_the_first_primes_is_not_lifted_wrongly()
    {
        for (int count = 1; count <= 12; count++)
        {
            // The first prime, that of the run, is lucky.
            BigInteger product = new PrimeSource(0).Take(count + 1)[1..].Aggregate(BigInteger.One, (all, prime) => all * prime);
            PolynomialSystem system = SystemReader.Parse($"x^2 + {product + 2}*y + 1, x^2 + x + y");
            Assert.Equal(Buchberger.ReducedBasis(system), system.GroebnerBasis().Polynomials);
        }
    }

    [Fact]
    public void A_basis_that_lacks_an_element_is_refused()
    {
        var primes = new PrimeSource(0);
        ModularBasis run = Run("x*y - z, x*z - y, y*z - x, x^2 - 1", F4Mode.Traced, primes);
        Assert.NotNull(TraceProof.Of(TraceReplay.Of(run, primes, Options), 0, Options).Proof);
        for (int lost = 0; lost < run.Elements.Length; lost++)
        {
            ModularBasis lacking = run with { Elements = [.. run.Elements.Where((_, i) => i != lost)] };
            Assert.Throws<UnluckyPrimeException>(() => TraceProof.Of(TraceReplay.Of(lacking, primes, Options), 0, Options));
        }
    }

    [Fact]
    public void A_randomized_run_carries_no_proof() => Assert.Null(Run("x*y - 1, x^2 - y", F4Mode.Randomized, new(0)).Proof);

#if DEBUG
    [Fact]
    public void Kernels_check_their_invariants_in_test_runs()
    {
        ModularBasis run = Run("x*y - 1, x^2 - y", F4Mode.Traced, new(0));
        MacaulayMatrix tooNarrow = run.Steps[0].Matrix with { ColumnCount = 1 };
        Assert.Throws<System.Diagnostics.UnreachableException>(() => new MatrixReducer(Options).Reduce(tooNarrow, run.Image));
        Assert.Throws<System.Diagnostics.UnreachableException>(() => ModularKernels.Dot([7], [1], 7));
    }
#endif

    private static ModularBasis Run(string text, F4Mode mode, PrimeSource primes)
    {
        BasisProblem problem = BasisProblem.Of(SystemReader.Parse(text));
        return F4.Run(problem, problem.NextImage(primes), new(problem.Ring, MonomialLayout.NarrowestField), mode, Options);
    }
}
