using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>The <see cref="Circumscription"/> of a simplex with square roots in its coordinates.</summary>
[JsonConverter(typeof(JsonObjectConverter<RadicalCircumscription>))]
public sealed class RadicalCircumscription : IResult
{
    internal RadicalCircumscription(Cylinder smallest, TetrahedronClass? kind, CriticalSet? critical, Proof? proof, string? whyUnproven)
    {
        Invariant.Holds((proof is null) != (whyUnproven is null));
        Smallest = smallest;
        Class = kind;
        Critical = critical;
        Proof = proof;
        WhyUnproven = whyUnproven;
    }

    /// <inheritdoc cref="Circumscription.Smallest"/>
    public Cylinder Smallest { get; }

    /// <inheritdoc cref="Simplex.Class"/>
    public TetrahedronClass? Class { get; }

    /// <summary>
    /// The critical cylinders, if they were asked for. The cubic is factored over the field of the equations in the
    /// basis of the edges.
    /// </summary>
    public CriticalSet? Critical { get; }

    /// <inheritdoc cref="Circumscription.Proven"/>
    public bool Proven => Proof is not null;

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <inheritdoc/>
    public string? WhyUnproven { get; }

    /// <inheritdoc cref="Circumscription.ToString"/>
    public override string ToString() => CircumscriptionText.Of(Smallest, Class, Critical);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json) => CircumscriptionJson.Write(json, Smallest, Class, Critical, withDiameters: true);
}
