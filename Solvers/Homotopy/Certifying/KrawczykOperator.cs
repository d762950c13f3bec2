using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>
/// Krawczyk's test on a product X of discs with centre c and radii r, in one arithmetic. For any matrix Y, if
/// |Y·F(c)| + |I − Y·F′(X)|·r &lt; r in each row, then z ↦ z − Y·F(z) is a contraction of X in the maximum norm weighted by r,
/// and Y and every matrix in F′(X) are invertible. So X holds exactly one root, which is regular. If F and c are real,
/// the conjugate of that root is in X too, so the root is real. In a real arithmetic the discs are intervals, Y is real,
/// and the same holds of the real points of X.
/// </summary>
internal readonly ref struct KrawczykOperator<T>
    where T : struct, IEnclosure<T>
{
    private const int UsualInflations = 3;

    private readonly Evaluator<T> evaluator;
    private readonly int size, bits;
    private readonly Span<T> center, discs, residual, radii, image, rows;

    // Rows of twice the size. Their right half is Y, and after a test their left half bounds |I − Y·F′(X)|.
    private readonly Span<T> inverse;

    public KrawczykOperator(IEquations equations, int bits)
        : this(equations.Bind<T>(bits), equations.Size, bits)
    {
    }

    public KrawczykOperator(Evaluator<T> evaluator, int size, int bits)
    {
        this.evaluator = evaluator;
        this.size = size;
        this.bits = bits;
        Span<T> space = new LaneArray<T>(size * ((3 * size) + 7)).Span;
        center = space[..size];
        discs = space.Slice(size, size);
        residual = space.Slice(2 * size, size);
        radii = space.Slice(3 * size, size);
        image = space.Slice(4 * size, size);
        rows = space.Slice(5 * size, size * (size + 2));
        inverse = space[(size * (size + 7))..];
    }

    /// <summary>Makes one lane's centre the given point.</summary>
    public void Load(int lane, Approximation point)
    {
        for (int i = 0; i < size; i++)
        {
            T value = point.Coordinate<T>(i, bits);
            center[i] = lane == 0 ? value : T.Select(LaneMath.Only(lane), value, center[i]);
        }
    }

    /// <summary>One lane's centre.</summary>
    public Approximation Center(int lane) => Approximation.Of(center, 1, lane, bits);

    /// <summary>The radii with which a lane passed the test.</summary>
    public Magnitude[] Radii(int lane)
    {
        var result = new Magnitude[size];
        for (int i = 0; i < size; i++)
        {
            result[i] = radii[i].ToMagnitude(lane);
        }

        return result;
    }

    /// <summary>Moves the centres by one Newton iteration.</summary>
    public void Improve()
    {
        evaluator.Evaluate(center, default, rows);
        LaneElimination.Equilibrate(rows, center, size + 2);
        LaneElimination.Solve(rows, size, size + 2, 1);
        for (int i = 0; i < size; i++)
        {
            center[i] = (center[i] - rows[(i * (size + 2)) + size]).Center;
        }
    }

    /// <summary>Makes real the centres that are so to half the precision, and returns their lanes as bits.</summary>
    public uint SnapToReal()
    {
        Vector256<double> whole = default, imaginary = default;
        foreach (T coordinate in center)
        {
            whole += coordinate.Rounded.Taxicab;
            imaginary += Vector256.Abs(coordinate.Rounded.Im);
        }

        double tolerance = Math.ScaleB(1, -bits / 2);
        Vector256<double> real = Vector256.LessThanOrEqual(imaginary, (whole + Vector256.Create(tolerance)) * tolerance);
        foreach (ref T coordinate in center)
        {
            coordinate = T.Select(real, coordinate.RealCenter, coordinate);
        }

        return real.ExtractMostSignificantBits();
    }

    /// <summary>Seeks radii that pass the test, and returns the lanes where it found them, as bits.</summary>
    public uint Prove()
    {
        evaluator.Evaluate(center, default, rows);
        Invert();
        T unit = T.From(Rational.Dyadic(1, -bits), bits);
        for (int i = 0; i < size; i++)
        {
            // The second term keeps a radius positive where the residual is exactly zero.
            residual[i] = Product(i, size, default);
            image[i] = T.MultiplyAdd(unit, center[i].Size + unit, residual[i].Size).Size;
        }

        return Inflate(UsualInflations);
    }

    /// <summary>The same for unknowns of such different sizes that only the caller can invert the Jacobian.</summary>
    /// <param name="roughInverse">Y, by rows. Any matrix is sound.</param>
    /// <param name="leastRadius">A positive number far below the size of every unknown.</param>
    /// <param name="inflations">How many sets of radii to try.</param>
    public uint Prove(ReadOnlySpan<double> roughInverse, double leastRadius, int inflations)
    {
        evaluator.Evaluate(center, default, rows);
        T least = T.From(Vector256.Create(leastRadius), bits);
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < size; j++)
            {
                inverse[(2 * size * i) + size + j] = T.From(Vector256.Create(roughInverse[(i * size) + j]), bits);
            }

            residual[i] = Product(i, size, default);
            image[i] = (residual[i].Size + least).Size;
        }

        return Inflate(inflations);
    }

    /// <summary>What a lane that passed the test has proved of the map z ↦ z − Y·F(z).</summary>
    public Contraction<T> Contraction(int lane)
    {
        var y = new T[size * size];
        var slopes = new T[size * size];
        for (int i = 0; i < size; i++)
        {
            inverse.Slice(2 * size * i, size).CopyTo(slopes.AsSpan(i * size));
            inverse.Slice((2 * size * i) + size, size).CopyTo(y.AsSpan(i * size));
        }

        return new(y, slopes, Radii(lane), lane);
    }

    /// <summary>Sets Y to a single matrix near the inverse of the Jacobian that was last evaluated.</summary>
    private void Invert()
    {
        inverse.Clear();
        for (int i = 0; i < size; i++)
        {
            rows.Slice(i * (size + 2), size).CopyTo(inverse[(2 * size * i)..]);
            inverse[(2 * size * i) + size + i] = T.From(Vector256<double>.One, bits);
        }

        LaneElimination.Equilibrate(inverse, center, 2 * size);
        LaneElimination.Solve(inverse, size, 2 * size, size);
        for (int i = 0; i < size; i++)
        {
            foreach (ref T entry in inverse.Slice((2 * size * i) + size, size))
            {
                entry = entry.Center;
            }
        }
    }

    /// <summary>Tries discs four times as wide as the image of the last. A lane that has passed keeps its discs.</summary>
    private uint Inflate(int rounds)
    {
        Vector256<double> passed = default;
        uint all = (1u << T.Width) - 1;
        for (int round = 0; round < rounds && (passed.ExtractMostSignificantBits() & all) != all; round++)
        {
            for (int i = 0; i < size; i++)
            {
                radii[i] = T.Select(passed, radii[i], image[i].Scale(Vector256.Create(4.0)).Size);
                discs[i] = center[i] + radii[i].Spread;
            }

            passed |= Contracts();
        }

        return passed.ExtractMostSignificantBits() & all;
    }

    /// <summary>The lanes in which the discs map into those of half their radii. Refinement relies on that margin.</summary>
    private Vector256<double> Contracts()
    {
        evaluator.Evaluate(discs, default, rows);
        Vector256<double> passed = Vector256<double>.AllBitsSet;
        T minusOne = T.From(-Vector256<double>.One, bits);
        for (int i = 0; i < size; i++)
        {
            // Row i of |Y·F(c)| + |I − Y·F′(X)|·r.
            T reach = residual[i].Size;
            for (int j = 0; j < size; j++)
            {
                T slope = Product(i, j, i == j ? minusOne : default).Size;
                inverse[(2 * size * i) + j] = slope;
                reach = T.MultiplyAdd(slope, radii[j], reach);
            }

            passed &= T.Below((reach + reach).Size, radii[i]);
            image[i] = (reach + radii[i].Scale(Vector256.Create(0.25))).Size;
        }

        return passed;
    }

    /// <summary>Adds a row of Y times a column of the last evaluation to <paramref name="sum"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T Product(int row, int column, T sum)
    {
        for (int k = 0; k < size; k++)
        {
            sum = T.MultiplyAdd(inverse.At((2 * size * row) + size + k), rows.At((k * (size + 2)) + column), sum);
        }

        return sum;
    }
}
