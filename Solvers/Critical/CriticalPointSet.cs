using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Solvers;

/// <summary>The critical points of an objective under constraints, and what is proved about its global extrema.</summary>
[JsonConverter(typeof(JsonObjectConverter<CriticalPointSet>))]
public sealed class CriticalPointSet : IResult
{
    private readonly Attainment attainment;

    internal CriticalPointSet(SolutionSet solutions, IEnumerable<CriticalPoint> points, Attainment attainment, Proof? proof)
    {
        Solutions = solutions;
        Points = [.. points];
        Proof = proof;
        this.attainment = attainment;
    }

    /// <summary>The solutions of the critical system, with their dimension and counts.</summary>
    public SolutionSet Solutions { get; }

    /// <summary>The points asked for: the real ones by increasing value, and then the others. An infinite set lists none.</summary>
    public ImmutableArray<CriticalPoint> Points { get; }

    /// <summary>
    /// For an infinite set on which the objective takes finitely many values, the real ones in increasing order; otherwise
    /// null. A value may be taken only at points that are not real.
    /// </summary>
    public IReadOnlyList<CertifiedNumber>? Values { get; internal init; }

    /// <summary>The least value at a real point that meets the constraints; null unless it is proved.</summary>
    public CertifiedNumber? Minimum { get; internal init; }

    /// <summary>The greatest value at a real point that meets the constraints; null unless it is proved.</summary>
    public CertifiedNumber? Maximum { get; internal init; }

    /// <summary>Whether it is proved that no real point meets the constraints.</summary>
    public bool IsInfeasible => attainment != Attainment.Unknown && (Solutions.IsFinite ? !Points.Any(IsReal) : Values is { Count: 0 });

    /// <summary>Whether all of this is proved, the completeness of the list included.</summary>
    public bool Proven => Proof is not null;

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>The counts, the global extrema and then each point, as <c>radii critical</c> prints them.</summary>
    public override string ToString()
    {
        var text = new StringBuilder(Solutions.Headline("critical point"));
        if (!Solutions.IsFinite)
        {
            text.Append(Values is null
                ? "\nthe objective takes infinitely many values on them, as the constraints have infinitely many singular points"
                : "\nreal critical values, perhaps taken only at complex points: " + (Values.Count == 0 ? "none" : string.Join(", ", Values)));
        }

        text.Append(IsInfeasible
            ? "\nno real point meets the constraints"
            : Verdict("minimum", Minimum, attainment.Minimum) + Verdict("maximum", Maximum, attainment.Maximum));

        foreach (IGrouping<int?, CriticalPoint> level in Points.Where(IsReal).GroupBy(point => point.Level))
        {
            IEnumerable<string> kinds = level.CountBy(point => point.KindName).Select(kind => $"{kind.Key} ({kind.Value})");
            text.Append(level.Key == 1 ? "\n\n" : "\n").Append("value ").Append(level.First().Value.Describe());
            text.Append(": ").AppendJoin(", ", kinds);
        }

        foreach ((int index, CriticalPoint point) in Points.Index())
        {
            text.Append("\n\npoint ").Append(index + 1).Append(": ").Append(point.KindName);
            if (point.Solution.Multiplicity > 1)
            {
                text.Append(", multiplicity ").Append(point.Solution.Multiplicity);
            }

            text.Append(", value ").Append(point.Value.ToString()).Append(point.Solution.CoordinateLines());
        }

        return text.ToString();
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        Solutions.WriteProperties(json, Points);
        if (Values is not null)
        {
            json.WriteObjects("values", Values);
        }

        WriteExtremum(json, "minimum", Minimum);
        WriteExtremum(json, "maximum", Maximum);
        if (IsInfeasible)
        {
            json.WriteBoolean("infeasible", true);
        }
    }

    private static bool IsReal(CriticalPoint point) => point.Solution.IsReal;

    private static void WriteExtremum(Utf8JsonWriter json, string name, CertifiedNumber? value)
    {
        if (value is null)
        {
            json.WriteNull(name);
        }
        else
        {
            json.WriteObject(name, value);
        }
    }

    private static string Verdict(string name, CertifiedNumber? value, Proof? reason) =>
        $"\nglobal {name}: " + (value is null ? "not known" : $"{value} ({reason})");
}
