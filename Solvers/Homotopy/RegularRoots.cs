namespace Radii.Solvers;

/// <summary>
/// Roots of a square system over Q that are proved regular, distinct, and each real or non-real. If they are as many as
/// the degree of a finite system, they are all its roots.
/// </summary>
internal sealed class RegularRoots
{
    private readonly PolynomialEquations equations;
    private readonly int[] shifts;
    private readonly List<CertifiedRoot> roots;

    private RegularRoots(PolynomialEquations equations, int[] shifts, List<CertifiedRoot> roots, bool reachesBezout) =>
        (this.equations, this.shifts, this.roots, ReachesBezout) = (equations, shifts, roots, reachesBezout);

    public int Count => roots.Count;

    /// <summary>That these are distinct regular roots, each real or not. It says nothing of any others.</summary>
    public Proof Proof { get; } = Proof.By("roots certified by Krawczyk's test");

    /// <summary>
    /// Whether the roots are as many as Bézout's number. That bounds the sum of the degrees of all irreducible components,
    /// of any dimension (Fulton, "Intersection Theory", example 8.4.2), so then there is no other solution.
    /// </summary>
    public bool ReachesBezout { get; }

    /// <summary>Finds exactly <paramref name="count"/> roots by homotopy; null if the system is unfit, or they were not found.</summary>
    public static RegularRoots? Find(PolynomialSystem system, int count, ComputeOptions options)
    {
        if (count < 1 || system.Ring.Characteristic != 0 || system.Polynomials.Length != system.Ring.Variables.Length)
        {
            return null;
        }

        foreach (Polynomial polynomial in system.Polynomials)
        {
            if (polynomial.IsConstant)
            {
                return null;
            }
        }

        BigInteger bezout = system.BezoutNumber;
        PolynomialEquations equations = Balancing.Balance(system, out int[] shifts);
        return new RootSearch(equations, count, bezout, options).Run() is { } roots ? new(equations, shifts, roots, count == bezout) : null;
    }

    public bool IsReal(int root) => roots[root].IsReal;

    /// <summary>
    /// Disjoint boxes of the chosen roots. In each, a coordinate has <paramref name="bits"/> correct bits, or may be zero
    /// and is tiny. Those of real roots have the imaginary part zero exactly.
    /// </summary>
    public ComplexBall[][] Boxes(IReadOnlyList<int> chosen, int bits, ComputeOptions options)
    {
        var coarse = new CertifiedRoot[chosen.Count];
        for (int i = 0; i < coarse.Length; i++)
        {
            coarse[i] = roots[chosen[i]];
        }

        CertifiedRoot[] refined = Krawczyk.Refine(equations, coarse, bits, options);
        var boxes = new ComplexBall[refined.Length][];
        for (int i = 0; i < boxes.Length; i++)
        {
            boxes[i] = refined[i].Box();
            for (int j = 0; j < shifts.Length; j++)
            {
                boxes[i][j] = boxes[i][j].Scale(shifts[j]);
            }
        }

        return boxes;
    }
}
