namespace Radii.Solvers;

/// <summary>Solves a large square system with simple roots: a homotopy finds and certifies them, and a count shows that none is missing.</summary>
internal static class HomotopyRoute
{
    // A univariate representation has about degree² · (bits of the input) bits for each coordinate. Below this it is as
    // quick as a homotopy, and gives closed forms too.
    private const long SmallRepresentation = 60_000;
    private const int SmallDegree = 16;

    /// <summary>The solutions; null if the system does not suit a homotopy, or if that did not find them all.</summary>
    public static FoundPoints? Try(GradedIdeal ideal, SolveOptions wanted, ComputeOptions options)
    {
        // Scaling an equation must not change the route, as that shows in the closed forms.
        var system = new PolynomialSystem(ideal.System.Ring, ideal.System.Polynomials.Select(p => p.Primitive()));
        int variables = system.Ring.Variables.Length;
        if (variables < 2 || system.Polynomials.Length != variables || IsSmall(system, system.BezoutNumber))
        {
            return null;
        }

        IdealDegree estimate = ideal.Engine.Degree(options with { Prove = false });
        if (estimate.Dimension != 0 || estimate.Degree > UnivariateRepresentation.MaxDegree || IsSmall(system, estimate.Degree))
        {
            return null;
        }

        if (RegularRoots.Find(system, (int)estimate.Degree, options) is not { } roots)
        {
            return null;
        }

        // Cheapest first. Each shows that there is no further solution, or gives null.
        Proof? complete = options.Prove ? ByBezout(roots) ?? ByMixedVolume(system, roots, options) ?? ByDegree(ideal, roots, options) : null;
        if (options.Prove && complete is null)
        {
            return null;
        }

        IdealDegree count = IdealDegree.Of(0, roots.Count, Proof.All(roots.Proof, complete));
        List<SolutionPoint> points = new TrackedSolutions(ideal, roots, count).Points(wanted.RealOnly, Ball.BitsFor(wanted.Digits), options);
        return new(count, roots.Count, points);
    }

    /// <summary>Whether a system with at most this many solutions has a small univariate representation.</summary>
    private static bool IsSmall(PolynomialSystem primitive, BigInteger degree)
    {
        int bits = primitive.Polynomials.SelectMany(p => p.Coefficients).Select(c => BigMath.Bits(c.Numerator)).DefaultIfEmpty().Max();
        return degree <= SmallDegree || degree * degree * bits <= SmallRepresentation;
    }

    private static Proof? ByBezout(RegularRoots roots) => roots.ReachesBezout ? Proof.By("Bézout's number reached") : null;

    /// <summary>
    /// The mixed volume of the supports with the origin added bounds the isolated roots of F − c for every c (Li and Wang,
    /// "The BKK root count in C^n", 1996). If the regular roots are as many, they are all the roots: near any other lies a
    /// point z where the Jacobian is regular, and F − F(z) would have one regular root too many.
    /// </summary>
    private static Proof? ByMixedVolume(PolynomialSystem system, RegularRoots roots, ComputeOptions options)
    {
        // A subdivision that takes many more cells than there are roots will not have their number as its volume.
        long mostCells = (64L * roots.Count) + 1024;
        int[][] WithOrigin(Polynomial p) => Supports.Thin((p.ConstantTerm.IsZero ? p + 1 : p).Support(), options.CancellationToken);
        MixedSubdivision? subdivision = MixedSubdivision.WithCells([.. system.Polynomials.Select(WithOrigin)], mostCells, options);
        return subdivision?.Volume == roots.Count ? Proof.By("mixed volume reached") : null;
    }

    private static Proof? ByDegree(GradedIdeal ideal, RegularRoots roots, ComputeOptions options)
    {
        IdealDegree proven = ideal.Engine.Degree(options);
        return proven.Dimension == 0 && proven.Degree == roots.Count ? proven.Proof?.Then("degree reached") : null;
    }
}
