namespace Radii.Solvers;

/// <summary>Solves polynomial systems over Q.</summary>
public static class Solver
{
    // A univariate representation has about degree² · (bits of the input) bits for each coordinate. Below this it is as
    // quick as a homotopy, and gives closed forms too.
    private const long SmallRepresentation = 60_000;
    private const int SmallDegree = 16;

    /// <summary>
    /// Finds every complex solution, or every real one, in its own certified box with its exact multiplicity. Of an
    /// infinite set it gives the dimension and degree.
    /// </summary>
    /// <exception cref="InputException">The system is over a finite field.</exception>
    /// <exception cref="LimitException">There are more than <see cref="UnivariateRepresentation.MaxDegree"/> solutions.</exception>
    public static SolutionSet Solve(this PolynomialSystem system, SolveOptions? wanted = null, ComputeOptions? options = null)
    {
        (wanted, options) = (wanted ?? new(), options ?? ComputeOptions.Default);
        PolynomialSystem graded = Graded(system);
        IdealDegree count = graded.Degree(options with { Prove = false });
        RegularRoots? roots = count.Dimension == 0 && SuitsHomotopy(graded, count.Degree) ? RegularRoots.Find(graded, (int)count.Degree, options) : null;
        if (options.Prove)
        {
            count = roots is not null && (roots.ReachesBezout || ReachesMixedVolume(graded, roots.Count, options)) ? count with { Proven = true } : graded.Degree(options);
        }

        if (count.Dimension > 0)
        {
            return new(system.Ring, count, 0, []);
        }

        if (roots is not null && roots.Count == count.Degree)
        {
            List<SolutionPoint> tracked = new TrackedSolutions(graded, roots, count.Proven).Points(wanted.RealOnly, Ball.BitsFor(wanted.Digits), options);
            return new(system.Ring, count, roots.Count, Present(system.Ring, tracked, wanted.Digits, options));
        }

        UnivariateRepresentation representation = Solvers.UnivariateRepresentation.Of(graded, count, options);
        List<FamilyPoint> points = FamilyPoint.Of(representation, options);
        count = new(count.Dimension, points.Sum(point => point.Multiplicity), representation.Proven);
        return new(system.Ring, count, points.Count, Present(system.Ring, [.. points.Where(point => point.IsReal || !wanted.RealOnly)], wanted.Digits, options));
    }

    /// <summary>Describes a finite solution set exactly, by polynomials in one variable.</summary>
    /// <exception cref="InputException">The system is over a finite field, or has infinitely many solutions.</exception>
    /// <exception cref="LimitException">There are more than <see cref="UnivariateRepresentation.MaxDegree"/> solutions.</exception>
    public static UnivariateRepresentation UnivariateRepresentation(this PolynomialSystem system, ComputeOptions? options = null)
    {
        PolynomialSystem graded = Graded(system);
        return Solvers.UnivariateRepresentation.Of(graded, graded.Degree(options), options ?? ComputeOptions.Default);
    }

    private static PolynomialSystem Graded(PolynomialSystem system) => system.Ring.Characteristic == 0
        ? system.InGrevLex()
        : throw new InputException($"solving needs coefficients in Q, and this system is over GF({system.Ring.Characteristic}); its degree and its lex Gröbner basis describe the solutions there");

    private static bool SuitsHomotopy(PolynomialSystem system, BigInteger degree)
    {
        long bits = 1;
        foreach (Polynomial polynomial in system.Polynomials)
        {
            foreach (Rational coefficient in polynomial.Coefficients)
            {
                bits = Math.Max(bits, coefficient.Numerator.GetBitLength() + coefficient.Denominator.GetBitLength() - 1);
            }
        }

        return system.Ring.Variables.Length > 1 && degree > SmallDegree && degree <= Solvers.UnivariateRepresentation.MaxDegree && degree * degree * bits > SmallRepresentation;
    }

    /// <summary>
    /// Whether regular roots are as many as the mixed volume of the supports with the origin added, which bounds the
    /// isolated roots of F − c for every c (Li and Wang, "The BKK root count in C^n", 1996). Then they are all the roots:
    /// near any other lies a point z where the Jacobian is regular, and F − F(z) would have one regular root too many.
    /// </summary>
    private static bool ReachesMixedVolume(PolynomialSystem system, int count, ComputeOptions options)
    {
        int[][][] supports = [.. system.Polynomials.Select(p => Supports.Thin((p.ConstantTerm.IsZero ? p + 1 : p).Support(), options.CancellationToken))];
        return MixedSubdivision.WithCells(supports, (64L * count) + 1024, options)?.Volume == count;
    }

    private static List<Solution> Present(PolynomialRing ring, List<SolutionPoint> points, int digits, ComputeOptions options)
    {
        // Conjugate points are neighbours and share their work, so a thread takes a run of them.
        const int Run = 8;
        var solutions = new Solution[points.Count];
        ComputeOptions alone = options with { Threads = 1 };
        Workers.For((points.Count + Run - 1) / Run, options, run =>
        {
            options.Report("refining the solutions", run * Run, points.Count);
            for (int i = run * Run; i < Math.Min(points.Count, (run + 1) * Run); i++)
            {
                solutions[i] = new(ring, points[i], digits, alone);
            }
        });
        return SolutionOrder.Arrange([.. solutions], options);
    }
}
