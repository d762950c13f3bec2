using System.Runtime.CompilerServices;

namespace Radii.Solvers;

/// <summary>
/// The Ehrlich–Aberth iteration, in doubles, on f(x) / (lc·Π (x − b_j)) = 1 + Σ W_j / (x − b_j). This form is the better
/// conditioned the nearer the nodes b_j are to the roots. Each iterate is an offset from its node, so clusters of any
/// tightness are resolved. Nothing here needs to be rigorous.
/// </summary>
internal sealed class SecularEquation
{
    private const int MaxSweeps = 40;

    private readonly RootNode[] nodes;
    private readonly ScaledComplex[] weights, offsets;

    // The exponent of the distance from each iterate to the nearest other one.
    private readonly long[] scales;

    private SecularEquation(RootNode[] nodes)
    {
        this.nodes = nodes;
        weights = Array.ConvertAll(nodes, node => node.Weight);
        offsets = Array.ConvertAll(nodes, _ => ScaledComplex.Zero);
        scales = Array.ConvertAll(nodes, node => node.Gap.Exponent);
    }

    /// <summary>Moves the chosen nodes as near to roots as their weights can tell, and keeps all nodes distinct.</summary>
    public static void Move(RootNode[] nodes, int[] moving, Random random, CancellationToken cancellationToken)
    {
        var equation = new SecularEquation(nodes);
        List<int> active = [.. moving];
        for (int sweep = 0; sweep < MaxSweeps && active.Count > 0; sweep++)
        {
            active.RemoveAll(i =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                return !equation.Step(i);
            });
        }

        foreach (int i in moving)
        {
            // A nudge far below the gap frees an iterate that is stuck on a line of symmetry, or on another node.
            RootNode node = nodes[i];
            ScaledComplex offset = equation.offsets[i];
            long scale = Math.Min(equation.scales[i], node.Gap.Exponent + 8);
            long nudge = offset.IsZero ? scale - 3 : Math.Min(scale, offset.Exponent) - 40;

            // The nudge doubles with each try, so it soon outgrows the unit to which the node is rounded.
            do
            {
                node.Move((offset + new ScaledComplex(random.NextDouble() - 0.5, random.NextDouble() - 0.5, nudge)).Normalize(), scale);
                (offset, nudge) = (ScaledComplex.Zero, Math.Max(scale - 30, nudge + 1));
            }
            while (node.DistancesTo(nodes).Product.IsZero);
        }
    }

    /// <summary>Improves one iterate; false if further steps are useless.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Step(int i)
    {
        RootNode node = nodes[i];
        ScaledComplex offset = offsets[i], rest = ScaledComplex.One, slope = ScaledComplex.Zero, repulsion = ScaledComplex.Zero;
        long largest = 0, nearest = long.MaxValue;
        for (int j = 0; j < nodes.Length; j++)
        {
            if (j != i)
            {
                ScaledComplex toNode = (node.Minus(nodes[j]) + offset).Normalize(), toIterate = toNode;
                ScaledComplex inverse = toNode.Inverse(), term = weights[j] * inverse;
                rest += term;
                slope += term * inverse;
                largest = Math.Max(largest, term.Exponent);
                if (!offsets[j].IsZero)
                {
                    toIterate = (toNode - offsets[j]).Normalize();
                    repulsion += offsets[j] * inverse * toIterate.Inverse();
                }

                nearest = Math.Min(nearest, toIterate.Exponent);
            }
        }

        // With its own pole cleared, the equation is offset · rest + W_i = 0.
        ScaledComplex value = ((offset * rest) + weights[i]).Normalize();
        ScaledComplex divisor = (rest - (offset * slope) - (value * repulsion)).Normalize();
        if (divisor.IsZero || !double.IsFinite(divisor.Re + divisor.Im + value.Re + value.Im))
        {
            return false;
        }

        scales[i] = nodes.Length == 1 ? scales[i] : nearest;
        if (value.Exponent < Math.Max(offset.Exponent + largest, weights[i].Exponent) - 44)
        {
            return false;
        }

        ScaledComplex step = (value * divisor.Inverse()).Normalize();
        offsets[i] = (offset - step).Normalize();
        return step.Exponent > scales[i] - 24;
    }
}
