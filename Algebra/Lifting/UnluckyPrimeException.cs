namespace Radii.Algebra;

/// <summary>The prime that fixed the shape of a multi-modular computation was unlucky, so the computation must start again.</summary>
internal sealed class UnluckyPrimeException : Exception
{
    /// <summary>What the progress reports say of it.</summary>
    public const string Stage = "starting again after an unlucky prime";

    /// <summary>Repeats an attempt, on ever new primes, until it is not unlucky. Only finitely many primes are.</summary>
    public static T Retry<T>(ComputeOptions options, Func<PrimeSource, T> attempt)
    {
        var primes = new PrimeSource(options.Seed);
        while (true)
        {
            try
            {
                return attempt(primes);
            }
            catch (UnluckyPrimeException)
            {
                options.Report(Stage);
            }
        }
    }
}
