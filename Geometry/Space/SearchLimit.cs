using System.Diagnostics;

namespace Radii.Geometry;

/// <summary>When a search is to end early, and give the bounds that it has reached.</summary>
/// <param name="Started">The timestamp from which time counts.</param>
/// <param name="Allowed">The time allowed.</param>
/// <param name="Stop">Ends the search sooner.</param>
internal readonly record struct SearchLimit(long Started, TimeSpan Allowed, CancellationToken Stop)
{
    public bool IsReached => Stop.IsCancellationRequested || Stopwatch.GetElapsedTime(Started) >= Allowed;

    public TimeSpan Left => IsReached ? TimeSpan.Zero : Allowed - Stopwatch.GetElapsedTime(Started);

    public static SearchLimit FromNow(TimeSpan allowed, CancellationToken stop) => new(Stopwatch.GetTimestamp(), allowed, stop);

    /// <summary>The limit of the first of so many searches that share the time left.</summary>
    public SearchLimit Share(int searches) => FromNow(TimeSpan.FromTicks(Left.Ticks / searches), Stop);
}
