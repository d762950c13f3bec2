namespace Radii.Algebra;

/// <summary>Reaches the orders that F4 handles badly, lex and elimination orders, from a grevlex basis.</summary>
internal static class OrderChange
{
    // FGLM keeps dense square matrices of this side at most.
    private const int LargestQuotient = 16384;

    /// <summary>The reduced basis of the part of an ideal that lies in a ring with some or all of its variables.</summary>
    public static GroebnerBasis Convert(GradedIdeal ideal, PolynomialRing target, ComputeOptions options)
    {
        if (!target.Equals(ideal.System.Ring) && DirectBasis.AsGiven(ideal.System, target, options) is { } given)
        {
            return given;
        }

        GroebnerBasis graded = ideal.Engine.Basis(options);
        if (graded.Ring.Equals(target))
        {
            return graded;
        }

        IdealDegree size = graded.DimensionAndDegree(options.CancellationToken);
        return size.Dimension switch
        {
            < 0 => new(target, [target.One], graded.Proof),
            0 when DirectBasis.IfSparse(ideal.System, graded, target, options) is { } direct => direct,
            0 when size.Degree <= LargestQuotient => Fglm.Convert(ideal.Quotient(options), target, options),
            _ => ByHomogenizing(graded, target, options),
        };
    }

    /// <summary>
    /// A homogenised graded basis generates a homogeneous ideal, in which F4 goes up degree by degree under any order.
    /// With the new variable last in the order, setting it to 1 in that basis gives a basis of the ideal.
    /// </summary>
    private static GroebnerBasis ByHomogenizing(GroebnerBasis graded, PolynomialRing target, ComputeOptions options)
    {
        string[] gone = [.. graded.Ring.Variables.Where(name => target.IndexOf(name) < 0)];
        string[] variables = [.. gone, .. target.Variables, graded.Ring.FreshName("h")];
        var ring = new PolynomialRing(variables, target.Characteristic, DirectBasis.EliminationOrder(gone.Length, target, trailing: 1));

        var homogeneous = new PolynomialSystem(ring, graded.Polynomials.Select(polynomial => Homogenize(polynomial.In(ring))));
        GroebnerBasis whole = new BasisEngine(BasisProblem.Of(homogeneous) with { IsBasisInSomeOrder = true }).Basis(options);

        IEnumerable<Polynomial> kept = whole.Polynomials
            .Where(polynomial => !polynomial.Exponents(0)[..gone.Length].ContainsAnyExcept(0))
            .Select(polynomial => Dehomogenize(polynomial, target, gone.Length));
        GroebnerBasis reduced = new BasisEngine(BasisProblem.Of(new(target, kept), isBasis: true)).Basis(options);

        bool proved = whole.Proven && reduced.Proven;
        return new(target, reduced.Polynomials, proved ? graded.Proof?.Then("order changed on the homogenised ideal") : null);
    }

    /// <summary>Raises each term to the full degree by powers of the last variable, which must not occur.</summary>
    public static Polynomial Homogenize(Polynomial polynomial)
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
