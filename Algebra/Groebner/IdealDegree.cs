using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>The dimension and degree of an ideal.</summary>
/// <param name="Dimension">The dimension of the set of solutions over the algebraic closure; −1 if it is empty.</param>
/// <param name="Degree">The degree of the components of that dimension; in dimension 0, the number of solutions with multiplicity.</param>
/// <param name="Proven">Whether both are proved.</param>
[JsonConverter(typeof(JsonObjectConverter<IdealDegree>))]
public sealed record IdealDegree(int Dimension, BigInteger Degree, bool Proven) : IResult
{
    // The values that were proved. A copy that `with` has given other values has no proof.
    private Claim? claim;

    /// <summary>The argument behind <see cref="Proven"/>; null if there is none, or if Radii did not compute these values. Equality ignores it.</summary>
    public Proof? Proof => Proven && claim is not null && claim.Dimension == Dimension && claim.Degree == Degree ? claim.Proof : null;

    /// <inheritdoc/>
    public bool Equals(IdealDegree? other) => other is not null && (Dimension, Degree, Proven) == (other.Dimension, other.Degree, other.Proven);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Dimension, Degree, Proven);

    /// <summary>As in <c>dimension 0, degree 26 (proven)</c>.</summary>
    public override string ToString() => $"dimension {Dimension}, degree {Degree} ({(Proven ? "proven" : "not proven")})";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("dimension", Dimension);
        json.WriteCount("degree", Degree);
    }

    internal static IdealDegree Of(int dimension, BigInteger degree, Proof? proof) =>
        new(dimension, degree, proof is not null) { claim = proof is null ? null : new(dimension, degree, proof) };

    /// <summary>The same values, proved only as far as a premise is.</summary>
    internal IdealDegree Assuming(Proof? premise) => Of(Dimension, Degree, Proof.All(premise, Proof));

    private sealed record Claim(int Dimension, BigInteger Degree, Proof Proof);
}
