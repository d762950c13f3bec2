namespace Radii.Geometry;

/// <summary>The flats whose Plücker coordinates ξ, with one of their two signs, have side·ξ ≥ 0 for every side.</summary>
/// <param name="Sides">The sides; none for all flats.</param>
/// <param name="Bound">A proven lower bound on the squared radius of these flats.</param>
/// <param name="Moments">The relaxed solution of the cone that this one was cut from, which tells what will matter here.</param>
/// <param name="Centre">The centre of that solution.</param>
internal sealed record FlatCone(ImmutableArray<double[]> Sides, double Bound, double[][] Moments, double[] Centre)
{
    /// <summary>The pairs of sides that the last bound rested on.</summary>
    public (int First, int Second)[] Needed { get; init; } = [];

    /// <summary>
    /// The pairs of sides with their cosines in the metric of the moments, least first. The moments break the product
    /// of a pair if the cosine is negative.
    /// </summary>
    public IEnumerable<((int First, int Second) Pair, double Cosine)> Pairs()
    {
        double[][] images = [.. Sides.Select(side => Doubles.Apply(Moments, side))];
        double[] lengths = [.. Sides.Select((side, i) => Math.Sqrt(Math.Abs(Doubles.Dot(side, images[i]))))];
        return from second in Enumerable.Range(0, Sides.Length)
               from first in Enumerable.Range(0, second)
               let cosine = Doubles.Dot(Sides[first], images[second]) / (lengths[first] * lengths[second])
               orderby cosine
               select ((first, second), cosine);
    }

    /// <summary>
    /// Two cones that cover this one, and exclude its moments if they can; null if those are a single flat. The cut halves
    /// the cone's angle in the plane of the two leading eigenvectors, scaled so that the moments are round.
    /// </summary>
    public FlatCone[]? Halves()
    {
        (double[] values, double[][] vectors) = Doubles.Eigen(Moments);
        if (!(values[1] > 0))
        {
            return null;
        }

        // One of ξ and −ξ is on the right side of the first cut, so that needs no other half.
        ImmutableArray<double[]> sides = Sides.IsEmpty ? [vectors[0]] : Sides;
        double[] leading = Doubles.Times(sides.Sum(side => Doubles.Dot(side, vectors[0])) < 0 ? -1 : 1, vectors[0]);
        (double along, double across) = (Math.Sqrt(values[0]), Math.Sqrt(values[1]));
        double least = double.PositiveInfinity, greatest = double.NegativeInfinity;
        foreach (double[] side in sides)
        {
            // A side that lies mostly outside the plane says nothing of the angle in it.
            (double x, double y) = (along * Doubles.Dot(side, leading), across * Doubles.Dot(side, vectors[1]));
            if ((x * x) + (y * y) >= 0.5 * Doubles.Dot(side, Doubles.Apply(Moments, side)))
            {
                least = Math.Min(least, Math.Atan2(y, x));
                greatest = Math.Max(greatest, Math.Atan2(y, x));
            }
        }

        (double sine, double cosine) = Math.SinCos(least <= greatest ? (least + greatest) / 2 : 0);
        double[] cut = Doubles.Unit(Doubles.Combine([-sine * across, cosine * along], [leading, vectors[1]]));
        return [this with { Sides = sides.Add(cut) }, this with { Sides = sides.Add(Doubles.Times(-1, cut)) }];
    }
}
