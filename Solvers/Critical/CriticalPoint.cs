using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Solvers;

/// <summary>One critical point of an objective, with its value.</summary>
[JsonConverter(typeof(JsonObjectConverter<CriticalPoint>))]
public sealed class CriticalPoint : IJsonObject
{
    internal CriticalPoint(Solution solution, CertifiedComplex value, CriticalPointKind? kind, int? level)
    {
        Solution = solution;
        Value = value;
        Kind = kind;
        Level = level;
    }

    /// <summary>The point, with its multiplicity as a solution of <see cref="CriticalProblem.System"/>.</summary>
    public Solution Solution { get; }

    /// <summary>The value of the objective.</summary>
    public CertifiedComplex Value { get; }

    /// <summary>The kind of a real point; null for any other.</summary>
    public CriticalPointKind? Kind { get; }

    /// <summary>
    /// The place of a real point's value among the distinct values at real points, from 1 for the least; null for any other
    /// point. Two points have the same level exactly if their values are equal.
    /// </summary>
    public int? Level { get; }

    /// <summary>The kind as a word, or <c>not real</c>.</summary>
    internal string KindName => Kind?.ToString().ToLowerInvariant() ?? "not real";

    /// <summary>As in <c>minimum with value -1 at x = 0, y = -1</c>.</summary>
    public override string ToString() => $"{KindName} with value {Value} at {Solution}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        ((IJsonObject)Solution).WriteProperties(json);
        json.WriteObject("value", Value);
        if (Level is { } level)
        {
            json.WriteString("kind", KindName);
            json.WriteNumber("level", level);
        }
    }
}
