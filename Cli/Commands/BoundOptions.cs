using Radii.Geometry;

namespace Radii.Cli;

/// <summary>
/// When a search between two bounds ends: the option <c>--tolerance</c>, and its share of <c>--timeout</c>.
/// </summary>
internal sealed class BoundOptions
{
    private readonly Option<string> tolerance = new("--tolerance") { HelpName = "T", Description = "The relative gap between the bounds; 1e-9 by default." };

    /// <summary>Adds the option to a command.</summary>
    public BoundOptions(Command command) => command.Add(tolerance);

    /// <summary>
    /// A timeout ends the search a little early, which leaves time to measure the points. Null without one.
    /// </summary>
    public static TimeSpan? TimeLimit(Invocation invocation, PointCloud cloud) =>
        (invocation.TimeLeft * 0.9) - TimeSpan.FromMicroseconds(cloud.Count / 10.0);

    /// <summary>
    /// The options for a search that takes the run's token as its request to stop, and then still returns its
    /// bounds.
    /// </summary>
    public static ComputeOptions Uncancelled(Invocation invocation) =>
        invocation.Options with { CancellationToken = default };

    /// <summary>
    /// The report of a search. One that was cut short by a signal goes to standard output only, and replaces no
    /// file.
    /// </summary>
    public static Report Finish(Invocation invocation, IResult result)
    {
        bool wasInterrupted = invocation.Options.CancellationToken.IsCancellationRequested && invocation.TimeLeft != TimeSpan.Zero;
        if (wasInterrupted && result.Proof is null)
        {
            invocation.DiscardFiles();
        }

        return Report.Of(result, output => output.WriteLine(result.ToString())) with
        {
            IsCutShort = result.Proof is null && invocation.TimeLeft is not null,
            ExitCode = result.Proof is null ? ExitCode.Limit : ExitCode.Done,
        };
    }

    public static Rational Number(Option option, string text) => Rational.TryParse(text.Replace('\u2212', '-'), out Rational value)
        ? value
        : throw new InputException($"{option.Name} {option.HelpName}: '{text}' is not a number");

    /// <summary>The tolerance, if one was given.</summary>
    public double? Tolerance(Invocation invocation) =>
        invocation.Get(tolerance) is { } gap ? Number(tolerance, gap).ToDouble() : null;
}
