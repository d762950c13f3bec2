using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>
/// Solves a system with random coefficients on the unit circle from its mixed cells (Huber and Sturmfels, 1995). In the
/// coordinates of a cell each coefficient is damped by exp(−slack·t), which at t = 1 leaves a binomial system.
/// The exponentials are in doubles, so higher precision gains nothing.
/// </summary>
internal sealed class PolyhedralHomotopy : IHomotopy
{
    // The logarithm of the damping, at t = 1, of the first term to come in.
    private const double Damping = 10;

    private readonly List<MixedCell> cells;

    // For each path, its cell and its number within the cell.
    private readonly int[] cellOfPath, rankOfPath;

    public PolyhedralHomotopy(int[][][] supports, MixedSubdivision subdivision, Random random)
    {
        (Layout, cells, PathCount) = (new SparseLayout(supports), subdivision.Cells, (int)subdivision.Volume);
        (cellOfPath, rankOfPath, Coefficients) = (new int[PathCount], new int[PathCount], new Complex[Layout.TermCount]);
        for (int cell = 0, path = 0; cell < cells.Count; cell++)
        {
            for (int rank = 0; rank < cells[cell].Volume; rank++, path++)
            {
                (cellOfPath[path], rankOfPath[path]) = (cell, rank);
            }
        }

        for (int term = 0; term < Coefficients.Length; term++)
        {
            Coefficients[term] = Complex.FromPolarCoordinates(1, random.NextDouble() * Math.Tau);
        }
    }

    public SparseLayout Layout { get; }

    public Complex[] Coefficients { get; }

    public int PathCount { get; }

    public int Size => Layout.Size;

    public bool IsReal => false;

    /// <summary>The binomials are linear equations, modulo 2π, in the arguments of the unknowns. Euclid's algorithm makes them triangular.</summary>
    public void Start(long path, Span<Complex> point)
    {
        int size = Size;
        int[] ends = cells[cellOfPath[path]].Ends;
        double[][] rows = new double[size][];
        for (int k = 0; k < size; k++)
        {
            int from = ends[2 * k], to = ends[(2 * k) + 1];
            rows[k] = new double[size + 1];
            for (int j = 0; j < size; j++)
            {
                rows[k][j] = Layout.Supports[k][to][j] - Layout.Supports[k][from][j];
            }

            rows[k][size] = (-Coefficients[Layout.FirstTerm[k] + from] / Coefficients[Layout.FirstTerm[k] + to]).Phase;
        }

        for (int k = 0; k < size; k++)
        {
            for (int i = k + 1; i < size; i++)
            {
                // Euclid's algorithm with the nearest quotient, which halves the entry at least.
                while (Math.Abs(rows[i][k]) >= 1)
                {
                    double quotient = Math.Round(rows[k][k] / rows[i][k]);
                    for (int j = k; j <= size; j++)
                    {
                        rows[k][j] -= quotient * rows[i][j];
                    }

                    (rows[k], rows[i]) = (rows[i], rows[k]);
                }
            }
        }

        for (int k = size - 1, rank = rankOfPath[path]; k >= 0; k--)
        {
            (rank, int turns) = Math.DivRem(rank, Math.Max(1, (int)Math.Abs(rows[k][k])));
            double angle = (rows[k][size] + (turns * Math.Tau)) / rows[k][k];
            point[k] = Complex.FromPolarCoordinates(1, angle);
            for (int i = 0; i < k; i++)
            {
                rows[i][size] -= rows[i][k] * angle;
            }
        }
    }

    public Evaluator<T> Bind<T>(int bits)
        where T : struct, IComplex<T> => new Bound<T>(this, bits);

    private sealed class Bound<T>(PolyhedralHomotopy homotopy, int bits) : TimedEvaluator<T>(homotopy.Layout, bits)
        where T : struct, IComplex<T>
    {
        private readonly int bits = bits;
        private readonly Vector256<double>[] exponents = new Vector256<double>[homotopy.Coefficients.Length];

        public override void Begin(int lane, long path)
        {
            double[] slacks = homotopy.cells[homotopy.cellOfPath[path]].Slacks;
            double least = double.MaxValue;
            foreach (double slack in slacks)
            {
                least = slack > 0 ? Math.Min(least, slack) : least;
            }

            for (int term = 0; term < slacks.Length; term++)
            {
                exponents[term] = exponents[term].WithElement(lane, -Damping * slacks[term] / least);
            }

            Forget();
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Update(in T t, Span<T> coefficients, Span<T> rates)
        {
            Vector256<double> time = t.Rounded.Re;
            for (int term = 0; term < exponents.Length; term++)
            {
                // The floor keeps products of coefficients clear of subnormal numbers, which are slow.
                Vector256<double> damping = LaneMath.Exp(Vector256.MaxNative(exponents[term] * time, Vector256.Create(-100.0)));
                coefficients[term] = T.From(homotopy.Coefficients[term], bits).Scale(damping);
                rates[term] = coefficients[term].Scale(exponents[term]);
            }
        }
    }
}
