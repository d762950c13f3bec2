using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>The solutions of <see cref="CylinderEquations.MinorsSystem"/>, with v and −v counted as one.</summary>
[JsonConverter(typeof(JsonObjectConverter<CriticalSet>))]
public sealed class CriticalSet : IJsonObject
{
    internal CriticalSet(CriticalAxes axes, IEnumerable<CriticalCylinder> cylinders, IEnumerable<int> degrees)
    {
        Dimension = axes.Dimension;
        WithMultiplicity = axes.WithMultiplicity;
        Distinct = axes.Distinct;
        IsComplete = axes.IsComplete;
        Cylinders = [.. cylinders];
        CubicFactorDegrees = [.. degrees.Order()];
    }

    /// <summary>The degrees of the irreducible factors of g1 over Q, ascending.</summary>
    public ImmutableArray<int> CubicFactorDegrees { get; }

    /// <summary>The complex dimension of the set, if it <see cref="IsComplete"/>. If that is positive, nothing is counted or listed.</summary>
    public int Dimension { get; }

    /// <summary>The number of complex solutions with multiplicity.</summary>
    public long WithMultiplicity { get; }

    /// <summary>The number of distinct complex solutions.</summary>
    public long Distinct { get; }

    /// <summary>The real solutions, by increasing radius.</summary>
    public ImmutableArray<CriticalCylinder> Cylinders { get; }

    /// <summary>False if only some solutions could be certified. The counts are then lower bounds.</summary>
    public bool IsComplete { get; }

    /// <summary>The counts and a table of the real cylinders, as <c>radii circumscribe --all</c> prints them.</summary>
    public override string ToString() => CircumscriptionText.Of(this);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json) => CircumscriptionJson.Write(json, this, withDiameters: true);
}
