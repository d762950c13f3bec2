namespace Radii.Geometry;

/// <summary>
/// Orthonormal coordinates fitted to a simplex: the first axis runs along the longest edge, and each next one towards
/// the vertex farthest from those before. The unit is a power of two near the longest edge. Here the coefficients of a flat
/// or needle-like simplex differ in size but do not cancel, so doubles serve for shapes that they could not even store.
/// A frame does not change once it is made.
/// </summary>
internal sealed class SimplexFrame
{
    // The edges from the origin, in the order in which they give the axes. Each encloses itself to a precision.
    private readonly Func<int, Ball[]>[] edges;
    private readonly int guardBits;

    // The axes, in the coordinates of the input.
    private readonly Ball[][] axes;

    // The vertices besides the origin; number i has i + 1 coordinates, as the rest are zero.
    private readonly Ball[][] vertices;

    private SimplexFrame(Func<int, Ball[]>[] edges, int unit, int bits, int guardBits)
    {
        int n = edges.Length;
        this.edges = edges;
        this.guardBits = guardBits;
        axes = new Ball[n][];
        vertices = new Ball[n][];
        Unit = unit;
        Precision = bits + guardBits;
        Extents = new double[n];
        Quadrics = new Ball[n * n * n];
    }

    public int Dimension => edges.Length;

    /// <summary>The binary logarithm of the frame's unit, in the units of <see cref="Simplex.Edges"/>.</summary>
    public int Unit { get; }

    public int Precision { get; }

    /// <summary>How far the simplex reaches along each axis, roughly; first the length of the longest edge.</summary>
    public double[] Extents { get; }

    /// <summary>Symmetric matrices with u(v)ₖ = vᵀ·Uₖ·v for the axis point u, stored as [k, i, j].</summary>
    public Ball[] Quadrics { get; }

    /// <summary>The frame of a simplex, known well enough for results of so many bits.</summary>
    public static SimplexFrame Of(Simplex simplex, int bits, CancellationToken cancellationToken)
    {
        (BigInteger squaredLength, int origin) = LongestEdge(simplex);
        Func<int, Ball[]>[] edges = [.. simplex.EdgesFrom(origin).Select(edge => (Func<int, Ball[]>)(precision => BallVector.From(edge, precision)))];
        return Of(edges, (int)(squaredLength.GetBitLength() / 2), simplex.Thinness, bits, cancellationToken);
    }

    /// <summary>The frame of a simplex in square roots, from the edges at an end of its longest.</summary>
    public static SimplexFrame Of(Radical[][] edges, int thinness, int bits, CancellationToken cancellationToken)
    {
        double squareBits = edges.Max(edge => BallVector.Enclose(ExactVectors.Dot(edge, edge), bits).AbsUpper.Log2);
        Func<int, Ball[]>[] enclosures = [.. edges.Select(edge => (Func<int, Ball[]>)(precision => BallVector.Enclose(edge, precision)))];
        return Of(enclosures, (int)Math.Floor((squareBits + 1) / 2), thinness, bits, cancellationToken);
    }

    /// <summary>The same frame, known well enough for results of so many bits.</summary>
    public SimplexFrame Sharpened(int bits, CancellationToken cancellationToken)
    {
        if (bits + guardBits <= Precision)
        {
            return this;
        }

        var sharper = new SimplexFrame(edges, Unit, bits, guardBits);
        sharper.Fit(choosePivots: false, cancellationToken);
        return sharper;
    }

    public Ball[] ToInput(ReadOnlySpan<Ball> vector)
    {
        var result = new Ball[Dimension];
        for (int k = 0; k < Dimension; k++)
        {
            for (int j = 0; j < Dimension; j++)
            {
                result[j] += vector[k] * axes[k][j];
            }
        }

        return result;
    }

    public Ball[] ToInput(double[] vector) => ToInput([.. vector.Select(x => Ball.FromDouble(x))]);

    public Ball[] FromInput(Ball[] vector) => [.. axes.Select(axis => BallVector.Dot(axis, vector))];

    private static SimplexFrame Of(Func<int, Ball[]>[] edges, int unit, int thinness, int bits, CancellationToken cancellationToken)
    {
        int guardBits = 16 + (3 * Math.Max(0, thinness - edges.Length));
        var frame = new SimplexFrame(edges, unit, bits, guardBits);
        frame.Fit(choosePivots: true, cancellationToken);
        return frame;
    }

    /// <summary>The squared length of a longest edge, and the number of one of its ends.</summary>
    private static (BigInteger SquaredLength, int End) LongestEdge(Simplex simplex)
    {
        int n = simplex.Dimension;
        BigInteger[][] points = [.. simplex.Edges, new BigInteger[n]];
        (BigInteger SquaredLength, int End) longest = (0, n);
        for (int i = 1; i <= n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                BigInteger[] edge = ExactVectors.Subtract(points[i], points[j]);
                BigInteger squaredLength = ExactVectors.Dot(edge, edge);
                longest = squaredLength > longest.SquaredLength ? (squaredLength, i) : longest;
            }
        }

        return longest;
    }

    /// <summary>Modified Gram–Schmidt, then forward substitution in 2·pᵢ·u = |pᵢ ∧ v|².</summary>
    private void Fit(bool choosePivots, CancellationToken cancellationToken)
    {
        int n = Dimension;
        for (int i = 0; i < n; i++)
        {
            (axes[i], vertices[i]) = (edges[i](Precision), new Ball[n]);
            for (int j = 0; j < n; j++)
            {
                axes[i][j] = axes[i][j].Scale(-Unit);
            }
        }

        for (int k = 0; k < n; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (choosePivots)
            {
                int far = Farthest(k);
                (edges[k], edges[far]) = (edges[far], edges[k]);
                (axes[k], axes[far]) = (axes[far], axes[k]);
                (vertices[k], vertices[far]) = (vertices[far], vertices[k]);
            }

            Ball[] axis = axes[k];
            vertices[k][k] = BallVector.Dot(axis, axis).Sqrt();
            vertices[k] = vertices[k][..(k + 1)];
            Extents[k] = vertices[k][k].ToDouble();
            Ball inverse = 1 / vertices[k][k];
            for (int j = 0; j < n; j++)
            {
                axis[j] *= inverse;
            }

            for (int i = k + 1; i < n; i++)
            {
                Ball along = vertices[i][k] = BallVector.Dot(axes[i], axis);
                for (int j = 0; j < n; j++)
                {
                    axes[i][j] -= along * axis[j];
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
            foreach (Ball x in axes[i])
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
        Ball[] p = vertices[k];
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
