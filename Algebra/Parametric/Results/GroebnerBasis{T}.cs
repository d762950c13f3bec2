using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>The reduced Gröbner basis of an ideal over any field, for the order of its ring.</summary>
/// <typeparam name="T">The type of the coefficients.</typeparam>
[JsonConverter(typeof(GenericJsonConverter))]
public sealed class GroebnerBasis<T> : IResult
    where T : IFieldElement<T>
{
    internal GroebnerBasis(PolynomialRing<T> ring, IEnumerable<Polynomial<T>> polynomials, Provisos provided, Proof? proof) =>
        (Ring, Polynomials, Provided, Proof) = (ring, [.. polynomials], provided, proof);

    /// <summary>The ring, and with it the order.</summary>
    public PolynomialRing<T> Ring { get; }

    /// <summary>The monic polynomials, smallest leading monomial first: none for the zero ideal, and just 1 if there is no solution.</summary>
    public ImmutableArray<Polynomial<T>> Polynomials { get; }

    /// <summary>Where these hold, putting values for the parameters into the basis gives the basis for those values.</summary>
    public Provisos Provided { get; }

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>Whether it is proved that this is the basis of the ideal asked for.</summary>
    public bool Proven => Proof is not null;

    /// <summary>The ideal of the leading monomials.</summary>
    public GroebnerBasis<T> LeadingIdeal() => new(Ring, Polynomials.Select(p => p.LeadingMonomial), Provided, Proof);

    /// <summary>One polynomial a line.</summary>
    public override string ToString() => string.Join('\n', Polynomials);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("variables", Ring.Variables);
        json.WriteStrings("basis", Polynomials);
        Provided.WriteProperties(json);
    }

    /// <summary>The same basis, as far as some premises hold.</summary>
    internal GroebnerBasis<T> Assuming(Provisos provided, Proof? premise) =>
        new(Ring, Polynomials, provided.And(Provided), Proof.All(premise, Proof));

    /// <summary>The dimension and degree of the leading monomials' ideal.</summary>
    internal GenericDegree Measure(CancellationToken cancellationToken)
    {
        IEnumerable<Polynomial> leads = Polynomials.Select(p => p.Shape.LeadingMonomial);
        (int dimension, BigInteger degree) = HilbertSeries.DimensionAndDegree(leads, Ring.Variables.Length, cancellationToken);
        return new(dimension, degree, Provided, Proof);
    }
}
