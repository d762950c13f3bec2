namespace Radii.Solvers;

/// <summary>Counts the solutions of one system by the cheapest argument that applies, and keeps what that has found. For one thread.</summary>
internal sealed class SolutionCounter(GaussianSystem system)
{
    // A univariate representation has about degree² · (bits of the input) bits for each coordinate. Below this it is as
    // quick as a homotopy, and gives closed forms too.
    private const long SmallRepresentation = 60_000;
    private const int SmallDegree = 16;

    // A proof of the basis with this many primes, beyond those that the input fills, takes less than working out a height bound.
    private const int FewPrimes = 48;

    // A prime in the proof of a basis costs about as much as this many that are only replayed. With long coefficients
    // that proof seldom wins, so it gets a smaller share.
    private const int ProofCost = 2, LongProofCost = 16;

    // Beyond this many primes a height bound is no help.
    private const int MostHeightPrimes = 4_000_000;

    // The standard monomials and the primes that a singular part may take: in passing, and in earnest.
    private const int SmallQuotient = 400, LargeQuotient = 5000;
    private const int ShortLift = 24, LongLift = 400;

    private IdealDegree? estimate;
    private IdealDegree? count;
    private SingularPart? part;

    // That no more solutions lie outside the singular part than it says, if the count of an infinite set has shown it.
    private Proof? outsidePart;

    public GaussianSystem System => system;

    /// <summary>Whether the singular part is at hand.</summary>
    public bool HasSingularPart => part is not null;

    /// <summary>Whether a system with at most this many solutions has a small univariate representation.</summary>
    public bool IsSmall(BigInteger solutions)
    {
        BigInteger degree = solutions * system.Copies;
        return degree <= SmallDegree || degree * degree * system.CoefficientBits() <= SmallRepresentation;
    }

    /// <summary>The dimension and degree over the field of the system, modulo one prime.</summary>
    public IdealDegree Estimate(ComputeOptions options, F4Mode leastMode = F4Mode.Randomized) => estimate ??= system.HasUnit
        ? system.NextImage(new(options.Seed)).Degree(options with { Prove = false })
        : system.Ideal.Engine.Degree(options with { Prove = false }, leastMode);

    /// <summary>The dimension and degree of the system's ideal over Q.</summary>
    public IdealDegree Count(ComputeOptions options) => count ??= options.Prove && system.IsSquare && system.Size > 1
        ? ByShortProof(options) ?? ByHeightsOrLongerProof(options) ?? ByBasis(options)
        : ByBasis(options);

    /// <summary>The system without its simple solutions; null if there are none, or the rest is not easy to find.</summary>
    /// <param name="isWorthwhile">Whether a number of simple solutions is worth setting apart.</param>
    /// <param name="inEarnest">Whether it may take long.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    public SingularPart? FindSingularPart(Func<int, bool> isWorthwhile, bool inEarnest, ComputeOptions options)
    {
        (int mostSize, int mostPrimes) = inEarnest ? (LargeQuotient, LongLift) : (SmallQuotient, ShortLift);
        return part ??= PrimeLimit.Try(mostPrimes, options, limited => SingularPart.Find(system, isWorthwhile, mostSize, limited));
    }

    /// <summary>The proof that the solutions outside a singular part are no more than it says; null if they are, or none is wanted.</summary>
    public Proof? ProveOutside(SingularPart singular, ComputeOptions options)
    {
        IdealDegree whole = Count(options);
        if (outsidePart is not null || !options.Prove)
        {
            return outsidePart;
        }

        // The monomials that are leads only in the larger ideal count its dimension modulo the smaller.
        int most = singular.Simple * system.Copies;
        GroebnerBasis rest = singular.Rest.Ideal.Engine.LeadingIdeal(options);
        if (whole.Dimension == 0)
        {
            return whole.Degree - rest.Degree <= most ? Proof.All(whole.Proof, singular.Proof, rest.Proof) : null;
        }

        GroebnerBasis own = system.Ideal.Engine.LeadingIdeal(options);
        return MonomialSets.DifferByAtMost(MonomialSets.Leads(rest.Polynomials), MonomialSets.Leads(own.Polynomials), most)
            ? Proof.All(own.Proof, singular.Proof, rest.Proof)
            : null;
    }

    /// <summary>If there are enough equations for a finite set, the run keeps the trace that a representation needs.</summary>
    private IdealDegree ByBasis(ComputeOptions options) =>
        system.Ideal.Engine.Degree(options, system.Equations.Length >= system.Size ? F4Mode.Traced : F4Mode.Randomized);

    private IdealDegree? ByShortProof(ComputeOptions options) => IsBasisHopeless(options) ? null : PrimeLimit.Try(ShortProofPrimes(), options, ByBasis);

    /// <summary>With the unit as a variable, F4 meets long coefficients in much larger matrices.</summary>
    private bool IsBasisHopeless(ComputeOptions options) =>
        system.HasUnit && system.CoefficientBits() > PrimeSource.Bits && Estimate(options) is { Dimension: 0 } size && !IsSmall(size.Degree);

    private int ShortProofPrimes() => FewPrimes + (2 * PrimeSource.CountFor(system.CoefficientBits()));

    /// <summary>The cost of a height bound is known in advance. The proof of the basis, whose cost is not, may first spend as much.</summary>
    private IdealDegree? ByHeightsOrLongerProof(ComputeOptions options)
    {
        IdealDegree size = Estimate(options);
        if (size.Dimension > 0 && FindSingularPart(simple => !IsSmall(simple), inEarnest: true, options) is null)
        {
            return null;
        }

        long mostVolume = (long)BigInteger.Min((64 * (size.Dimension > 0 ? part!.Simple : size.Degree)) + 4096, 1 << 18);
        HeightBound bound = HeightBound.Of(system, mostVolume, options);
        if (bound.PrimeCount > MostHeightPrimes)
        {
            return null;
        }

        // With the unit as a variable, the matrices have twice the rows and twice the columns.
        int cost = system.CoefficientBits() > PrimeSource.Bits ? LongProofCost : ProofCost;
        long fairShare = (long)bound.PrimeCount / (cost * system.Copies * system.Copies);
        bool isWorthTrying = fairShare > ShortProofPrimes() && !IsBasisHopeless(options);
        return (isWorthTrying ? PrimeLimit.Try(fairShare, options, ByBasis) : null) ?? ByHeights(bound, options);
    }

    private IdealDegree? ByHeights(HeightBound bound, ComputeOptions options)
    {
        ModularBasis run = GradedIdeal.Of(system.NextImage(new(options.Seed + 1))).Engine.ReducedTrace(options);
        (int dimension, BigInteger degree) = run.DimensionAndDegree(options.CancellationToken);
        if (dimension <= 0)
        {
            // The solutions of a square system modulo p lift, with their multiplicities, so there are no fewer either.
            Proof? proof = Proof.All(run.Proof, bound.Prove(run, alsoReducing: null, options));
            return proof is null ? null : IdealDegree.Of(dimension, degree * system.Copies, proof);
        }

        if (part is null || !MonomialSets.DifferByAtMost(part.Leads, MonomialSets.Leads(run.LeadingMonomials()), part.Simple))
        {
            return null;
        }

        IdealDegree rest = part.Rest.Ideal.Engine.Degree(options);
        outsidePart = rest.Dimension > 0 ? Proof.All(part.Proof, bound.Prove(run, part.Rest, options)) : null;
        return outsidePart is null ? null : rest.Assuming(outsidePart);
    }
}
