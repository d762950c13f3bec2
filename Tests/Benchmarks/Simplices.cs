namespace Radii.Benchmarks;

/// <summary>The benchmark simplices of every size.</summary>
internal static class Simplices
{
    /// <summary>The vertices other than the origin, for the dimensions from 3; higher ones are drawn at random.</summary>
    private static readonly long[][][] Vertices =
    [
        [[-2, 9, 8], [-5, 2, 6], [9, -7, -9]],
        [[-2, 0, -6, 3], [6, -5, -7, -7], [-9, 3, 8, 0], [-8, -2, 7, 8]],
        [[-1, 2, 7, -9, 5], [-2, -8, -4, -6, 2], [6, -2, 3, 8, -6], [9, -2, -9, -3, 4], [-1, -4, 3, -4, -7]],
        [[9, -7, 6, -1, -8, -9], [-5, 9, 6, 2, 1, -9], [-1, 6, -3, 4, 8, 8], [-6, -3, 9, 8, -1, -7], [4, 1, -7, 2, 4, -1], [5, -6, -3, 0, -6, -8]],
        [
            [1, -5, 3, -8, -7, 8, -6], [2, 9, -8, 7, -3, -8, -7], [4, 4, -7, -2, -7, 8, 4], [-8, 9, -6, -2, 9, -8, 9],
            [9, 3, -8, -2, -8, 8, -5], [0, 4, -5, 8, -6, 9, 0], [8, -4, -6, 9, 9, -3, 2],
        ],
        [
            [-2, 2, 3, -5, -3, -8, -7, -5], [-2, 7, -3, 3, -9, 5, 6, 5], [3, 6, 9, -3, 3, -7, 6, -2], [-9, -1, 7, 4, 6, 3, -6, -1],
            [-6, -7, 3, 3, -6, -8, 1, -2], [-7, 6, 7, -3, 9, -5, -7, 8], [-8, 6, -3, -5, 9, 5, 9, 5], [0, 8, 2, 4, -5, -4, -6, 8],
        ],
    ];

    /// <summary>A simplex with one vertex at the origin and small integer coordinates.</summary>
    public static Simplex OfDimension(int n)
    {
        var random = new Random(n);
        long[][] others = n >= 3 && n - 3 < Vertices.Length ? Vertices[n - 3]
            : [.. Enumerable.Range(1, n).Select(_ => Enumerable.Range(1, n).Select(_ => (long)random.Next(-9, 10)).ToArray())];
        return Simplex.Of([.. others, new long[n]]);
    }
}
