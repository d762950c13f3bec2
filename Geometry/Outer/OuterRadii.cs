using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>The outer radii of a point cloud that were asked for.</summary>
[JsonConverter(typeof(JsonObjectConverter<OuterRadii>))]
public sealed class OuterRadii : IResult
{
    private readonly PointCloud points;

    internal OuterRadii(PointCloud points, ImmutableArray<OuterRadius> radii)
    {
        this.points = points;
        Radii = radii;
        Proof = Proof.All([.. radii.Select(radius => radius.Proof)]);
    }

    /// <summary>The radii, by increasing j.</summary>
    public ImmutableArray<OuterRadius> Radii { get; }

    /// <summary>Whether every radius is proven.</summary>
    public bool Proven => Proof is not null;

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <inheritdoc/>
    public string? WhyUnproven => Proven
        ? null
        : $"the bounds hold, but for j = {string.Join(", ", Radii.Where(radius => !radius.Proven).Select(radius => radius.J))} "
            + "the search ended before they met the tolerance";

    /// <summary>The outer j-radius.</summary>
    /// <exception cref="ArgumentOutOfRangeException">That j was not asked for.</exception>
    public OuterRadius this[int j] =>
        Radii.FirstOrDefault(radius => radius.J == j) ?? throw new ArgumentOutOfRangeException(nameof(j), j, "This radius was not asked for.");

    /// <summary>Every radius, as <c>radii outer</c> prints them.</summary>
    public override string ToString() =>
        string.Join("\n\n", Radii) + (points.Columns.IsEmpty ? "" : $"\n\ncolumns:   {string.Join(", ", points.Columns)}");

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("dimension", points.Dimension);
        json.WriteNumber("points", points.Count);
        json.WriteObjects("radii", Radii);
        PointColumn.WriteJson(json, points.Columns);
    }
}
