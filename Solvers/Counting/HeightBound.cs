namespace Radii.Solvers;

/// <summary>
/// Bounds the solutions of a square system from above by its images modulo many primes. A solution that the image misses
/// has that prime in a denominator, and the arithmetic Bézout inequality limits how many primes all solutions together can
/// have there. docs/guarantees/solutions.md has the argument.
/// </summary>
internal sealed class HeightBound
{
    // Primes are tested in rounds, so that a trace from an unlucky prime is soon given up.
    private const int Round = 64;

    // The finer bound takes about as many mixed volumes as the square of the size, and each must save some primes.
    private const int PrimesPerVolume = 40;

    private readonly GaussianSystem system;

    private HeightBound(GaussianSystem system, BigInteger primeCount) => (this.system, PrimeCount) = (system, primeCount);

    /// <summary>A number of primes that cannot all hide a solution.</summary>
    public BigInteger PrimeCount { get; }

    /// <summary>The bound for a square system.</summary>
    /// <param name="system">The system.</param>
    /// <param name="mostVolume">Mixed volumes above this are not worked out; the product of the degrees bounds them.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    public static HeightBound Of(GaussianSystem system, long mostVolume, ComputeOptions options)
    {
        // Over Q(i) a prime ideal of norm p adds only half of log p to a height.
        BigInteger PrimesFor(BigInteger heightBits) => (heightBits * system.Copies / PrimeSource.Bits) + 1;

        var heights = new SolutionHeights(system, mostVolume, options);
        BigInteger coarse = PrimesFor(heights.OfAnyComponent());
        bool isWorthRefining = coarse > PrimesPerVolume * system.Size * system.Size && heights.AreSharp;
        return new(system, isWorthRefining ? BigInteger.Min(coarse, PrimesFor(heights.ByDimension())) : coarse);
    }

    /// <summary>
    /// Proves that, modulo enough primes, the ideal has members with the leads of a run. Null if the run's prime was unlucky.
    /// </summary>
    /// <param name="run">A traced run on an image of the system.</param>
    /// <param name="alsoReducing">Further polynomials, whose terms the primes must keep.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    public Proof? Prove(ModularBasis run, GaussianSystem? alsoReducing, ComputeOptions options)
    {
        // A trace fits the images only if its run has kept every equation and every term.
        if (!run.Problem.Generators.Select(generator => generator.TermCount).SequenceEqual(system.Equations.Select(equation => equation.Support.Length)))
        {
            return null;
        }

        TraceStep[] steps = StepsForLeads(run);
        var primes = new PrimeSource(options.Seed);
        MatrixReducer[] reducers = [.. Enumerable.Range(0, options.Threads).Select(_ => new MatrixReducer(options with { Threads = 1 }))];
        bool Replays(Place place, int worker) => (alsoReducing is null || alsoReducing.Modulo(place) is not null)
            && system.Modulo(place) is { } equations
            && ModularImage.Of(equations.Polynomials, place.Prime) is { } image
            && Array.TrueForAll(steps, step => step.Replay(image, reducers[worker]));

        long needed = (long)PrimeCount;
        for (long passed = 0; passed < needed;)
        {
            options.Report("bounding the solutions modulo primes", passed, needed, proving: true);
            Place[] places = [.. Enumerable.Range(0, (int)Math.Min(Round, needed - passed)).Select(_ => system.NextPlace(primes))];
            bool[] verdicts = new bool[places.Length];
            Workers.For(places.Length, options, (i, worker) => verdicts[i] = Replays(places[i], worker));

            // A prime on which the trace takes another shape proves nothing, so another takes its place.
            int good = verdicts.Count(verdict => verdict);
            if (good == 0)
            {
                return null;
            }

            passed += good;
        }

        return Proof.By("more primes agree than the height of the solutions allows to err");
    }

    /// <summary>The steps up to the one that gives the last lead of the basis. Later ones only reduce tails.</summary>
    private static TraceStep[] StepsForLeads(ModularBasis run)
    {
        List<Element> missing = [.. run.Elements];
        List<TraceStep> steps = [];
        foreach (TraceStep step in run.Steps.TakeWhile(_ => missing.Count > 0))
        {
            steps.Add(step);
            missing.RemoveAll(wanted => Array.Exists(step.Shape.Elements, found => run.Layout.Compare(found.Lead, wanted.Lead) == 0));
        }

        return [.. steps];
    }
}
