namespace Radii.Geometry;

/// <summary>
/// The multiple critical directions of a simplex, as far as they have been found. They are guessed from the ends of paths,
/// and then proved isolated, with their multiplicities, in exact arithmetic.
/// </summary>
/// <param name="forms">The equations.</param>
/// <param name="room">The number of paths, less that of the certified simple solutions.</param>
/// <param name="options">How to compute.</param>
internal sealed class MultipleAxes(HeightForms forms, int room, ComputeOptions options)
{
    // Ends at this angle from a solution are taken to belong to it.
    private const double Nearness = 1e-3;

    // After so many ends that lead nowhere, the rest probably lie on a curve.
    private const int MostFailures = 4;

    // The bits from which algebraic heights are guessed, in turn, and how many of them may be wrong.
    private const int LeastAccuracy = 128, MostAccuracy = 512, DoubtfulBits = 12;

    private readonly List<(ExactHeights Heights, int Multiplicity)> found = [];
    private readonly int n = forms.Lengths.Length;
    private bool isHopeless;

    /// <summary>The paths that no solution accounts for. With none, there is no other critical direction.</summary>
    public int Missing => room - found.Sum(each => each.Multiplicity * each.Heights.Field.Degree);

    /// <summary>The number of directions with v² ≠ 0.</summary>
    public int Distinct => Units.Sum(each => each.Heights.Field.Degree);

    /// <summary>The same with multiplicity.</summary>
    public int WithMultiplicity => Units.Sum(each => each.Multiplicity * each.Heights.Field.Degree);

    private IEnumerable<(ExactHeights Heights, int Multiplicity)> Units => found.Where(each => each.Heights.Values(forms).Length.IsUnit);

    /// <summary>Counts some directions if they are proved multiple and isolated, and are new. True if they are counted, now or before.</summary>
    public bool TryAdd(ExactHeights heights)
    {
        if (found.Exists(each => each.Heights.IsSameAs(heights)))
        {
            return true;
        }

        // A simple solution may be among the certified ones, and a multiple one cannot.
        int? multiplicity = isHopeless ? null : heights.Multiplicity(forms, Missing / heights.Field.Degree, options);
        isHopeless = multiplicity is null;
        if (multiplicity > 1)
        {
            found.Add((heights, multiplicity.Value));
        }

        return multiplicity > 1;
    }

    /// <summary>Looks for solutions near the ends that could not be certified.</summary>
    public void Search(CylinderHomotopy homotopy, IEnumerable<PathEnd> uncertified)
    {
        List<PathEnd> ends = [.. uncertified.Where(end => Array.TrueForAll(end.Point, Complex.IsFinite))];
        foreach (PathEnd end in ends.ToArray())
        {
            options.Report("proving multiplicities", room - Missing, room);
            if (ends.Contains(end) && HeightGuesses.Simple(end.Point[..n]) is { } simple && TryAdd(ExactHeights.Of(simple)))
            {
                ends.RemoveAll(other => AreNear(other.Point, end.Point));
            }
        }

        List<ComplexBall[]> points = [.. ends.Select(end => end.Precise ?? [.. end.Point.Select(x => ComplexBall.FromComplex(x))])];
        for (int accuracy = LeastAccuracy; accuracy <= MostAccuracy && Missing > 0 && !isHopeless; accuracy *= 4)
        {
            points = Refine(homotopy, points, accuracy);
            var error = Magnitude.PowerOfTwo(DoubtfulBits - accuracy);
            IEnumerable<ComplexBall[]> boxes = points.Select(point => Array.ConvertAll(point[..n], height => height.Widen(error)));
            foreach (ExactHeights heights in HeightGuesses.Algebraic(boxes, options))
            {
                TryAdd(heights);
            }
        }
    }

    /// <summary>The real directions, with the kinds that the Hessian shows at four times the given precision.</summary>
    public IEnumerable<CriticalAxis> Real(Simplex simplex, int bits) => found.SelectMany(each =>
    {
        bool isSingular = each.Heights.Values(forms).IsSingular;
        return each.Heights.Real(options).Select(heights => heights.In(simplex.Normals)).Select(axis => new CriticalAxis(
            axis,
            each.Multiplicity,
            isSingular ? CriticalKind.Singular : LocalForms.KindOf(simplex, forms, axis, 4 * bits, options.CancellationToken) ?? CriticalKind.Degenerate));
    });

    private static Complex[] Rounded(ComplexBall[] point) => Array.ConvertAll(point, x => x.ToComplex());

    /// <summary>One accurate point for each cluster; none if too many fail.</summary>
    private List<ComplexBall[]> Refine(CylinderHomotopy homotopy, List<ComplexBall[]> points, int accuracy)
    {
        List<ComplexBall[]> refined = [];
        int failures = 0;
        foreach (ComplexBall[] point in points.Where(point => !IsKnown(point)))
        {
            options.Report("proving multiplicities", room - Missing, room);
            if ((AsSingular(point, accuracy) ?? SingularNewton.Refine(homotopy, point, accuracy, options.CancellationToken)) is not { } root)
            {
                if (++failures > MostFailures + refined.Count)
                {
                    return [];
                }
            }
            else if (!IsKnown(root))
            {
                refined.Add(root);
            }
        }

        return refined;

        bool IsKnown(ComplexBall[] point) => refined.Exists(root => AreNear(Rounded(root), Rounded(point)));
    }

    /// <summary>A singular point of g1 close to a point, with the same multipliers.</summary>
    private ComplexBall[]? AsSingular(ComplexBall[] point, int accuracy)
    {
        var gradient = new CubicGradient(forms, Rounded(point[..n]));
        ComplexBall[]? root = SingularNewton.Refine(gradient, [.. point[..n], 0], accuracy, options.CancellationToken);
        bool isSingular = root is not null && root[n].AbsUpper < Magnitude.PowerOfTwo(DoubtfulBits - accuracy);
        return isSingular && AreNear(Rounded(root!), Rounded(point)) ? [.. root![..n], .. point[n..]] : null;
    }

    /// <summary>Compares the heights alone, as the multipliers need not converge at a singular point of g1.</summary>
    private bool AreNear(Complex[] left, Complex[] right) =>
        Enumerable.Range(0, n).Max(i => (left[i] - right[i]).Magnitude) <= Nearness * left.Take(n).Max(height => height.Magnitude);
}
