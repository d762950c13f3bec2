namespace Radii.Solvers;

/// <summary>How one pass over paths runs. Sizes assume that the unknowns are scaled to about 1.</summary>
internal sealed record TrackerSettings
{
    public int Bits { get; init; } = Lanes.DoubleBits;

    /// <summary>How many times more accurate than usual predictions must be. Paths jump less often as it grows.</summary>
    public double Caution { get; init; } = 1;

    /// <summary>The time below which a path that has not arrived is cut.</summary>
    public double LeastTime { get; init; } = 1e-14;

    /// <summary>The size of a coordinate at which a path counts as diverging.</summary>
    public double LargestSize { get; init; } = 1e12;

    public int MostSteps { get; init; } = 1000;

    /// <summary>The settings for paths that failed or collided under these: first more caution, then more precision.</summary>
    public TrackerSettings Stricter()
    {
        int bits = Caution == 1 ? Bits : Lanes.NextPrecision(Bits);

        // Below 1e-55 the predictor's fifth divided differences would overflow.
        return new()
        {
            Bits = bits,
            Caution = Math.Min(Caution * 8, 64),
            LeastTime = Math.Max(Math.ScaleB(1, -bits), 1e-55),
            LargestSize = Math.ScaleB(1, Math.Min(bits, 200)),
            MostSteps = 2 * MostSteps,
        };
    }
}
