namespace Radii.Geometry;

/// <summary>
/// The best flat found so far for a whole cloud. Candidates are improved on the core, which gains the points that
/// they miss.
/// </summary>
/// <param name="cloud">The cloud.</param>
/// <param name="core">Its points that have mattered.</param>
/// <param name="isStopped">Whether to end at once.</param>
internal sealed class BestFlat(FineCloud cloud, CorePoints core, Func<bool> isStopped)
{
    /// <summary>A gain in the squared radius by a smaller share is rounding.</summary>
    private const double LeastGain = 1e-13;

    private double[] weights = [];

    /// <summary>The flat; null before the first offer.</summary>
    public ExactFlat? Flat { get; private set; }

    /// <summary>Its squared radius in the world.</summary>
    public Rational WorldSquare { get; private set; }

    /// <summary>Its squared radius in local units.</summary>
    public double Square { get; private set; } = double.PositiveInfinity;

    /// <summary>The weights with which the core's points hold the flat.</summary>
    public double[] Weights() => [.. weights, .. new double[core.Rounded.Count - weights.Length]];

    /// <summary>Descends from a flat, and keeps the result if it is better.</summary>
    /// <param name="flat">The start.</param>
    /// <param name="distance">About the share by which its squared radius is above the optimum's.</param>
    public void Offer(RoundedFlat flat, double distance)
    {
        while (true)
        {
            double rival = Square * (1 - LeastGain);
            (flat, double onCore, double[] holding) = new FlatDescent(core.Rounded, isStopped).Run(flat, 0.1 * distance, rival);
            if (!(onCore < rival))
            {
                return;
            }

            ExactFlat world = core.World(flat);
            (int farthest, Rational square) = cloud.Farthest(world);
            double onCloud = core.LocalSquare(square);
            if (onCloud < Square)
            {
                (Flat, WorldSquare, Square, weights) = (world, square, onCloud, holding);
            }

            if (onCloud <= onCore * (1 + LeastGain) || !core.Add(farthest) || isStopped())
            {
                return;
            }

            distance = 1 - (onCore / onCloud);
        }
    }
}
