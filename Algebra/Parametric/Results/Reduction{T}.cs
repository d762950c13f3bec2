using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>What is left of a polynomial modulo an ideal.</summary>
/// <typeparam name="T">The type of the coefficients.</typeparam>
[JsonConverter(typeof(GenericJsonConverter))]
public sealed class Reduction<T> : IResult
    where T : IFieldElement<T>
{
    internal Reduction(Polynomial<T> remainder, IReadOnlyList<Polynomial<T>>? cofactors, Provisos provided, Proof? proof) =>
        (Remainder, Cofactors, Provided, Proof) = (remainder, cofactors, provided, proof);

    /// <summary>The one polynomial congruent to the given one that has no term divisible by a leading monomial of the ideal.</summary>
    public Polynomial<T> Remainder { get; }

    /// <summary>Whether the polynomial is in the ideal.</summary>
    public bool IsMember => Remainder.IsZero;

    /// <summary>One for each generator, with polynomial = Σ cofactor·generator + remainder; null unless they were asked for.</summary>
    public IReadOnlyList<Polynomial<T>>? Cofactors { get; }

    /// <summary>Where these hold, the remainder, the membership and the cofactors stay right with values for the parameters.</summary>
    public Provisos Provided { get; }

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>Whether there is a <see cref="Proof"/>.</summary>
    public bool Proven => Proof is not null;

    /// <summary>The remainder, the membership and each cofactor, on a line each.</summary>
    public override string ToString() => string.Join('\n', (IEnumerable<string>)
    [
        $"remainder: {Remainder}",
        $"member: {(IsMember ? "yes" : "no")}",
        .. (Cofactors ?? []).Select((cofactor, index) => $"cofactor {index + 1}: {cofactor}"),
    ]);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("variables", Remainder.Ring.Variables);
        json.WriteString("remainder", Remainder.ToString());
        json.WriteBoolean("member", IsMember);
        if (Cofactors is not null)
        {
            json.WriteStrings("cofactors", Cofactors);
        }

        Provided.WriteProperties(json);
    }
}
