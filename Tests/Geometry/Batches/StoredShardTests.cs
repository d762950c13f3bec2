using System.Text.Json;

namespace Radii.Tests;

/// <summary>
/// The folders under Stored were written by release 0.1.0, and are never written again. Every later release must merge
/// and resume them. A result may gain keys, but keeps each stored key and value.
/// </summary>
public sealed class StoredShardTests : IDisposable
{
    private readonly string work = Directory.CreateTempSubdirectory("radii-stored").FullName;

    public void Dispose() => Directory.Delete(work, recursive: true);

    [Fact]
    public void A_released_batch_merges_to_its_result() => AssertBatchMerges(Stored("batch", "shards"));

    [Fact]
    public void A_released_homotopy_merges_to_its_result() => AssertHomotopyMerges(Stored("homotopy5", "shards"));

    [Fact]
    public void A_released_batch_that_was_cut_off_resumes()
    {
        CutAndResume("batch", "--batch", Stored("batch", "input.jsonl"));
        AssertBatchMerges(work);
    }

    [Fact]
    public void A_released_homotopy_that_was_cut_off_resumes()
    {
        CutAndResume("homotopy5", Stored("homotopy5", "input.txt"), "--all");
        AssertHomotopyMerges(work);
    }

    private static string Stored(params string[] names) =>
        Path.Combine([AppContext.BaseDirectory, "Geometry", "Batches", "Stored", .. names]);

    private static void AssertBatchMerges(string folder)
    {
        Outcome merged = Tool.Run("", "merge", folder);
        string[] expected = File.ReadAllLines(Stored("batch", "merged.jsonl"));
        string[] actual = merged.Output.TrimEnd('\n').Split('\n');

        // The last line of the batch is flat.
        Assert.Equal((2, expected.Length), (merged.ExitCode, actual.Length));
        for (int i = 0; i < expected.Length; i++)
        {
            AssertKeeps(JsonElement.Parse(expected[i]), JsonElement.Parse(actual[i]), $"line {i + 1}");
        }
    }

    private static void AssertHomotopyMerges(string folder)
    {
        JsonElement expected = JsonElement.Parse(File.ReadAllText(Stored("homotopy5", "merged.json")));
        AssertKeeps(expected, Tool.Json("", "merge", folder), "result");
    }

    private static void AssertKeeps(JsonElement expected, JsonElement actual, string place)
    {
        Assert.True(expected.ValueKind == actual.ValueKind, $"{place} is {actual}, not {expected}");
        switch (expected.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (JsonProperty property in expected.EnumerateObject())
                {
                    Assert.True(actual.TryGetProperty(property.Name, out JsonElement value), $"{place} lacks {property.Name}");
                    AssertKeeps(property.Value, value, $"{place}.{property.Name}");
                }

                break;
            case JsonValueKind.Array:
                Assert.True(expected.GetArrayLength() == actual.GetArrayLength(), $"{place} has another length");
                for (int i = 0; i < expected.GetArrayLength(); i++)
                {
                    AssertKeeps(expected[i], actual[i], $"{place}[{i}]");
                }

                break;
            default:
                Assert.True(JsonElement.DeepEquals(expected, actual), $"{place} is {actual}, not {expected}");
                break;
        }
    }

    /// <summary>Copies a job's shards, tears the first within its second item, and runs that one again.</summary>
    private void CutAndResume(string job, params string[] input)
    {
        const string First = "shard-0-of-2.radii", Second = "shard-1-of-2.radii";
        string[] lines = File.ReadAllLines(Stored(job, "shards", First));
        string kept = $"{lines[0]}\n{lines[1]}\n";
        File.WriteAllText(Path.Combine(work, First), kept + lines[2][..100]);
        File.Copy(Stored(job, "shards", Second), Path.Combine(work, Second));

        JsonElement run = Tool.Json("", ["circumscribe", .. input, "--shard", "0/2", "--work-dir", work]);
        Assert.Equal(1, run.GetProperty("resumed").GetInt32());
        Assert.StartsWith(kept, File.ReadAllText(Path.Combine(work, First)), StringComparison.Ordinal);
    }
}
