namespace Radii.Geometry;

/// <summary>How the lines of a batch ended.</summary>
/// <param name="Lines">The lines that were answered; blank ones do not count.</param>
/// <param name="Bad">Those that were malformed or no simplex.</param>
/// <param name="Undecided">Those that reached a limit, or for which a proof was wanted and not found.</param>
public readonly record struct BatchSummary(long Lines, long Bad, long Undecided)
{
    internal BatchSummary With(Verdict verdict) => new(Lines + 1, Bad + (verdict == Verdict.Bad ? 1 : 0), Undecided + (verdict == Verdict.Undecided ? 1 : 0));
}

/// <summary>Circumscribes many simplices, given as JSON Lines of the form <c>{"id": …, "vertices": [[…], …]}</c>.</summary>
public static class CylinderBatch
{
    /// <summary>
    /// Writes one line of JSON for each line of input, in order, as soon as it is known, in constant memory. A bad line
    /// gives a record with <c>line</c> and <c>error</c>, and the rest go on. Both streams are left open.
    /// </summary>
    public static BatchSummary Run(Stream input, Stream output, CircumscribeRequest? request = null, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        BatchSummary summary = default;
        Answer(Lines(input), request ?? new(), options, record =>
        {
            output.Write(record.Json);
            output.Flush();
            summary = summary.With(record.Verdict);
            options.Report("circumscribing simplices", summary.Lines);
        });
        return summary;
    }

    internal static IEnumerable<Line> Lines(Stream input) => new LineReader(TextDecoding.OpenBytes(input), BatchEntry.LongestLine).NonBlank();

    internal static void Answer(IEnumerable<Line> lines, CircumscribeRequest request, ComputeOptions options, Action<BatchRecord> deliver)
    {
        ComputeOptions alone = options with { Threads = 1, Progress = null };
        Pipeline.Run(lines, line => BatchRecord.Answer(line, request, alone), deliver, options);
    }
}
