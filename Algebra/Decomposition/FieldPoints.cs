using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>The solutions of a system over GF(p) that have all their coordinates in GF(p).</summary>
[JsonConverter(typeof(JsonObjectConverter<FieldPoints>))]
public sealed class FieldPoints : IResult
{
    /// <summary>The most points that are listed, and the most values of the free variables that are tried.</summary>
    public const int MaxCount = 1 << 20;

    internal FieldPoints(PolynomialRing ring, IdealDegree size, IEnumerable<ImmutableArray<int>> points, Proof? proof)
    {
        (Ring, Dimension, Degree, Proof) = (ring, size.Dimension, size.Degree, proof);
        Points = [.. points];
    }

    /// <summary>The ring, which has the variables and the prime.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The dimension of the set of solutions over the algebraic closure; −1 if it is empty.</summary>
    public int Dimension { get; }

    /// <summary>The degree of the ideal. In dimension 0 it counts multiplicities, and solutions in extension fields too.</summary>
    public BigInteger Degree { get; }

    /// <summary>The points in lexicographic order, each with a residue from 0 to p − 1 for each variable.</summary>
    public ImmutableArray<ImmutableArray<int>> Points { get; }

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>Whether it is proved that these are all the points.</summary>
    public bool Proven => Proof is not null;

    /// <summary>One point a line, as in <c>x = 3, y = 0</c>.</summary>
    public override string ToString() =>
        string.Join('\n', Points.Select(point => string.Join(", ", Ring.Variables.Zip(point, (name, value) => $"{name} = {value}"))));

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("variables", Ring.Variables);
        json.WriteNumber("dimension", Dimension);
        json.WriteCount("degree", Degree);
        json.WriteArray("points", Points, point =>
        {
            json.WriteStartArray();
            foreach (int residue in point)
            {
                json.WriteNumberValue(residue);
            }

            json.WriteEndArray();
        });
    }
}
