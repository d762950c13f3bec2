using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>Polynomials of one ring, read as the equations "each is zero" or as the generators of an ideal.</summary>
[JsonConverter(typeof(PolynomialSystemJsonConverter))]
public sealed partial class PolynomialSystem : IEquatable<PolynomialSystem>
{
    /// <summary>Creates a system, which may be empty and may hold zeros.</summary>
    public PolynomialSystem(PolynomialRing ring, params IEnumerable<Polynomial> polynomials)
    {
        Ring = ring;
        Polynomials = [.. polynomials];
        foreach (Polynomial polynomial in Polynomials)
        {
            ring.RequireSame(polynomial.Ring);
        }
    }

    /// <summary>The ring of the polynomials.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The polynomials, as given.</summary>
    public ImmutableArray<Polynomial> Polynomials { get; }

    /// <summary>The product of the total degrees of the non-zero polynomials.</summary>
    public BigInteger BezoutNumber => Polynomials.Where(p => !p.IsZero).Aggregate(BigInteger.One, (product, p) => product * p.Degree);

    /// <summary>Tests equality.</summary>
    public static bool operator ==(PolynomialSystem? left, PolynomialSystem? right) => Equals(left, right);

    /// <summary>Tests inequality.</summary>
    public static bool operator !=(PolynomialSystem? left, PolynomialSystem? right) => !Equals(left, right);

    /// <summary>The same system in another ring; see <see cref="Polynomial.In"/>.</summary>
    public PolynomialSystem In(PolynomialRing ring) => Ring.Equals(ring) ? this : new(ring, Polynomials.Select(p => p.In(ring)));

    /// <summary>The system with further polynomials after its own.</summary>
    public PolynomialSystem With(params IEnumerable<Polynomial> polynomials) => new(Ring, Polynomials.Concat(polynomials));

    /// <summary>Whether the rings are equal, and the polynomials one by one. Unequal systems may generate the same ideal.</summary>
    public bool Equals(PolynomialSystem? other) =>
        other is not null && Ring.Equals(other.Ring) && Polynomials.AsSpan().SequenceEqual(other.Polynomials.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolynomialSystem);

    /// <inheritdoc/>
    public override int GetHashCode() => Polynomials.Aggregate(Ring.GetHashCode(), HashCode.Combine);

    /// <summary>One polynomial a line.</summary>
    public override string ToString() => string.Join('\n', Polynomials);

    /// <summary>The same system under grevlex, the order from which degrees, other orders and solutions are derived.</summary>
    internal PolynomialSystem InGrevLex() => In(Ring.WithOrder(MonomialOrder.GrevLex));
}
