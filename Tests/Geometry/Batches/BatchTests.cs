using System.Text;
using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class BatchTests
{
    private const string Triangle = "\"vertices\": [[0, 0], [4, 0], [1, 3]]";

    public static string RandomLines(int count, int n)
    {
        var random = new Random(count);
        return string.Concat(Enumerable.Range(0, count).Select(id =>
            $"{{\"id\": {id}, \"vertices\": [{string.Join(", ", random.Simplex(n).Vertices.Select(vertex => $"[{string.Join(", ", vertex)}]"))}]}}\n"));
    }

    [Fact]
    public void Results_come_in_order_whatever_the_threads()
    {
        string input = RandomLines(200, 3);
        Outcome outcome = Tool.Run(input, "circumscribe", "--batch", "-", "--threads", "5");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(Enumerable.Range(0, 200), Records(outcome).Where(record => record.GetProperty("proven").GetBoolean()).Select(record => record.GetProperty("id").GetInt32()));
        Assert.Equal(outcome.Output, Tool.Run(input, "circumscribe", "--batch", "-", "--threads", "1").Output);
    }

    [Theory]
    [InlineData("{\"id\": \"x\", \"vertices\": [[0, 0], [1, 1], [2, 2]]}", "collinear")]
    [InlineData("{\"vertices\": [[0, 0], [1, null], [2, 3]], \"id\": \"x\"}", "coordinate 2 of vertex 2 is not a number")]
    [InlineData("{\"id\": \"x\", \"vertices\": [1, 2]}", "list of points")]
    [InlineData("{\"id\": \"x\"}", "missing")]
    [InlineData("{\"id\": \"x\", \"vertices\": [[0, NaN]]}", "not valid JSON at column 30")]
    [InlineData("{\"id\": \"x\", " + Triangle + "} more", "not valid JSON")]
    [InlineData("{\"id\": \"x\", " + Triangle + ", " + Triangle + "}", "twice")]
    public void A_bad_line_gives_an_error_and_the_rest_go_on(string line, string cause)
    {
        Outcome outcome = Tool.Run($"\uFEFF{{{Triangle}}}\r\n\r\n{line}\r\n{{{Triangle}}}", "circumscribe", "--batch", "-");
        JsonElement[] records = Records(outcome);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal([true, false, true], records.Select(record => record.GetProperty("proven").GetBoolean()));
        Assert.Equal(("x", 3), (records[1].GetProperty("id").GetString(), records[1].GetProperty("line").GetInt32()));
        Assert.Contains(cause, records[1].GetProperty("error").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Numbers_are_read_exactly_and_ids_are_copied()
    {
        JsonElement record = Records(Tool.Run("{\"id\": [1e999, {\"a\": \"é\"}], \"vertices\": [[0, 0], [1e1, 0], [\"1/3\", 0.1]]}", "circumscribe", "--batch", "-"))[0];
        Assert.Equal("[1e999, {\"a\": \"é\"}]", record.GetProperty("id").GetRawText());
        Assert.Equal("1/20", record.GetProperty("radius").GetProperty("exact").GetString());
    }

    [Fact]
    public void An_endless_line_is_refused_without_being_kept()
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes($"{new string('[', 3 * BatchEntry.LongestLine)}\n{new string('[', 100_000)}\n{{{Triangle}}}\n"));
        Assert.Equal(new BatchSummary(3, 2, 0), CylinderBatch.Run(input, Stream.Null));
    }

    [Fact]
    public void A_failure_to_deliver_stops_every_thread() => Assert.Throws<IOException>(() =>
        Pipeline.Run(Enumerable.Range(0, int.MaxValue), i => new object(), _ => throw new IOException(), new() { Threads = 4 }));

    private static JsonElement[] Records(Outcome outcome) => [.. outcome.Output.TrimEnd('\n').Split('\n').Select(line => JsonElement.Parse(line))];
}
