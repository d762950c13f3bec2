using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>The dimension and degree of an ideal over any field, and the values of its parameters for which they hold.</summary>
[JsonConverter(typeof(JsonObjectConverter<GenericDegree>))]
public sealed class GenericDegree : IResult
{
    internal GenericDegree(int dimension, BigInteger degree, Provisos provided, Proof? proof) =>
        (Dimension, Degree, Provided, Proof) = (dimension, degree, provided, proof);

    /// <summary>The dimension of the set of solutions over the algebraic closure; −1 if it is empty.</summary>
    public int Dimension { get; }

    /// <summary>The degree of the components of that dimension; in dimension 0, the number of solutions with multiplicity.</summary>
    public BigInteger Degree { get; }

    /// <summary>Where these hold, the system with values for its parameters has this dimension and degree.</summary>
    public Provisos Provided { get; }

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>Whether there is a <see cref="Proof"/>.</summary>
    public bool Proven => Proof is not null;

    /// <summary>As in <c>dimension 0, degree 2, provided a != 0 (proven)</c>.</summary>
    public override string ToString() =>
        $"dimension {Dimension}, degree {Degree}{(Provided.Count == 0 ? "" : $", provided {Provided}")} ({(Proven ? "proven" : "not proven")})";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("dimension", Dimension);
        json.WriteCount("degree", Degree);
        Provided.WriteProperties(json);
    }

    /// <summary>The same values, as far as some premises hold.</summary>
    internal GenericDegree Assuming(Provisos provided, Proof? premise) =>
        new(Dimension, Degree, provided.And(Provided), Proof.All(premise, Proof));
}
