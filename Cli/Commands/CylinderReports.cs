using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The reports that <c>circumscribe</c> and <c>merge</c> share.</summary>
internal static class CylinderReports
{
    /// <summary>The report of one simplex.</summary>
    /// <param name="result">The result.</param>
    /// <param name="columns">
    /// The columns that the simplex was read from. Shards of release 0.1.0 do not say, and their JSON has no diameters or argument either.
    /// </param>
    /// <param name="invocation">The run.</param>
    public static Report Of(Circumscription result, ImmutableArray<PointColumn>? columns, Invocation invocation)
    {
        Report report = Report.Of(result, output => WriteText(output, result, result.Critical)) with
        {
            WriteJson = json => result.WriteJson(json, withDiameters: columns is not null),
            OmitsArgument = columns is null,
            ExitCode = result.Proven || !invocation.Options.Prove ? ExitCode.Done : ExitCode.Limit,
        };
        return report.WithColumns(columns ?? []);
    }

    public static Report Of(RadicalCircumscription result) => Report.Of(result, output => WriteText(output, result, result.Critical));

    public static Report Of(BatchSummary summary, Invocation invocation)
    {
        if (summary.Bad > 0)
        {
            invocation.Warn($"bad lines: {summary.Bad} of {summary.Lines}; their records have \"error\"");
        }

        if (summary.Undecided > 0)
        {
            invocation.Warn($"undecided lines: {summary.Undecided} of {summary.Lines}; their records have \"proven\": false");
        }

        return Report.Streamed(summary.Bad > 0 ? ExitCode.BadInput : summary.Undecided > 0 ? ExitCode.Limit : ExitCode.Done);
    }

    /// <summary>A shard alone proves nothing, and it succeeds even with bad lines, since a launcher would kill the other ranks.</summary>
    public static Report Of(ShardRun run, Shard shard, string items) => new(
        null,
        output => output.WriteLine($"shard {shard} is finished in {run.Path} ({items}: {run.Items}, of which resumed: {run.Resumed})"),
        json =>
        {
            json.WriteNumber("shard", shard.Index);
            json.WriteNumber("shards", shard.Count);
            json.WriteString("file", run.Path);
            json.WriteNumber("items", run.Items);
            json.WriteNumber("resumed", run.Resumed);
        })
    { Verbatim = true, WhyUnproven = "this is one shard; 'radii merge' gives the result" };

    private static void WriteText(TextWriter output, IResult result, CriticalSet? critical)
    {
        output.WriteLine(result);

        // A blank line ends the table of critical cylinders.
        output.Write(critical is { Dimension: <= 0 } ? "\n" : "");
    }
}
