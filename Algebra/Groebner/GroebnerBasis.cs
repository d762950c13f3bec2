using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>The reduced Gröbner basis of an ideal, for the order of its ring. Two are equal if their rings and polynomials are.</summary>
[JsonConverter(typeof(JsonObjectConverter<GroebnerBasis>))]
public sealed class GroebnerBasis : IResult, IEquatable<GroebnerBasis>
{
    private IdealDegree? measured;

    internal GroebnerBasis(PolynomialRing ring, IEnumerable<Polynomial> polynomials, Proof? proof)
    {
        Ring = ring;
        Polynomials = polynomials.ToImmutableArray();
        Proof = proof;
    }

    /// <summary>The ring, and with it the order.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The monic polynomials, smallest leading monomial first: none for the zero ideal, and just 1 if there is no solution.</summary>
    public ImmutableArray<Polynomial> Polynomials { get; }

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>Whether it is proved that this is the basis of the ideal asked for.</summary>
    public bool Proven => Proof is not null;

    /// <summary>The dimension of the set of solutions; −1 if it is empty.</summary>
    public int Dimension => DimensionAndDegree(CancellationToken.None).Dimension;

    /// <summary>The degree of the leading monomials' ideal. It is the ideal's own in dimension 0, and under grevlex or deglex.</summary>
    public BigInteger Degree => DimensionAndDegree(CancellationToken.None).Degree;

    /// <summary>The one polynomial congruent to the given one that has no term divisible by a leading monomial.</summary>
    public Polynomial NormalForm(Polynomial polynomial, CancellationToken cancellationToken = default) =>
        Division.Remainder(polynomial.In(Ring), Polynomials, cancellationToken);

    /// <summary>Whether a polynomial is in the ideal.</summary>
    public bool Contains(Polynomial polynomial, CancellationToken cancellationToken = default) => NormalForm(polynomial, cancellationToken).IsZero;

    /// <summary>The ideal of the leading monomials.</summary>
    public GroebnerBasis LeadingIdeal() => new(Ring, Polynomials.Select(polynomial => polynomial.LeadingMonomial), Proof);

    /// <summary>The basis as a system.</summary>
    public PolynomialSystem ToSystem() => new(Ring, Polynomials);

    /// <inheritdoc/>
    public bool Equals(GroebnerBasis? other) => other is not null && Ring.Equals(other.Ring) && Polynomials.SequenceEqual(other.Polynomials);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as GroebnerBasis);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Ring, Polynomials.Length, Polynomials.FirstOrDefault());

    /// <summary>One polynomial a line.</summary>
    public override string ToString() => string.Join('\n', Polynomials);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("variables", Ring.Variables);
        json.WriteStrings("basis", Polynomials);
    }

    /// <summary>The same basis, proved only as far as a premise is.</summary>
    internal GroebnerBasis Assuming(Proof? premise) => new(Ring, Polynomials, Proof.All(premise, Proof));

    internal IdealDegree DimensionAndDegree(CancellationToken cancellationToken)
    {
        if (measured is null)
        {
            (int dimension, BigInteger degree) = HilbertSeries.DimensionAndDegree(Polynomials, Ring.Variables.Length, cancellationToken);
            measured = IdealDegree.Of(dimension, degree, Proof);
        }

        return measured;
    }
}
