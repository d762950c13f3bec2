namespace Radii.Solvers;

/// <summary>How one pass over paths runs. Sizes assume that the unknowns are scaled to about 1.</summary>
internal sealed record TrackerSettings
{
    /// <summary>The factor by which one pass can shrink the time, before the predictor's fifth divided differences overflow.</summary>
    public const double Reach = 1e-50;

    public int Bits { get; init; } = Precisions.DoubleBits;

    /// <summary>How many times more accurate than usual predictions must be. Paths jump less often as it grows.</summary>
    public double Caution { get; init; } = 1;

    /// <summary>The time below which a path that has not arrived is cut.</summary>
    public double LeastTime { get; init; } = 1e-14;

    /// <summary>The size of a coordinate at which a path counts as diverging.</summary>
    public double LargestSize { get; init; } = 1e12;

    /// <summary>Whether rows are scaled before pivoting. It is slower, and matters where coordinates differ widely in size.</summary>
    public bool Equilibrate { get; init; }

    public int MostSteps { get; init; } = 1000;

    /// <summary>The settings for paths that failed or collided under these: first more caution, then more precision.</summary>
    public TrackerSettings Stricter()
    {
        int bits = Caution == 1 ? Bits : Precisions.Next(Bits);

        return new()
        {
            Bits = bits,
            Caution = Math.Min(Caution * 8, 64),
            LeastTime = Math.Max(Math.ScaleB(1, -bits), Reach),
            LargestSize = Math.ScaleB(1, Math.Min(bits, 200)),
            Equilibrate = true,
            MostSteps = 2 * MostSteps,
        };
    }
}
