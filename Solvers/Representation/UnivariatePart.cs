using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Solvers;

/// <summary>
/// Solutions of one multiplicity: for each root t of <paramref name="Polynomial"/>, the point whose coordinates are
/// <paramref name="Numerators"/>(t) / <paramref name="Denominator"/>(t). All have integer coefficients and one variable.
/// </summary>
/// <param name="Multiplicity">The multiplicity of each of these solutions.</param>
/// <param name="Polynomial">A square-free polynomial, coprime to those of the other parts.</param>
/// <param name="Numerators">One for each variable of the system.</param>
/// <param name="Denominator">A polynomial that is zero at no root.</param>
[JsonConverter(typeof(JsonObjectConverter<UnivariatePart>))]
public sealed record UnivariatePart(int Multiplicity, Polynomial Polynomial, ImmutableArray<Polynomial> Numerators, Polynomial Denominator) : IJsonObject
{
    /// <inheritdoc/>
    public bool Equals(UnivariatePart? other) => other is not null
        && (Multiplicity, Polynomial, Denominator) == (other.Multiplicity, other.Polynomial, other.Denominator)
        && Numerators.AsSpan().SequenceEqual(other.Numerators.AsSpan());

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Multiplicity, Polynomial, Denominator);

    /// <summary>As in <c>(4, 2*t) / (2*t) where t^2 - 2 = 0</c>, followed by a multiplicity above 1.</summary>
    public override string ToString()
    {
        string multiplicity = Multiplicity > 1 ? $", multiplicity {Multiplicity}" : "";
        return $"({string.Join(", ", Numerators)}) / ({Denominator}) where {Polynomial} = 0{multiplicity}";
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("multiplicity", Multiplicity);
        json.WriteString("polynomial", Polynomial.ToString());
        json.WriteStrings("numerators", Numerators);
        json.WriteString("denominator", Denominator.ToString());
    }
}
