using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The solutions of Weißbach's Lagrange system that arise from one by permuting u and by changing the signs of u and λ2
/// together. All are real and simple.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<WeissbachOrbit>))]
public sealed class WeissbachOrbit : IJsonObject
{
    /// <summary>Scales integers a + b + c = 0, distinct and taken so many times each, to a unit vector.</summary>
    internal WeissbachOrbit(int[] counts, long[] roots)
    {
        Rational squaredLength = counts.Zip(roots, (count, root) => count * root * root).Sum();
        Radical scale = Radical.Sqrt(squaredLength.Inverse());
        Counts = [.. counts.Where(count => count > 0)];
        Values = [.. roots.Take(Counts.Length).Select(root => scale * root)];

        // 4u³ + 2·λ1·u + λ2 = 4(u − a)(u − b)(u − c).
        Lambda1 = 2 * ((roots[0] * roots[1]) + (roots[0] * roots[2]) + (roots[1] * roots[2])) / squaredLength;
        Lambda2 = scale * (-4 * roots[0] * roots[1] * roots[2] / squaredLength);

        // With a root 0 the other two are opposite and equally frequent, so −u is a permutation of u.
        Size = Blocks.Arrangements(counts) * (Lambda2.IsZero ? 1 : 2);
    }

    /// <summary>The two or three distinct coordinates of u.</summary>
    public ImmutableArray<Radical> Values { get; }

    /// <summary>How often each value occurs, in descending order.</summary>
    public ImmutableArray<int> Counts { get; }

    /// <summary>The multiplier of Σ uᵢ² = 1.</summary>
    public Rational Lambda1 { get; }

    /// <summary>The multiplier of Σ uᵢ = 0, for u with the signs of <see cref="Values"/>.</summary>
    public Radical Lambda2 { get; }

    /// <summary>The objective Σ uᵢ⁴, which is −λ1/2 at every solution.</summary>
    public Rational Objective => -Lambda1 / 2;

    /// <summary>The number of solutions in the orbit.</summary>
    public BigInteger Size { get; }

    /// <summary>The vector, and below it the size, the multipliers and the objective.</summary>
    public override string ToString() =>
        $"{OrbitText.Vector(Values, Counts)}\n    {Size} solutions, la1 = {Lambda1}, la2 = ±({Lambda2}), sum ui^4 = {Objective}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteCount("size", Size);
        json.WriteArray("counts", Counts, json.WriteNumberValue);
        json.WriteStrings("values", Values);
        json.WriteString("lambda1", Lambda1.ToString());
        json.WriteString("lambda2", Lambda2.ToString());
        json.WriteString("objective", Objective.ToString());
    }
}
