namespace Radii.Geometry;

/// <summary>
/// Plücker's coordinates ξ of the span of j orthonormal normals in n dimensions: their j×j minors, a unit vector that is
/// fixed up to its sign. Each entry of the projection onto that span is a quadratic form in ξ.
/// </summary>
/// <param name="N">The dimension of space, at most 64.</param>
/// <param name="Size">The number of coordinates.</param>
/// <param name="Terms">The terms of the projection P: each adds Sign·ξ[Row]·ξ[Column] to P[A, B].</param>
/// <param name="Relations">Independent sums of terms Sign·ξ[Row]·ξ[Column] that vanish for every span.</param>
internal sealed record PlueckerSpace(
    int N, int Size, (int A, int B, int Row, int Column, int Sign)[] Terms, (int Row, int Column, int Sign)[][] Relations)
{
    /// <summary>With more coordinates, the relations make each bound take seconds.</summary>
    private const int MostCoordinates = 45;

    /// <summary>The space for j from 1 to n − 1; null if it is too large to search.</summary>
    public static PlueckerSpace? Of(int n, int j)
    {
        bool hasRelations = j > 1 && j < n - 1;
        double size = Enumerable.Range(0, j).Aggregate(1.0, (count, i) => count * (n - i) / (i + 1));
        if (n > 64 || (hasRelations && size > MostCoordinates))
        {
            return null;
        }

        Dictionary<ulong, int> places = Subsets(n, j).Index().ToDictionary(each => each.Item, each => each.Index);
        (int, int, int, int, int)[] terms =
        [
            .. from rest in Subsets(n, j - 1)
               from a in Members(~rest, n)
               from b in Members(~rest, n)
               select (a, b, places[rest | Bit(a)], places[rest | Bit(b)], Sign(rest, a) * Sign(rest, b)),
        ];
        return new(n, places.Count, terms, hasRelations ? [.. IndependentRelations(n, j, places)] : []);
    }

    /// <summary>Adds the matrix of the form ξ ↦ trace(P·C) to a sum.</summary>
    public void AddForm(double[][] sum, double[][] matrix)
    {
        foreach ((int a, int b, int row, int column, int sign) in Terms)
        {
            sum[row][column] += sign * matrix[a][b];
        }
    }

    /// <summary>The projection for the matrix ξ·ξᵀ, and the mean projection for a mean of such matrices.</summary>
    public double[][] Projection(double[][] moments)
    {
        double[][] projection = Doubles.Zeros<double>(N, N);
        foreach ((int a, int b, int row, int column, int sign) in Terms)
        {
            projection[a][b] += sign * moments[row][column];
        }

        return projection;
    }

    /// <summary>
    /// For each set of j − 1 axes and each of j + 1, the signed sum over the ways to move one axis to the first
    /// vanishes.
    /// </summary>
    private static IEnumerable<(int Row, int Column, int Sign)[]> IndependentRelations(int n, int j, Dictionary<ulong, int> places)
    {
        // Only relations on the same axes, counted with their repeats, can depend on each other.
        return from small in Subsets(n, j - 1)
               from large in Subsets(n, j + 1)
               group Relation(small, large) by (small & large, small | large) into family
               from relation in Independent([.. family])
               select relation;

        (int, int, int)[] Relation(ulong small, ulong large) =>
        [
            .. Members(large & ~small, n).Select(axis =>
                (places[small | Bit(axis)], places[large ^ Bit(axis)], Sign(small, axis) * Sign(large, axis))),
        ];
    }

    private static IEnumerable<(int Row, int Column, int Sign)[]> Independent((int Row, int Column, int Sign)[][] family)
    {
        List<(int, int)> monomials = [.. family.SelectMany(relation => relation).Select(Monomial).Distinct()];
        ExactFlat span = ExactFlat.At(new Rational[monomials.Count]);
        foreach ((int Row, int Column, int Sign)[] relation in family)
        {
            var coefficients = new Rational[monomials.Count];
            Array.ForEach(relation, term => coefficients[monomials.IndexOf(Monomial(term))] += term.Sign);
            ExactFlat wider = span.Along(coefficients);
            if (wider.Dimension > span.Dimension)
            {
                yield return relation;
            }

            span = wider;
        }

        static (int, int) Monomial((int Row, int Column, int Sign) term) =>
            (Math.Min(term.Row, term.Column), Math.Max(term.Row, term.Column));
    }

    private static ulong Bit(int axis) => 1UL << axis;

    /// <summary>−1 to the number of members below an axis.</summary>
    private static int Sign(ulong set, int axis) => BitOperations.PopCount(set & (Bit(axis) - 1)) % 2 == 0 ? 1 : -1;

    private static IEnumerable<int> Members(ulong set, int n) =>
        Enumerable.Range(0, n).Where(axis => (set & Bit(axis)) != 0);

    private static IEnumerable<ulong> Subsets(int n, int size) => size == 0
        ? [0]
        : Enumerable.Range(size - 1, n - size + 1).SelectMany(last => Subsets(last, size - 1).Select(rest => rest | Bit(last)));
}
