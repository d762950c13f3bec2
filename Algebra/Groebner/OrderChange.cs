namespace Radii.Algebra;

/// <summary>Reaches the orders that F4 handles badly, lex and elimination orders, from a grevlex basis.</summary>
internal static class OrderChange
{
    // FGLM keeps dense square matrices of this side at most.
    private const int LargestQuotient = 16384;

    /// <summary>The basis of the part of an ideal that lies in a ring with some or all of its variables.</summary>
    public static GroebnerBasis Convert(PolynomialSystem system, PolynomialRing target, ComputeOptions options)
    {
        GroebnerBasis graded = system.InGrevLex().GroebnerBasis(options);
        return new(target, Convert(graded, target, options), options.Prove);
    }

    /// <inheritdoc cref="Convert(PolynomialSystem, PolynomialRing, ComputeOptions)"/>
    public static IEnumerable<Polynomial> Convert(GroebnerBasis graded, PolynomialRing target, ComputeOptions options) =>
        graded.Ring.Equals(target) || graded.Dimension < 0 ? graded.Polynomials.Select(polynomial => polynomial.In(target))
        : graded.Dimension == 0 && graded.Degree <= LargestQuotient ? Fglm.Convert(graded, target, options)
        : ByHomogenizing(graded, target, options);

    /// <summary>
    /// A homogenised graded basis generates a homogeneous ideal, in which F4 goes up degree by degree under any order.
    /// With the new variable last in the order, setting it to 1 in that basis gives a basis of the ideal.
    /// </summary>
    private static Polynomial[] ByHomogenizing(GroebnerBasis graded, PolynomialRing target, ComputeOptions options)
    {
        string[] gone = [.. graded.Ring.Variables.Where(name => target.IndexOf(name) < 0)];
        int kept = target.Variables.Length, sized = target.Order.Blocks.Sum(block => block.Size);
        OrderBlock[] blocks = [new(OrderKind.GrevLex, gone.Length), .. target.Order.Blocks.Select(block => block.Size == 0 ? block with { Size = kept - sized } : block), new(OrderKind.Lex, 1)];
        var ring = new PolynomialRing([.. gone, .. target.Variables, graded.Ring.FreshName("h")], target.Characteristic, MonomialOrder.Block([.. blocks.Where(block => block.Size > 0)]));
        var homogeneous = new PolynomialSystem(ring, graded.Polynomials.Select(polynomial => Homogenize(polynomial.In(ring))));
        IEnumerable<Polynomial> basis = BasisEngine.Compute(BasisProblem.Of(homogeneous), leadsOnly: false, options)
            .Where(polynomial => !polynomial.Exponents(0)[..gone.Length].ContainsAnyExcept(0))
            .Select(polynomial => Dehomogenize(polynomial, target, gone.Length));
        return BasisEngine.Compute(BasisProblem.Of(new(target, basis), isBasis: true), leadsOnly: false, options);
    }

    private static Polynomial Homogenize(Polynomial polynomial)
    {
        var result = new PolynomialBuilder(polynomial.Ring);
        int degree = polynomial.Degree;
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            result.Add(polynomial.Coefficient(term), [.. polynomial.Exponents(term)[..^1], degree - polynomial.TermDegree(term)]);
        }

        return result.Build();
    }

    private static Polynomial Dehomogenize(Polynomial polynomial, PolynomialRing target, int skipped)
    {
        var result = new PolynomialBuilder(target);
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            result.Add(polynomial.Coefficient(term), polynomial.Exponents(term)[skipped..^1]);
        }

        return result.Build();
    }
}
