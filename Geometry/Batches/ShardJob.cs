using System.Text.Json;
using System.Text.Json.Nodes;

namespace Radii.Geometry;

/// <summary>All that the shards of one job have in common. With the index of a shard, it is the first record of that shard's file.</summary>
/// <param name="Input">The SHA-256 of the batch file or of the vertices, in hexadecimal.</param>
/// <param name="Items">The lines of the batch, or the chunks of paths.</param>
/// <param name="Shards">The number of shards.</param>
/// <param name="Request">What is wanted.</param>
/// <param name="Seed">The seed, which chooses the homotopy.</param>
/// <param name="Prove">Whether Monte Carlo steps are barred.</param>
/// <param name="Vertices">The simplex of a homotopy, as rows of fractions parted by semicolons; null for a batch.</param>
internal sealed record ShardJob(string Input, long Items, int Shards, CircumscribeRequest Request, int Seed, bool Prove, string? Vertices)
{
    private const string Format = "radii-shard";
    private const int Version = 1;

    /// <summary>Reads a first record whose checksum was right.</summary>
    /// <exception cref="InputException">It has another format or version.</exception>
    public static (ShardJob Job, int Index) Parse(byte[] header)
    {
        try
        {
            JsonElement json = JsonElement.Parse(header);
            if (!json.GetProperty("format").ValueEquals(Format) || json.GetProperty("version").GetInt32() != Version)
            {
                throw new InputException($"it has the format {json.GetProperty("format")} in version {json.GetProperty("version")}, but this program reads {Format} in version {Version}");
            }

            var request = new CircumscribeRequest { Digits = Whole("digits"), All = json.GetProperty("all").GetBoolean() };
            string? input = json.GetProperty("input").GetString(), vertices = json.GetProperty("vertices").GetString();
            var shard = new Shard(Whole("shard"), Whole("shards"));
            return (new(input ?? "", json.GetProperty("items").GetInt64(), shard.Count, request, Whole("seed"), json.GetProperty("prove").GetBoolean(), vertices), shard.Index);

            int Whole(string name) => json.GetProperty(name).GetInt32();
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InputException("its first line is not the header of a shard", fault);
        }
    }

    public static string Describe(Simplex simplex) => string.Join(';', simplex.Vertices.Select(vertex => string.Join(' ', vertex)));

    public Simplex? ToSimplex() => Vertices is null ? null : new(Vertices.Split(';').Select(vertex => vertex.Split(' ').Select(Rational.Parse)));

    public byte[] Header(int index) => System.Text.Encoding.UTF8.GetBytes(new JsonObject
    {
        ["format"] = Format,
        ["version"] = Version,
        ["input"] = Input,
        ["shard"] = index,
        ["shards"] = Shards,
        ["items"] = Items,
        ["digits"] = Request.Digits,
        ["all"] = Request.All,
        ["seed"] = Seed,
        ["prove"] = Prove,
        ["vertices"] = Vertices,
    }.ToJsonString());

    /// <summary>How another job differs from this one.</summary>
    public string Difference(ShardJob other) =>
        other.Input != Input ? "another input" : other.Shards != Shards ? "another number of shards" : other.Seed != Seed ? "another seed" : "other options";
}
