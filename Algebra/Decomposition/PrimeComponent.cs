using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>A minimal prime over Q. Over the complex numbers its solutions may fall into several conjugate pieces.</summary>
[JsonConverter(typeof(JsonObjectConverter<PrimeComponent>))]
public sealed class PrimeComponent : IJsonObject
{
    internal PrimeComponent(GroebnerBasis basis, IdealDegree size) => (Basis, Dimension, Degree) = (basis, size.Dimension, size.Degree);

    /// <summary>The dimension of its set of solutions.</summary>
    public int Dimension { get; }

    /// <summary>The degree of that set; in dimension 0, the number of its points.</summary>
    public BigInteger Degree { get; }

    /// <summary>The reduced basis, for the order of the ring.</summary>
    public GroebnerBasis Basis { get; }

    /// <summary>The prime as an ideal, which knows its basis.</summary>
    public Ideal ToIdeal() => Ideal.OfBasis(Basis);

    /// <summary>As in <c>dimension 1, degree 2: z, x^2 + y^2 - 1</c>.</summary>
    public override string ToString() =>
        $"dimension {Dimension}, degree {Degree}: {(Basis.Polynomials.IsEmpty ? "0" : string.Join(", ", Basis.Polynomials))}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("dimension", Dimension);
        json.WriteCount("degree", Degree);
        json.WriteStrings("basis", Basis.Polynomials);
    }
}
