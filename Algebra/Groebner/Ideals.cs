namespace Radii.Algebra;

/// <summary>Computations with the ideal that a system generates, over Q or GF(p).</summary>
public static class Ideals
{
    /// <summary>The dimension and degree, from the Hilbert series of the leading monomials.</summary>
    public static IdealDegree Degree(this PolynomialSystem system, ComputeOptions? options = null) =>
        BasisEngine.Degree(BasisProblem.Of(system.InGrevLex()), options ?? ComputeOptions.Default);

    /// <summary>The reduced Gröbner basis for the order of the system's ring.</summary>
    public static GroebnerBasis GroebnerBasis(this PolynomialSystem system, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        BasisProblem problem = BasisProblem.Of(system);
        return IsDirect(problem)
            ? new(system.Ring, BasisEngine.Compute(problem, leadsOnly: false, options), options.Prove)
            : OrderChange.Convert(system, system.Ring, options);
    }

    /// <summary>The ideal of leading monomials for the order of the system's ring, which costs less than the whole basis.</summary>
    public static GroebnerBasis LeadingIdeal(this PolynomialSystem system, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        BasisProblem problem = BasisProblem.Of(system);
        return IsDirect(problem)
            ? new(system.Ring, BasisEngine.Compute(problem, leadsOnly: true, options), options.Prove)
            : system.GroebnerBasis(options).LeadingIdeal();
    }

    /// <summary>
    /// The polynomials of the ideal that are free of some variables, in the ring of the others. That ring keeps a lex,
    /// deglex or grevlex order, and has grevlex in place of any other.
    /// </summary>
    /// <exception cref="InputException">A name is not a variable.</exception>
    public static GroebnerBasis Eliminate(this PolynomialSystem system, IEnumerable<string> variables, ComputeOptions? options = null)
    {
        PolynomialRing ring = system.Ring;
        HashSet<int> gone = [.. variables.Select(ring.Require)];
        var rest = new PolynomialRing(ring.Variables.Where((_, i) => !gone.Contains(i)), ring.Characteristic, ring.Order.Blocks is [{ Size: 0 }] ? ring.Order : null);
        return OrderChange.Convert(system, rest, options ?? ComputeOptions.Default);
    }

    /// <summary>The saturation I : f^∞, which removes the components on which f vanishes. Saturating by 0 gives the unit ideal.</summary>
    public static GroebnerBasis Saturate(this PolynomialSystem system, Polynomial polynomial, ComputeOptions? options = null)
    {
        PolynomialRing ring = system.Ring;
        var wider = new PolynomialRing([ring.FreshName("t"), .. ring.Variables], ring.Characteristic);
        return OrderChange.Convert(system.In(wider).With((wider.Variable(0) * polynomial.In(ring).In(wider)) - 1), ring, options ?? ComputeOptions.Default);
    }

    /// <summary>The radical of an ideal with finitely many solutions: the same solutions, each once.</summary>
    /// <exception cref="InputException">There are infinitely many solutions.</exception>
    public static GroebnerBasis Radical(this PolynomialSystem system, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        PolynomialRing ring = system.Ring;
        GroebnerBasis graded = system.InGrevLex().GroebnerBasis(options);
        if (graded.Dimension > 0)
        {
            throw new InputException($"the radical needs finitely many solutions, but the ideal has dimension {graded.Dimension}");
        }

        // Seidenberg: over a perfect field, an ideal with a square-free polynomial in each variable is radical.
        var shortened = new List<Polynomial>();
        foreach (string name in graded.Dimension < 0 ? [] : ring.Variables)
        {
            var line = new PolynomialRing([name], ring.Characteristic);
            Polynomial eliminant = OrderChange.Convert(graded, line, options).Single();
            Polynomial part = ring.Characteristic == 0
                ? IntegerPolynomial.From(eliminant, 0).SquareFreePart(options.CancellationToken).ToPolynomial(line, 0)
                : ModularPolynomial.From(eliminant, 0).SquareFreePart(options.CancellationToken).ToPolynomial(line, 0);
            if (part.Degree < eliminant.Degree)
            {
                shortened.Add(graded.NormalForm(part, options.CancellationToken));
            }
        }

        return new(ring, OrderChange.Convert(shortened.Count == 0 ? graded : graded.ToSystem().With(shortened).GroebnerBasis(options), ring, options), options.Prove);
    }

    /// <summary>Whether F4 suits the order as it is: the order is graded, or the generators are a basis already.</summary>
    private static bool IsDirect(BasisProblem problem) => problem.IsBasis || problem.Ring.Order.Blocks is [{ Kind: not OrderKind.Lex }];
}
