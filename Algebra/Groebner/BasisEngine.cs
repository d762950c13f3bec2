namespace Radii.Algebra;

/// <summary>Chooses how F4 is run: once over GF(p); over Q traced, replayed, lifted and proved, anew after an unlucky prime.</summary>
internal static class BasisEngine
{
    /// <summary>The reduced basis, or only its leading monomials, smallest first.</summary>
    public static Polynomial[] Compute(BasisProblem problem, bool leadsOnly, ComputeOptions options) => Lucky(problem, options, (layout, primes) =>
    {
        if (problem.Ring.Characteristic != 0 || (leadsOnly && (!options.Prove || problem.IsBasis)))
        {
            F4 direct = problem.Run(primes, layout, options.Prove ? F4Mode.Exact : F4Mode.Randomized, options);
            if (leadsOnly)
            {
                return direct.LeadingMonomials();
            }

            direct.Interreduce();
            return direct.Polynomials();
        }

        F4 run = problem.Run(primes, layout, F4Mode.Traced, options);
        if (leadsOnly)
        {
            Prove(new TraceReplay(run, primes, options), run.Pole().Dimension, options);
            return run.LeadingMonomials();
        }

        run.Interreduce();
        var replay = new TraceReplay(run, primes, options);
        Polynomial[] basis = Lift(replay, options.Prove ? Prove(replay, run.Pole().Dimension, options) : null, options);
        return options.Prove || AgreesWithFreshPrime(basis, problem.Run(primes, layout, F4Mode.Randomized, options)) ? basis : throw new UnluckyPrimeException();
    });

    /// <summary>Dimension and degree, for a ring with an order by total degree.</summary>
    public static IdealDegree Degree(BasisProblem problem, ComputeOptions options) => Lucky(problem, options, (layout, primes) =>
    {
        bool lifted = options.Prove && problem.Ring.Characteristic == 0 && !problem.IsBasis;
        F4 run = problem.Run(primes, layout, lifted ? F4Mode.Traced : options.Prove ? F4Mode.Exact : F4Mode.Randomized, options);
        (int dimension, BigInteger degree) = run.Pole();

        // Reaching Bézout's number leaves nothing at infinity: the top forms are a regular sequence modulo p, hence over Q.
        if (lifted && !(IsCompleteIntersection(problem, dimension) && degree == new PolynomialSystem(problem.Ring, problem.Generators).BezoutNumber))
        {
            Prove(new TraceReplay(run, primes, options), dimension, options);
        }

        return new IdealDegree(dimension, degree, options.Prove);
    });

    private static T Lucky<T>(BasisProblem problem, ComputeOptions options, Func<MonomialLayout, PrimeSource, T> attempt) =>
        MonomialLayout.Fit(problem.Ring, layout => UnluckyPrimeException.Retry(options, primes => attempt(layout, primes)));

    private static bool IsCompleteIntersection(BasisProblem problem, int dimension) => dimension >= 0 && dimension == problem.Ring.Variables.Length - problem.Generators.Count;

    /// <summary>
    /// Proves that the basis lies in the ideal, and then that it is a Gröbner basis of all of it. The second part is free
    /// for a complete intersection modulo p: it has no p-torsion, so an element over Q with only standard monomials would
    /// give one modulo p.
    /// </summary>
    private static TraceProof Prove(TraceReplay replay, int dimension, ComputeOptions options)
    {
        var proof = new TraceProof(replay, options);
        if (dimension >= 0 && !replay.Run.Problem.IsBasis && !IsCompleteIntersection(replay.Run.Problem, dimension))
        {
            foreach (MacaulayMatrix matrix in replay.Run.BuchbergerTest())
            {
                proof.ProveZero(matrix);
            }
        }

        return proof;
    }

    private static Polynomial[] Lift(TraceReplay replay, TraceProof? proof, ComputeOptions options)
    {
        F4 run = replay.Run;
        Element[] elements = run.Basis;
        var fractions = new Func<Range, Rational[]>?[run.Steps.Count + 1];
        Height? height = null;
        foreach (Element element in elements)
        {
            if (fractions[element.Source] is null)
            {
                HeightSearch search = replay.Search(element.Source, run.Steps.Count, proving: false);
                fractions[element.Source] = search.Fractions(height = proof?[element.Source] ?? search.Find(height));
            }
        }

        var basis = new Polynomial[elements.Length];
        Workers.For(basis.Length, options, i =>
        {
            options.Report("reconstructing fractions", i, basis.Length);
            basis[i] = elements[i].ToPolynomial(run.Problem.Ring, run.Layout, fractions[elements[i].Source]!(elements[i].Place));
        });
        return basis;
    }

    /// <summary>A trace is blind to rows that vanished only modulo its own prime, and a lift to what its primes divide; an independent run is not.</summary>
    private static bool AgreesWithFreshPrime(Polynomial[] basis, F4 fresh)
    {
        fresh.Interreduce();
        Polynomial[] images = fresh.Polynomials();
        return images.Length == basis.Length && basis.Zip(images).All(pair => Congruence.Holds(pair.First, pair.Second, fresh.Image.Prime));
    }
}
