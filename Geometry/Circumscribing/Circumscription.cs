using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>A smallest cylinder through all vertices of a simplex.</summary>
[JsonConverter(typeof(JsonObjectConverter<Circumscription>))]
public sealed class Circumscription : IResult
{
    internal Circumscription(Simplex simplex, Cylinder smallest, CriticalSet? critical, Proof? proof, string? whyUnproven)
    {
        Invariant.Holds((proof is null) != (whyUnproven is null));
        Simplex = simplex;
        Smallest = smallest;
        Critical = critical;
        Proof = proof;
        WhyUnproven = whyUnproven;
    }

    /// <summary>The simplex.</summary>
    public Simplex Simplex { get; }

    /// <summary>
    /// The cylinder. The bounds of its radius hold both the least radius and that of the cylinder with this axis. The first
    /// coordinate of the direction that is not zero is positive, and the point is the one nearest the centroid of the vertices.
    /// Where several cylinders tie, the choice among them is repeatable.
    /// </summary>
    public Cylinder Smallest { get; }

    /// <summary>The critical cylinders, if <see cref="CircumscribeRequest.All"/> asked for them.</summary>
    public CriticalSet? Critical { get; }

    /// <summary>Whether the least radius is proved to the digits asked for, and any list of critical cylinders is proved complete.</summary>
    public bool Proven => Proof is not null;

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>What could not be proved; null if <see cref="Proven"/>.</summary>
    public string? WhyUnproven { get; }

    /// <summary>The smallest cylinder and any critical ones, as <c>radii circumscribe</c> prints them.</summary>
    public override string ToString() => CircumscriptionText.Of(this);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json) => this.WriteJson(json);
}
