using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>The minimal primes of an ideal over Q: the irreducible pieces of its set of solutions.</summary>
[JsonConverter(typeof(JsonObjectConverter<Decomposition>))]
public sealed class Decomposition : IResult
{
    internal Decomposition(PolynomialRing ring, IEnumerable<PrimeComponent> components, Proof? proof)
    {
        Ring = ring;
        Components = [.. components];
        Proof = proof;
    }

    /// <summary>The ring of the ideal and of each component.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The components, by falling dimension and then by falling degree. There are none if there is no solution.</summary>
    public ImmutableArray<PrimeComponent> Components { get; }

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>Whether it is proved that each component is prime, that none lies in another, and that none is missing.</summary>
    public bool Proven => Proof is not null;

    /// <summary>One component a line.</summary>
    public override string ToString() => string.Join('\n', Components);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("variables", Ring.Variables);
        json.WriteObjects("components", Components);
    }
}
