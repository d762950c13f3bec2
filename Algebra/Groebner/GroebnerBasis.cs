namespace Radii.Algebra;

/// <summary>The dimension and degree of an ideal.</summary>
/// <param name="Dimension">The dimension of the set of solutions over the algebraic closure; −1 if it is empty.</param>
/// <param name="Degree">The degree of the components of that dimension; in dimension 0, the number of solutions with multiplicity.</param>
/// <param name="Proven">Whether both are proved.</param>
public sealed record IdealDegree(int Dimension, BigInteger Degree, bool Proven);

/// <summary>The reduced Gröbner basis of an ideal, for the order of its ring.</summary>
public sealed class GroebnerBasis
{
    private IdealDegree? pole;

    internal GroebnerBasis(PolynomialRing ring, IEnumerable<Polynomial> polynomials, bool proven)
    {
        Ring = ring;
        Polynomials = [.. polynomials];
        Proven = proven;
    }

    /// <summary>The ring, and with it the order.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The monic polynomials, smallest leading monomial first: none for the zero ideal, and just 1 if there is no solution.</summary>
    public ImmutableArray<Polynomial> Polynomials { get; }

    /// <summary>Whether it is proved that this is the basis of the ideal asked for.</summary>
    public bool Proven { get; }

    /// <summary>The dimension of the set of solutions; −1 if it is empty.</summary>
    public int Dimension => Pole.Dimension;

    /// <summary>The degree of the leading monomials' ideal. It is the ideal's own in dimension 0, and under grevlex or deglex.</summary>
    public BigInteger Degree => Pole.Degree;

    private IdealDegree Pole
    {
        get
        {
            if (pole is null)
            {
                (int dimension, BigInteger degree) = HilbertSeries.Pole(Polynomials, Ring.Variables.Length, CancellationToken.None);
                pole = new(dimension, degree, Proven);
            }

            return pole;
        }
    }

    /// <summary>The one polynomial congruent to the given one that has no term divisible by a leading monomial.</summary>
    public Polynomial NormalForm(Polynomial polynomial, CancellationToken cancellationToken = default) =>
        Division.Remainder(polynomial.In(Ring), Polynomials, cancellationToken);

    /// <summary>Whether a polynomial is in the ideal.</summary>
    public bool Contains(Polynomial polynomial, CancellationToken cancellationToken = default) => NormalForm(polynomial, cancellationToken).IsZero;

    /// <summary>The ideal of the leading monomials.</summary>
    public GroebnerBasis LeadingIdeal() => new(Ring, Polynomials.Select(polynomial => polynomial.LeadingMonomial), Proven);

    /// <summary>The basis as a system.</summary>
    public PolynomialSystem ToSystem() => new(Ring, Polynomials);

    /// <summary>One polynomial a line.</summary>
    public override string ToString() => string.Join('\n', Polynomials);
}
