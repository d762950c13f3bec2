using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The critical directions of a regular simplex that arise from one unit vector v by permuting its n + 1 coordinates and
/// changing its sign. For any regular simplex with vertices pᵢ, the direction is Σ vᵢ·pᵢ.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<RegularOrbit>))]
public sealed class RegularOrbit : IJsonObject
{
    internal RegularOrbit(int[] counts, CertifiedComplex[] values, CertifiedNumber? radiusSquared) =>
        (Counts, Values, RadiusSquared) = ([.. counts], [.. values], radiusSquared);

    /// <summary>The two or three distinct coordinates of v, in disjoint enclosures.</summary>
    public ImmutableArray<CertifiedComplex> Values { get; }

    /// <summary>How often each value occurs, in descending order.</summary>
    public ImmutableArray<int> Counts { get; }

    /// <summary>The values in square roots; empty if they need the root of a <see cref="Cubic"/>.</summary>
    public ImmutableArray<Radical> ClosedForms { get; internal init; } = [];

    /// <summary>The exact ratios of values that have no <see cref="ClosedForms"/>; otherwise null.</summary>
    public CubicRatios? Cubic { get; internal init; }

    /// <summary>Whether v is real.</summary>
    public bool IsReal => RadiusSquared is not null;

    /// <summary>The squared radius of the cylinders, for edges of length √2; null if they are not real.</summary>
    public CertifiedNumber? RadiusSquared { get; }

    /// <summary>The number of distinct unit vectors in the orbit; v and −v are both counted.</summary>
    public BigInteger Size => Blocks.Arrangements(Counts) * (OppositePair is null ? 2 : 1);

    /// <summary>The multiplicity of each as a solution of the system of minors. It is 1 unless there are only two values.</summary>
    public BigInteger Multiplicity => SizeWithMultiplicity / Size;

    /// <summary>How the radius behaves around the cylinders; null if they are not real.</summary>
    /// <remarks>
    /// The tangent space holds the vectors that sum to 0 on each block, and there the Hessian of the Lagrangian is diagonal
    /// with entries q′(vᵢ), where q is the monic cubic with the three values as roots: negative for the middle value only.
    /// </remarks>
    public CriticalKind? Kind
    {
        get
        {
            if (!IsReal || Values.Length == 2)
            {
                return IsReal ? CriticalKind.Singular : null;
            }

            int[] ascending = [.. Counts.Zip(Values).OrderBy(block => block.Second.Re.Lower).Select(block => block.First)];
            return ascending is [_, 1, _] ? CriticalKind.Minimum : ascending is [1, _, 1] ? CriticalKind.Maximum : CriticalKind.Saddle;
        }
    }

    /// <summary>Set while the orbits are gathered, and never after.</summary>
    internal BigInteger SizeWithMultiplicity { get; set; }

    private string? KindName => Kind?.Name();

    /// <summary>The places of two values that a change of sign exchanges, if −v is a permutation of v.</summary>
    private (int First, int Second)? OppositePair
    {
        get
        {
            int[] nonZero = [.. Enumerable.Range(0, ClosedForms.Length).Where(i => !ClosedForms[i].IsZero)];

            // Two non-zero values with Σ vᵢ = Σ vᵢ³ = 0 are opposite and equally frequent; three cannot pair off.
            return nonZero is [int first, int second] ? (first, second) : null;
        }
    }

    /// <summary>One of v and −v for each direction of the orbit, as the place in <see cref="Values"/> of each coordinate.</summary>
    public IEnumerable<ImmutableArray<int>> Directions()
    {
        int[] places = [.. Counts.SelectMany((count, place) => Enumerable.Repeat(place, count))];
        (int First, int Second)? pair = OppositePair;
        do
        {
            if (pair is not (int first, int second) || Array.IndexOf(places, first) < Array.IndexOf(places, second))
            {
                yield return [.. places];
            }
        }
        while (NextPermutation(places));
    }

    /// <summary>The vector, and below it the size, the kind and the squared radius.</summary>
    public override string ToString()
    {
        string vector = Cubic is null
            ? OrbitText.Vector(ClosedForms, Counts)
            : $"{OrbitText.Vector(Values, Counts)}\n    in the ratios {Cubic}";
        string multiplicity = Multiplicity.IsOne ? "" : $" of multiplicity {Multiplicity}";
        string cylinders = IsReal ? $"{KindName}, r^2 = {RadiusSquared}" : "not real";
        return $"{vector}\n    {Size} vectors{multiplicity}, {cylinders}";
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteCount("size", Size);
        json.WriteCount("multiplicity", Multiplicity);
        json.WriteBoolean("real", IsReal);
        json.WriteArray("counts", Counts, json.WriteNumberValue);
        json.WriteObjects("values", Values);
        if (Cubic is IJsonObject cubic)
        {
            cubic.WriteProperties(json);
        }
        else
        {
            json.WriteStrings("exact", ClosedForms);
        }

        if (RadiusSquared is not null)
        {
            json.WriteString("kind", KindName);
            json.WriteObject("radiusSquared", RadiusSquared);
        }
    }

    /// <summary>Whether two orbits in closed form are the same.</summary>
    internal bool Coincides(RegularOrbit other)
    {
        bool Matches(int sign) => ClosedForms.Zip(Counts).All(mine => other.ClosedForms.Zip(other.Counts).Contains((sign * mine.First, mine.Second)));
        return Cubic is null && Counts.SequenceEqual(other.Counts) && (Matches(1) || Matches(-1));
    }

    private static bool NextPermutation(int[] places)
    {
        int rise = places.Length - 2;
        while (rise >= 0 && places[rise] >= places[rise + 1])
        {
            rise--;
        }

        if (rise < 0)
        {
            return false;
        }

        int above = Array.FindLastIndex(places, place => place > places[rise]);
        (places[rise], places[above]) = (places[above], places[rise]);
        places.AsSpan(rise + 1).Reverse();
        return true;
    }
}
