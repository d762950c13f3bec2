using Radii.Geometry;

namespace Radii.Tests;

/// <summary>Bodies, and references for their radii that share no code with the searches.</summary>
internal static class OuterChecks
{
    /// <summary>Points written as in <c>0 0, 1 0, 0 1/2</c>.</summary>
    public static Rational[][] Points(string text) =>
        [.. text.Split(", ").Select(point => point.Split(' ').Select(x => Rational.Parse(x)).ToArray())];

    public static Rational[][] Units(int n, int sign = 1) =>
        [.. Enumerable.Range(0, n).Select(k => Enumerable.Range(0, n).Select(i => (Rational)(i == k ? sign : 0)).ToArray())];

    public static Rational[][] Cube(int n) =>
        [.. Enumerable.Range(0, 1 << n).Select(bits => Enumerable.Range(0, n).Select(i => (Rational)((2 * ((bits >> i) & 1)) - 1)).ToArray())];

    /// <summary>Checks in fractions that the body holds every point with the digits that it prints, and that its contacts touch.</summary>
    public static void AssertContains(OuterRadius result, Rational[][] points)
    {
        Rational[] origin = Printed(result.Point);
        Rational[][] directions = [.. result.Directions.Select(Printed)];
        Rational radius = Rational.Parse(result.Radius.ValueText);
        Assert.Equal(origin.Length - result.J, directions.Length);
        Rational[] squares = [.. points.Select(point => DistanceSquared(Difference(point, origin), directions))];
        Assert.All(squares, square => Assert.True(square <= radius * radius));
        Assert.NotEmpty(result.Contacts);
        Assert.All(result.Contacts, index => Assert.True(result.Radius.Lower.IsZero || (squares[index] / (radius * radius)).ToDouble() > 1 - 1e-8));

        double[][] frame = [.. directions.Select(row => row.Select(x => x.ToDouble()).ToArray()), .. result.Normals.Select(row => row.ToArray())];
        Assert.Equal(origin.Length, frame.Length);
        Assert.All(frame, (left, i) => Assert.All(frame, (right, k) => Assert.Equal(i == k ? 1 : 0, left.Zip(right, (x, y) => x * y).Sum(), 1e-13)));

        static Rational[] Printed(ImmutableArray<CertifiedNumber> vector) => [.. vector.Select(x => Rational.Parse(x.ValueText))];
    }

    /// <summary>The square of half the width of a cloud that spans its space, by trying the normal of every n − 1 chords.</summary>
    public static Rational NaiveSlab(Rational[][] points)
    {
        Rational[][] chords = [.. Choose(points, 2).Select(pair => Difference(pair[0], pair[1]))];
        return Choose(chords, points[0].Length - 1)
            .Select(rows => Matrices.Of(RationalField.Instance, rows).Kernel().Column(0).ToArray())
            .Min(normal => chords.Max(chord => Vectors.Dot(chord, normal).Pow(2)) / (4 * Vectors.Dot(normal, normal)));
    }

    /// <summary>The squared radius of the smallest ball, by trying the circumcentre of every subset.</summary>
    public static Rational NaiveBall(Rational[][] points) =>
        Enumerable.Range(2, points[0].Length).SelectMany(size => Choose(points, size)).Select(subset =>
        {
            Rational[][] edges = [.. subset.Skip(1).Select(point => Difference(point, subset[0]))];
            IReadOnlyList<Rational>? shares = Gram(edges).Solve([.. edges.Select(edge => Vectors.Dot(edge, edge) / 2)]);
            return subset[0].Select((x, axis) => edges.Select((edge, i) => (shares?[i] ?? 0) * edge[axis]).Aggregate(x, (sum, term) => sum + term)).ToArray();
        }).Min(centre => points.Max(point => DistanceSquared(Difference(point, centre), [])));

    private static Rational[] Difference(Rational[] left, Rational[] right) => [.. left.Zip(right, (x, y) => x - y)];

    private static Matrix<Rational> Gram(Rational[][] rows) =>
        Matrices.Create(RationalField.Instance, rows.Length, rows.Length, (i, k) => Vectors.Dot(rows[i], rows[k]));

    /// <summary>A height is a quotient of volumes.</summary>
    private static Rational DistanceSquared(Rational[] offset, Rational[][] directions) =>
        Gram([.. directions, offset]).Determinant() / (directions.Length == 0 ? 1 : Gram(directions).Determinant());

    private static IEnumerable<T[]> Choose<T>(T[] items, int size) => size == 0
        ? [[]]
        : items.SelectMany((last, i) => Choose(items[..i], size - 1).Select(rest => (T[])[.. rest, last]));
}
