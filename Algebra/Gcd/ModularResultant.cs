namespace Radii.Algebra;

/// <summary>
/// Resultants by evaluation on a grid and interpolation, modulo as many primes as a bound on the coefficients asks
/// (Collins). Every image is the determinant of the full Sylvester matrix, so no point or prime is unlucky.
/// </summary>
internal sealed class ModularResultant
{
    // With more variables or points, the grid is mostly wasted on a sparse result.
    private const int MaxOthers = 3;
    private const int MaxSide = 1 << 12;
    private const int MaxPoints = 1 << 19;

    private readonly Polynomial f;
    private readonly Polynomial g;
    private readonly int main;
    private readonly int[] others;
    private readonly int[] sides;

    private ModularResultant(Polynomial f, Polynomial g, int main, int[] others, int[] sides) => (this.f, this.g, this.main, this.others, this.sides) = (f, g, main, others, sides);

    /// <summary>The resultant of polynomials with integer coefficients in which a variable occurs; null if this method does not suit them.</summary>
    public static Polynomial? TryCompute(Polynomial f, Polynomial g, int main, ComputeOptions options)
    {
        int[] others = [.. f.Occurring().Union(g.Occurring()).Where(i => i != main)];
        long m = f.DegreeIn(main), n = g.DegreeIn(main);
        long points = f.Ring.Field is RationalField ? long.MaxValue : f.Ring.Prime;
        long[] sides = Array.ConvertAll(others, i => Math.Min((n * f.DegreeIn(i)) + (m * g.DegreeIn(i)), (long)f.Degree * g.Degree) + 1);
        bool suits = others.Length <= MaxOthers && Math.Min(m, n) > 1 && Math.Max(m, n) <= IntegerPolynomial.MaxDegree
            && sides.All(side => side <= MaxSide && side <= points) && sides.Aggregate(1L, (a, b) => a * b) <= MaxPoints;
        return suits ? new ModularResultant(f, g, main, others, Array.ConvertAll(sides, side => (int)side)).Compute(options) : null;
    }

    private Polynomial Compute(ComputeOptions options)
    {
        BigInteger[] coefficients = f.Ring.Field is RationalField
            ? OverIntegers(options)
            : Array.ConvertAll(Image(f.Ring.Prime, options.CancellationToken), residue => (BigInteger)residue);
        var result = new PolynomialBuilder(f.Ring);
        int[] monomial = new int[f.Ring.Variables.Length];
        for (int index = 0; index < coefficients.Length; index++)
        {
            if (!coefficients[index].IsZero)
            {
                Locate(index, monomial);
                result.Add(coefficients[index], monomial);
            }
        }

        return result.Build();
    }

    private BigInteger[] OverIntegers(ComputeOptions options)
    {
        // Hadamard's bound holds on the unit torus, and so for every coefficient. The spare bits cover the logarithms' rounding.
        const int SpareBits = 4;
        double hadamardBits = (g.DegreeIn(main) * RowBits(f)) + (f.DegreeIn(main) * RowBits(g));
        long bits = (long)hadamardBits + SpareBits;
        int done = 0;
        uint[] ResiduesAt(uint prime)
        {
            options.Report("resultant", Interlocked.Increment(ref done), PrimeSource.CountFor(bits));
            return Image(prime, options.CancellationToken);
        }

        return BoundedLifting.Integers(bits, new PrimeSource(0), ResiduesAt, options);
    }

    private double RowBits(Polynomial p) => BigInteger.Log(
        p.CoefficientsIn(main).Values.Aggregate(BigInteger.Zero, (sum, entry) => sum + BigInteger.Pow(entry.Coefficients.Aggregate(BigInteger.Zero, (size, c) => size + BigInteger.Abs(c.Numerator)), 2)), 2) / 2;

    /// <summary>The grid point, or equally the monomial, at an index.</summary>
    private void Locate(int index, int[] coordinates)
    {
        for (int axis = 0; axis < others.Length; axis++)
        {
            (index, coordinates[others[axis]]) = Math.DivRem(index, sides[axis]);
        }
    }

    private uint[] Image(uint prime, CancellationToken token)
    {
        uint[] values = new uint[sides.Aggregate(1, (a, b) => a * b)];
        int line = sides.FirstOrDefault(1), m = f.DegreeIn(main), n = g.DegreeIn(main);
        int[] point = new int[f.Ring.Variables.Length];
        for (int start = 0; start < values.Length; start += line)
        {
            Locate(start, point);
            (Bivariate first, Bivariate second) = (OnLine(f, point, prime), OnLine(g, point, prime));
            for (uint y = 0; y < line; y++)
            {
                // Where a degree drops, the Sylvester matrix starts with a triangular block of the other leading coefficient.
                (ModularPolynomial a, ModularPolynomial b) = (first.At(y), second.At(y));
                uint fromA = Modular.Power(a[m], (uint)(n - b.Degree), prime), fromB = Modular.Power(n % 2 == 0 ? b[n] : (prime - b[n]) % prime, (uint)(m - a.Degree), prime);
                values[start + y] = Modular.Multiply(Modular.Multiply(fromA, fromB, prime), ModularPolynomial.Resultant(a, b, token), prime);
            }
        }

        for (int axis = 0, stride = 1; axis < sides.Length; stride *= sides[axis++])
        {
            uint[][] matrix = Lagrange.InterpolationMatrix(sides[axis], prime, token);
            for (int fibre = 0; fibre < values.Length / sides[axis]; fibre++)
            {
                token.ThrowIfCancellationRequested();
                int start = (fibre % stride) + (fibre / stride * stride * sides[axis]);
                uint[] coefficients = Lagrange.Apply(matrix, [.. Enumerable.Range(0, sides[axis]).Select(k => values[start + (k * stride)])], prime);
                for (int k = 0; k < coefficients.Length; k++)
                {
                    values[start + (k * stride)] = coefficients[k];
                }
            }
        }

        return values;
    }

    /// <summary>A polynomial in the main variable and the first other one, with the rest at a point.</summary>
    private Bivariate OnLine(Polynomial p, int[] point, uint prime)
    {
        uint[][] rows = Lagrange.Matrix(others.Length == 0 ? 1 : p.DegreeIn(others[0]) + 1, p.DegreeIn(main) + 1);
        for (int term = 0; term < p.TermCount; term++)
        {
            ReadOnlySpan<int> monomial = p.Exponents(term);
            uint value = Modular.Reduce(p.Coefficient(term).Numerator, prime);
            for (int axis = 1; axis < others.Length; axis++)
            {
                value = Modular.Multiply(value, Modular.Power((uint)point[others[axis]], (uint)monomial[others[axis]], prime), prime);
            }

            ref uint sum = ref rows[others.Length == 0 ? 0 : monomial[others[0]]][monomial[main]];
            sum = (sum + value) % prime;
        }

        return new(rows, prime);
    }
}
