namespace Radii.Geometry;

/// <summary>The system of minors about a direction, in the letters of the <see cref="HeightForms"/>.</summary>
/// <param name="Length">The value v².</param>
/// <param name="Cubic">The value 2·g1.</param>
/// <param name="QuarticSlope">The gradient of f, up to a unit, after a multiple of t has cleared one entry, which is left out.</param>
/// <param name="CubicSlope">The same for g1. The 2×2 minors of the two generate the same local ideal as the 3×3 minors.</param>
internal sealed record LocalMinors(Series Length, Series Cubic, Series[] QuarticSlope, Series[] CubicSlope)
{
    /// <summary>Whether the direction is a singular point of g1, given that it lies on g1 and has v² ≠ 0.</summary>
    public bool IsSingular => !Array.Exists(CubicSlope, entry => entry.IsUnit);

    /// <summary>Expands about the constant terms of the heights, which are not all zero.</summary>
    public static LocalMinors At(HeightForms forms, Series[] y)
    {
        Series[] t = Multiply(y);
        Series q = Sum(i => y[i] * t[i]);
        Series[] w = [.. y.Select((height, i) => (forms.Lengths[i] * q) - (height * height))];
        Series[] z = Multiply(w);

        // K is regular, so t is not zero.
        int pivot = Array.FindIndex(t, entry => entry.IsUnit);
        return new(q, Sum(i => w[i] * t[i]), Reduce(i => y[i] * z[i]), Reduce(i => z[i] - (2 * (y[i] * t[i]))));

        Series Sum(Func<int, Series> term) => Enumerable.Range(0, y.Length).Select(term).Aggregate((a, b) => a + b);

        Series[] Multiply(Series[] vector) => Array.ConvertAll(forms.Inverse, row => Sum(j => row[j] * vector[j]));

        Series[] Reduce(Func<int, Series> entry)
        {
            Series cleared = entry(pivot);
            return [.. Enumerable.Range(0, y.Length).Where(i => i != pivot).Select(i => (t[pivot] * entry(i)) - (t[i] * cleared))];
        }
    }

    /// <summary>The cubic and the minors. If a row has an entry that is a unit, the minors with that row generate the others.</summary>
    public Series[] Equations()
    {
        int[] rows = [.. Enumerable.Range(0, CubicSlope.Length)];
        int pivot = Array.FindIndex(rows, i => CubicSlope[i].IsUnit || QuarticSlope[i].IsUnit);
        IEnumerable<Series> minors = pivot >= 0
            ? rows.Where(i => i != pivot).Select(i => Minor(i, pivot))
            : rows.SelectMany(i => rows[..i].Select(j => Minor(i, j)));
        return [Cubic, .. minors];
    }

    private Series Minor(int i, int j) => (QuarticSlope[i] * CubicSlope[j]) - (QuarticSlope[j] * CubicSlope[i]);
}
