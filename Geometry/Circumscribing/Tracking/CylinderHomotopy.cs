using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// A homotopy with 3·S(n + 1, 3) paths to the Lagrange equations of the <see cref="HeightForms"/>, in the unknowns y, λ, μ,
/// with a random real chart for y. It starts from yᵢ·(yᵢ² − 3λ·yᵢ + μ) = 0 and Σ yᵢ³ = 0. There each height is 0 or one of
/// two roots a, b, which parts the n + 1 vertices into three blocks, and the cubic leaves three ratios a/b.
/// </summary>
internal sealed class CylinderHomotopy : IHomotopy
{
    /// <summary>The largest dimension whose paths can be held.</summary>
    public const int MaxDimension = 15;

    private readonly int n;
    private readonly double[] chart;
    private readonly Complex[] startChart;
    private readonly Complex turn, cubicTurn;
    private readonly IReadOnlyList<(Rational Pivot, ImmutableArray<Rational> Column)> factors;

    public CylinderHomotopy(Simplex simplex, int seed)
    {
        n = simplex.Dimension;
        Paths = n <= MaxDimension
            ? 3 * (int)Completions(n, 1)
            : throw new LimitException($"the critical cylinders can be tracked up to dimension {MaxDimension}, but this simplex has dimension {n}");
        (Forms, chart, startChart) = (HeightForms.Of(simplex), new double[n], new Complex[n]);
        factors = Forms.Factor();
        var random = new Random(seed);
        for (int i = 0; i < n; i++)
        {
            (chart[i], startChart[i]) = (((2 * random.NextDouble()) - 1) * 2, Turn());
        }

        (turn, cubicTurn) = (Turn(), Turn());

        Complex Turn() => Complex.FromPolarCoordinates(1, random.NextDouble() * Math.Tau);
    }

    public HeightForms Forms { get; }

    public int Paths { get; }

    public int Size => n + 2;

    public bool IsReal => true;

    /// <summary>Writes the block of each vertex but the last, which is in block 0, for one of the S(n + 1, 3) partitions.</summary>
    public static void Partition(long partition, Span<int> blocks)
    {
        for (int i = 0, used = 1; i < blocks.Length; i++)
        {
            long each = Completions(blocks.Length - 1 - i, used);
            blocks[i] = partition < used * each ? (int)(partition / each) : used;
            partition -= blocks[i] * each;
            used += blocks[i] == used ? 1 : 0;
        }
    }

    /// <summary>The multiple of some heights that lies in the chart at the end of the paths.</summary>
    public Complex[] InChart(Complex[] heights)
    {
        Complex level = heights.Select((height, i) => chart[i] * height).Aggregate(Complex.Add);
        return Array.ConvertAll(heights, height => height / level);
    }

    public void Start(long path, Span<Complex> point)
    {
        (long partition, long root) = Math.DivRem(path, 3);
        Span<int> blocks = stackalloc int[n];
        Partition(partition, blocks);
        Span<Complex> values = [0, -Complex.FromPolarCoordinates(Math.Cbrt((double)blocks.Count(2) / blocks.Count(1)), root * Math.Tau / 3), 1];
        Complex level = 0;
        for (int i = 0; i < n; i++)
        {
            level += startChart[i] * values[blocks[i]];
        }

        for (int i = 0; i < n; i++)
        {
            point[i] = values[blocks[i]] / level;
        }

        (point[n], point[n + 1]) = ((values[1] + 1) / (3 * level), values[1] / (level * level));
    }

    public Evaluator<T> Bind<T>(int bits)
        where T : struct, IComplex<T> => new Bound<T>(this, bits);

    /// <summary>The ways to place so many more vertices, when some blocks are in use, such that all three are in the end.</summary>
    private static long Completions(int left, int used)
    {
        long three = (long)BigInteger.Pow(3, left), two = 1L << left;
        return used == 3 ? three : used == 2 ? three - two : (three - (2 * two) + 1) / 2;
    }

    private sealed class Bound<T> : Evaluator<T>
        where T : struct, IComplex<T>
    {
        private readonly int n;

        // K by rows; then d, K·d, the chart and the start chart; then room for t and w.
        private readonly LaneArray<T> store;

        // For each term of the factored K, its column and then its pivot.
        private readonly LaneArray<T> factors;
        private readonly T one, three, turn, cubicTurn;

        public Bound(CylinderHomotopy homotopy, int bits)
        {
            n = homotopy.n;
            (store, factors) = (new(n * (n + 6)), new(n * (n + 1)));
            Span<T> known = store.Span;
            for (int i = 0; i < n; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    known[(i * n) + j] = known[(j * n) + i] = T.From(homotopy.Forms.Inverse[i][j], bits);
                }

                for (int j = 0; j <= n; j++)
                {
                    factors.Span[(i * (n + 1)) + j] = T.From(j < n ? homotopy.factors[i].Column[j] : homotopy.factors[i].Pivot, bits);
                }

                known[(n * n) + i] = T.From(homotopy.Forms.Lengths[i], bits);
                known[((n + 1) * n) + i] = T.From(homotopy.Forms.Image[i], bits);
                known[((n + 2) * n) + i] = T.From(new Complex(homotopy.chart[i], 0), bits);
                known[((n + 3) * n) + i] = T.From(homotopy.startChart[i], bits);
            }

            (one, three) = (T.From(Complex.One, bits), T.From(new Complex(3, 0), bits));
            (turn, cubicTurn) = (T.From(homotopy.turn, bits), T.From(homotopy.cubicTurn, bits));
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Evaluate(Span<T> x, in T time, Span<T> rows)
        {
            Span<T> lengths = store.Span[(n * n)..], t = lengths[(4 * n)..], w = t[n..];
            Multiply(x, t);
            T q = default, along = default;
            for (int i = 0; i < n; i++)
            {
                q = T.MultiplyAdd(x.At(i), t.At(i), q);
                along = T.ScaleAdd(lengths.At(i), t.At(i), along);
            }

            // The chart's row is written last, and holds z until then.
            Span<T> z = rows[((n + 1) * (n + 4))..];
            for (int i = 0; i < n; i++)
            {
                w.At(i) = T.ScaleAdd(lengths.At(i), q, -(x.At(i) * x.At(i)));
            }

            Multiply(w, z);
            WriteCubic(x, time, along + along, z, rows[(n * (n + 4))..]);
            WriteLagrange(x, time, z, rows);
            WriteChart(x, time, z);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Multiply(Span<T> vector, Span<T> image)
        {
            image[..n].Clear();
            for (int k = 0; k < n; k++)
            {
                Span<T> column = factors.Span[(k * (n + 1))..];
                T sum = default;
                for (int j = 0; j < n; j++)
                {
                    sum = T.ScaleAdd(column.At(j), vector.At(j), sum);
                }

                sum = T.ScaleAdd(column.At(n), sum, default);
                for (int j = 0; j < n; j++)
                {
                    image.At(j) = T.ScaleAdd(column.At(j), sum, image.At(j));
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void WriteLagrange(Span<T> y, in T time, Span<T> z, Span<T> rows)
        {
            Span<T> inverse = store.Span, image = inverse[((n + 1) * n)..], t = image[(3 * n)..];
            T rest = one - time, weight = time * turn, lambda = y.At(n), mu = y.At(n + 1), thrice = three * lambda;
            for (int i = 0; i < n; i++)
            {
                Span<T> row = rows[(i * (n + 4))..];
                T height = y.At(i), twice = height + height, offset = rest * (twice - lambda - lambda);
                T constant = rest * T.MultiplySubtract(lambda, twice, mu), outer = image.At(i) * offset;
                for (int j = 0; j < n; j++)
                {
                    row.At(j) = T.ScaleAdd(inverse.At((i * n) + j), T.MultiplyAdd(offset, y.At(j), constant), -(outer * t.At(j)));
                }

                T cubic = T.MultiplySubtract(twice, t.At(i), z.At(i)), factor = T.MultiplyAdd(height, height - thrice, mu), weighted = weight * height;
                T target = T.MultiplyAdd(lambda, cubic, T.MultiplySubtract(height, z.At(i), mu * t.At(i))), change = (turn * height * factor) - target;
                row.At(i) += (weight * T.MultiplyAdd(height, twice - thrice, factor)) - (rest * T.MultiplyAdd(lambda + lambda, t.At(i), z.At(i)));
                row.At(n) = T.ScaleAdd(rest, cubic, -(weighted * (twice + height)));
                row.At(n + 1) = T.ScaleAdd(rest, t.At(i), weighted);
                row.At(n + 2) = T.ScaleAdd(time, change, target);
                row.At(n + 3) = change;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void WriteCubic(Span<T> y, in T time, in T along, Span<T> z, Span<T> row)
        {
            Span<T> t = store.Span[((n + 4) * n)..], w = t[n..];
            T rest = one - time, weight = three * time * cubicTurn, target = default, start = default;
            for (int i = 0; i < n; i++)
            {
                T square = y.At(i) * y.At(i);
                (target, start) = (T.MultiplyAdd(w.At(i), t.At(i), target), T.MultiplyAdd(square, y.At(i), start));
                row.At(i) = T.ScaleAdd(rest, T.MultiplyAdd(along - y.At(i) - y.At(i), t.At(i), z.At(i)), weight * square);
            }

            Close(row, time, target, cubicTurn * start);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void WriteChart(Span<T> y, in T time, Span<T> row)
        {
            Span<T> charts = store.Span[((n + 2) * n)..];
            T target = -one, start = target;
            for (int i = 0; i < n; i++)
            {
                (target, start) = (T.ScaleAdd(charts.At(i), y.At(i), target), T.MultiplyAdd(charts.At(n + i), y.At(i), start));
                row.At(i) = T.ScaleAdd(time, charts.At(n + i) - charts.At(i), charts.At(i));
            }

            Close(row, time, target, start);
        }

        /// <summary>Ends the row of an equation without multipliers.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Close(Span<T> row, in T time, in T target, in T start)
        {
            row.At(n) = row.At(n + 1) = default;
            row.At(n + 3) = start - target;
            row.At(n + 2) = T.ScaleAdd(time, row.At(n + 3), target);
        }
    }
}
