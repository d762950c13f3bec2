using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The curves of solutions that exist if 3 divides n + 1. On each, u takes three values a, b and c equally often, where
/// a + b + c = 0 and a² + b² + c² = 1 / <paramref name="Count"/>; λ2 is −4abc, which is 0 at six points only.
/// </summary>
/// <param name="Count">How often each of the three values occurs.</param>
/// <param name="Curves">The number of curves. Each has degree 6, and u runs through a circle on it.</param>
[JsonConverter(typeof(JsonObjectConverter<WeissbachFamily>))]
public sealed record WeissbachFamily(int Count, BigInteger Curves) : IJsonObject
{
    /// <summary>The multiplier of Σ uᵢ² = 1, which is 2(ab + ac + bc) all along the curves.</summary>
    public Rational Lambda1 => new(-1, Count);

    /// <summary>The objective Σ uᵢ⁴, the same all along the curves.</summary>
    public Rational Objective => -Lambda1 / 2;

    private string Conditions => $"a + b + c = 0, a^2 + b^2 + c^2 = {new Rational(1, Count)}";

    /// <summary>The vector with its conditions, and below it the multipliers and the objective.</summary>
    public override string ToString() =>
        $"{OrbitText.Vector(["a", "b", "c"], [Count, Count, Count])} for all {Conditions}\n" +
        $"    la1 = {Lambda1}, la2 = -4*a*b*c, sum ui^4 = {Objective}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteCount("curves", Curves);
        json.WriteArray("counts", Enumerable.Repeat(Count, 3), json.WriteNumberValue);
        json.WriteStrings("values", ["a", "b", "c"]);
        json.WriteString("conditions", Conditions);
        json.WriteString("lambda1", Lambda1.ToString());
        json.WriteString("lambda2", "-4*a*b*c");
        json.WriteString("objective", Objective.ToString());
    }
}
