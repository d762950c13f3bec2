using System.Runtime.CompilerServices;

namespace Radii.Solvers;

/// <summary>
/// The homotopy (1 − t)·Fᵢ + t·γᵢ·(xᵢ^dᵢ − bᵢ), with random γ and b on the unit circle. For almost all of them its paths,
/// as many as Bézout's number, reach every isolated root of F (Morgan and Sommese).
/// </summary>
internal sealed class TotalDegreeHomotopy : IHomotopy
{
    private readonly PolynomialEquations target;
    private readonly int[] degrees;
    private readonly double[] phases, turns;

    /// <summary>Creates the homotopy to equations of which none is constant.</summary>
    public TotalDegreeHomotopy(PolynomialEquations target, Random random)
    {
        this.target = target;
        (degrees, phases, turns) = (target.Layout.Degrees, new double[Size], new double[Size]);
        for (int i = 0; i < Size; i++)
        {
            (phases[i], turns[i]) = (random.NextDouble() * Math.Tau, random.NextDouble() * Math.Tau);
        }
    }

    public int Size => target.Size;

    public bool IsReal => target.IsReal;

    public void Start(long path, Span<Complex> point)
    {
        for (int i = 0; i < point.Length; i++)
        {
            (path, long digit) = Math.DivRem(path, degrees[i]);
            point[i] = Complex.FromPolarCoordinates(1, (phases[i] + (digit * Math.Tau)) / degrees[i]);
        }
    }

    public Evaluator<T> Bind<T>(int bits)
        where T : struct, IComplex<T> => new Bound<T>(this, bits);

    private sealed class Bound<T> : Evaluator<T>
        where T : struct, IComplex<T>
    {
        private readonly Evaluator<T> target;
        private readonly int[] degrees;

        // For each equation γ, b and d.
        private readonly LaneArray<T> constants;
        private readonly T one;

        public Bound(TotalDegreeHomotopy homotopy, int bits)
        {
            (target, degrees, one) = (homotopy.target.Bind<T>(bits), homotopy.degrees, T.From(Complex.One, bits));
            constants = new(3 * degrees.Length);
            for (int i = 0; i < degrees.Length; i++)
            {
                constants.Span[3 * i] = T.From(Complex.FromPolarCoordinates(1, homotopy.turns[i]), bits);
                constants.Span[(3 * i) + 1] = T.From(Complex.FromPolarCoordinates(1, homotopy.phases[i]), bits);
                constants.Span[(3 * i) + 2] = T.From(new Complex(degrees[i], 0), bits);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Evaluate(Span<T> x, in T t, Span<T> rows)
        {
            target.Evaluate(x, t, rows);
            Span<T> known = constants.Span;
            T rest = one - t;
            for (int i = 0, size = x.Length, row = 0; i < size; i++, row += size + 2)
            {
                T power = one;
                for (int k = degrees[i]; k > 1; k--)
                {
                    power *= x.At(i);
                }

                T start = known.At(3 * i) * ((power * x.At(i)) - known.At((3 * i) + 1)), change = start - rows.At(row + size);
                rows.At(row + size) = T.ScaleAdd(t, change, rows.At(row + size));
                rows.At(row + size + 1) = change;
                for (int j = 0; j < size; j++)
                {
                    rows.At(row + j) = T.ScaleAdd(rest, rows.At(row + j), default);
                }

                rows.At(row + i) = T.ScaleAdd(t * known.At((3 * i) + 2), known.At(3 * i) * power, rows.At(row + i));
            }
        }
    }
}
