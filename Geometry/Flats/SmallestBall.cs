namespace Radii.Geometry;

/// <summary>
/// The smallest ball round a cloud, in fractions. No ball's squared radius is below the variance of the points under any
/// weights. The farthest point joins the weighted ones, which raises the variance, until the ball round their mean holds all.
/// </summary>
internal static class SmallestBall
{
    /// <summary>
    /// The best flat parallel to a given one. That is the centre of the ball if the given one is a point.
    /// </summary>
    public static FoundFlat Solve(FineCloud cloud, ExactFlat parallel, SearchLimit limit, ComputeOptions options)
    {
        List<(Rational[] Point, Rational Weight)> support = [(Across(0), 1)];
        for (int round = 0; ; round++)
        {
            options.Report("finding the smallest ball", round);
            (Rational[] mean, Rational variance) = Moments(support);
            ExactFlat flat = parallel.Moved(1, mean);
            (int farthest, Rational square) = cloud.Farthest(flat);
            if (square == variance)
            {
                return FoundFlat.Least(flat, square, Proof.By("the centre is a mean of the contacts, in fractions"));
            }

            if (limit.IsReached && round > 0)
            {
                return FoundFlat.Above(flat, variance, Proof.By("the variance of weighted points"));
            }

            support.Add((Across(farthest), 0));
            Settle(support, options.CancellationToken);
        }

        Rational[] Across(int index) => parallel.Across(ExactVectors.Subtract(cloud.Exact(index), parallel.Point));
    }

    private static (Rational[] Mean, Rational Variance) Moments(List<(Rational[] Point, Rational Weight)> support)
    {
        var mean = new Rational[support[0].Point.Length];
        Rational squares = 0;
        foreach ((Rational[] point, Rational weight) in support)
        {
            Invariant.Holds(weight.Sign > 0);
            mean = [.. mean.Zip(point, (sum, value) => sum + (weight * value))];
            squares += weight * ExactVectors.Dot(point, point);
        }

        return (mean, squares - ExactVectors.Dot(mean, mean));
    }

    /// <summary>
    /// Moves the weights until their mean is equally far from all points, dropping each point whose weight reaches
    /// zero.
    /// </summary>
    private static void Settle(List<(Rational[] Point, Rational Weight)> support, CancellationToken cancellation)
    {
        for (bool arrived = false; !arrived && support.Count > 1;)
        {
            (Rational[] change, bool hasEnd) = Ascent(support, cancellation);
            IEnumerable<Rational> stops = Enumerable.Range(0, support.Count)
                .Where(i => change[i].Sign < 0)
                .Select(i => -support[i].Weight / change[i]);
            Rational step = (hasEnd ? stops.Append(1) : stops).Min();
            for (int i = 0; i < support.Count; i++)
            {
                support[i] = (support[i].Point, support[i].Weight + (step * change[i]));
            }

            support.RemoveAll(each => each.Weight.IsZero);
            arrived = hasEnd && step.IsOne;
        }
    }

    /// <summary>
    /// The change of weights that ends at the circumcentre. If the last point depends on the others there is none, and the
    /// change keeps the mean and moves weight to that point.
    /// </summary>
    private static (Rational[] Change, bool HasEnd) Ascent(
        List<(Rational[] Point, Rational Weight)> support, CancellationToken cancellation)
    {
        // The circumcentre is the first point plus Σ λ·edge, where Gram·λ is half the diagonal of Gram.
        Rational[][] edges = [.. support.Skip(1).Select(each => ExactVectors.Subtract(each.Point, support[0].Point))];
        Rational[][] gram = ExactVectors.Gram(edges);
        Matrix<Rational> reduced = Matrices
            .Of(RationalField.Instance, gram.Select((row, i) => row.Append(row[i] / 2)))
            .ReducedEchelonForm(cancellation);
        int last = gram.Length - 1;
        bool independent = !reduced[last, last].IsZero;
        Rational[] change = independent
            ? [.. reduced.Column(last + 1).Select((weight, i) => weight - support[i + 1].Weight)]
            : [.. reduced.Column(last).Take(last).Select(share => -share), 1];
        return ([-change.Aggregate((sum, value) => sum + value), .. change], independent);
    }
}
