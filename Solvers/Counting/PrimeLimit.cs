using System.Globalization;

namespace Radii.Solvers;

/// <summary>Stops a lifting, or a proof over Q, that asks for too many primes. It learns their number from the progress reports.</summary>
internal sealed class PrimeLimit(long mostPrimes, IProgress<ProgressReport>? listener) : IProgress<ProgressReport>
{
    private const string Before = " over Q, ", After = " primes";

    /// <summary>The result of some work; null if it needs more primes.</summary>
    public static T? Try<T>(long mostPrimes, ComputeOptions options, Func<ComputeOptions, T?> work)
        where T : class
    {
        var limit = new PrimeLimit(mostPrimes, options.Progress);
        try
        {
            return work(options with { Progress = limit });
        }
        catch (ReachedException reached) when (reached.Limit == limit)
        {
            return null;
        }
    }

    public void Report(ProgressReport value)
    {
        string stage = value.Stage;
        int start = stage.EndsWith(After, StringComparison.Ordinal) ? stage.LastIndexOf(Before, StringComparison.Ordinal) : -1;
        if (start >= 0 && int.Parse(stage.AsSpan((start + Before.Length)..^After.Length), CultureInfo.InvariantCulture) > mostPrimes)
        {
            throw new ReachedException(this);
        }

        listener?.Report(value);
    }

    private sealed class ReachedException(PrimeLimit limit) : OperationCanceledException
    {
        public PrimeLimit Limit => limit;
    }
}
