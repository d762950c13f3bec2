namespace Radii.Geometry;

/// <summary>
/// Multipliers that bound the squared radius of the flats in a cone of Plücker's coordinates ξ. The weighted mean of the squared
/// distances is at least trace(P·C), for the covariance C. From that form are taken products of two of the cone's sides,
/// which are not negative in it, and relations, which vanish. What remains exceeds any number below its least eigenvalue.
/// </summary>
/// <param name="Points">The indices of some points.</param>
/// <param name="Weights">Their weights.</param>
/// <param name="Pairs">Pairs of indices of the cone's sides.</param>
/// <param name="PairMultipliers">The multipliers of their products.</param>
/// <param name="RelationMultipliers">The multipliers of the first relations.</param>
internal sealed record ConeCertificate(
    int[] Points, double[] Weights, (int First, int Second)[] Pairs, double[] PairMultipliers, double[] RelationMultipliers)
{
    /// <summary>
    /// Whether intervals show that every flat with side·ξ ≥ 0 for all sides has a squared radius above the bound.
    /// </summary>
    public bool Proves(double bound, PlueckerSpace space, IReadOnlyList<Interval[]> points, IReadOnlyList<double[]> sides)
    {
        if (!Array.TrueForAll(PairMultipliers, multiplier => multiplier >= 0)
            || IntervalMatrices.Covariance(Array.ConvertAll(Points, index => points[index]), Weights) is not { } covariance)
        {
            return false;
        }

        Interval[][] form = Doubles.Zeros<Interval>(space.Size, space.Size);
        foreach ((int a, int b, int row, int column, int sign) in space.Terms)
        {
            form[row][column] += sign > 0 ? covariance[a][b] : -covariance[a][b];
        }

        foreach (((int first, int second), double multiplier) in Pairs.Zip(PairMultipliers))
        {
            for (int row = 0; row < space.Size; row++)
            {
                Interval scaled = (Interval)multiplier * sides[first][row];
                for (int column = 0; column < space.Size; column++)
                {
                    Subtract(row, column, scaled * sides[second][column]);
                }
            }
        }

        foreach (((int Row, int Column, int Sign)[] relation, double multiplier) in space.Relations.Zip(RelationMultipliers))
        {
            Array.ForEach(relation, term => Subtract(term.Row, term.Column, term.Sign * multiplier));
        }

        for (int i = 0; i < space.Size; i++)
        {
            form[i][i] -= bound;
        }

        return IntervalMatrices.IsPositiveDefinite(form);

        // Takes 2·value·ξ[row]·ξ[column] from the form.
        void Subtract(int row, int column, Interval value)
        {
            form[row][column] -= value;
            form[column][row] -= value;
        }
    }
}
