namespace Radii.Geometry;

/// <summary>
/// Orthonormal coordinates fitted to a simplex: the first axis runs along the longest edge, and each next one towards
/// the vertex farthest from those before. The unit is a power of two near the longest edge. Here the coefficients of a flat
/// or needle-like simplex differ in size but do not cancel, so doubles serve for shapes that they could not even store.
/// </summary>
internal sealed class SimplexFrame
{
    private readonly BigInteger[][] edges;
    private readonly int guard;
    private readonly CancellationToken cancellationToken;

    public SimplexFrame(Simplex simplex, int bits, CancellationToken cancellationToken)
    {
        this.cancellationToken = cancellationToken;
        int n = Dimension = simplex.Dimension, origin = n;
        BigInteger[][] points = [.. simplex.Edges, new BigInteger[n]];
        BigInteger longest = 0;
        for (int i = 1; i <= n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                BigInteger[] edge = ExactVectors.Subtract(points[i], points[j]);
                BigInteger length = ExactVectors.Dot(edge, edge);
                (longest, origin) = length > longest ? (length, i) : (longest, origin);
            }
        }

        edges = simplex.EdgesFrom(origin);
        guard = 16 + (3 * Math.Max(0, simplex.Thinness - n));
        Unit = (int)(longest.GetBitLength() / 2);
        Fit(bits + guard, choosePivots: true);
        Extents = Array.ConvertAll(Vertices, vertex => vertex[^1].ToDouble());
    }

    public int Dimension { get; }

    /// <summary>The binary logarithm of the frame's unit, in the units of <see cref="Simplex.Edges"/>.</summary>
    public int Unit { get; }

    public int Precision { get; private set; }

    /// <summary>How far the simplex reaches along each axis, roughly; first the length of the longest edge.</summary>
    public double[] Extents { get; }

    /// <summary>Symmetric matrices with u(v)ₖ = vᵀ·Uₖ·v for the axis point u, stored as [k, i, j].</summary>
    public Ball[] Quadrics { get; private set; } = [];

    /// <summary>The axes, in the coordinates of the input.</summary>
    private Ball[][] Axes { get; set; } = [];

    /// <summary>The vertices besides the origin; number i has i + 1 coordinates, as the rest are zero.</summary>
    private Ball[][] Vertices { get; set; } = [];

    /// <summary>Encloses the same frame more tightly, if it is not yet known well enough for results of so many bits.</summary>
    public void Sharpen(int bits)
    {
        if (bits + guard > Precision)
        {
            Fit(bits + guard, choosePivots: false);
        }
    }

    public Ball[] ToInput(ReadOnlySpan<Ball> vector)
    {
        var result = new Ball[Dimension];
        for (int k = 0; k < Dimension; k++)
        {
            for (int j = 0; j < Dimension; j++)
            {
                result[j] += vector[k] * Axes[k][j];
            }
        }

        return result;
    }

    public Ball[] ToInput(double[] vector) => ToInput([.. vector.Select(x => Ball.FromDouble(x))]);

    public Ball[] FromInput(Ball[] vector) => [.. Axes.Select(axis => BallVector.Dot(axis, vector))];

    /// <summary>Modified Gram–Schmidt, then forward substitution in 2·pᵢ·u = |pᵢ ∧ v|².</summary>
    private void Fit(int precision, bool choosePivots)
    {
        int n = Dimension;
        (Precision, Axes, Vertices, Quadrics) = (precision, new Ball[n][], new Ball[n][], new Ball[n * n * n]);
        for (int i = 0; i < n; i++)
        {
            (Axes[i], Vertices[i]) = (new Ball[n], new Ball[n]);
            for (int j = 0; j < n; j++)
            {
                Axes[i][j] = new(edges[i][j], -Unit, precision);
            }
        }

        for (int k = 0; k < n; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (choosePivots)
            {
                int far = Farthest(k);
                (edges[k], edges[far]) = (edges[far], edges[k]);
                (Axes[k], Axes[far]) = (Axes[far], Axes[k]);
                (Vertices[k], Vertices[far]) = (Vertices[far], Vertices[k]);
            }

            Ball[] axis = Axes[k];
            Vertices[k][k] = BallVector.Dot(axis, axis).Sqrt();
            Vertices[k] = Vertices[k][..(k + 1)];
            Ball inverse = 1 / Vertices[k][k];
            for (int j = 0; j < n; j++)
            {
                axis[j] *= inverse;
            }

            for (int i = k + 1; i < n; i++)
            {
                Ball along = Vertices[i][k] = BallVector.Dot(Axes[i], axis);
                for (int j = 0; j < n; j++)
                {
                    Axes[i][j] -= along * axis[j];
                }
            }

            SolveQuadric(k, inverse);
        }
    }

    private int Farthest(int first)
    {
        (Magnitude Length, int Index) far = (default, first);
        for (int i = first; i < Dimension; i++)
        {
            Magnitude length = default;
            foreach (Ball x in Axes[i])
            {
                Magnitude size = x.AbsUpper;
                length += size * size;
            }

            far = length > far.Length ? (length, i) : far;
        }

        return far.Index;
    }

    private void SolveQuadric(int k, Ball inverse)
    {
        int n = Dimension;
        Ball[] p = Vertices[k];
        Ball length = BallVector.Dot(p, p);
        for (int i = 0; i < n; i++)
        {
            // Beyond row k the matrices so far are multiples of the identity.
            for (int j = i > k ? i : 0; j <= i; j++)
            {
                Ball entry = i > k ? length : i > j ? -(p[i] * p[j]) : k > 0 ? length - p[i].Square() : default;
                entry = entry.Scale(-1);
                for (int l = i > j ? i : 0; l < k; l++)
                {
                    entry -= p[l] * Quadrics[(((l * n) + i) * n) + j];
                }

                Quadrics[(((k * n) + i) * n) + j] = Quadrics[(((k * n) + j) * n) + i] = entry * inverse;
            }
        }
    }
}
