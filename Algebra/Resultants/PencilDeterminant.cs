namespace Radii.Algebra;

/// <summary>
/// The determinant of a matrix of polynomials over Q whose entries are at most linear in one variable. The other
/// variables run over a grid, modulo primes. Every image is the determinant of the whole matrix, so no point or prime
/// is unlucky, and the grid and the primes pass bounds that hold for each term of Leibniz's formula.
/// </summary>
internal sealed class PencilDeterminant
{
    // A point takes some tens of microseconds modulo one prime, and each of its coefficients keeps four bytes.
    private const long MaxImages = 1 << 22;
    private const int MaxSide = 1 << 12;

    private readonly Polynomial[][] matrix;
    private readonly int pencil;
    private readonly Axis[] axes;
    private readonly int width;
    private readonly int points;

    private PencilDeterminant(Polynomial[][] matrix, int pencil, Axis[] axes, int width, int points)
    {
        this.matrix = matrix;
        this.pencil = pencil;
        this.axes = axes;
        this.width = width;
        this.points = points;
    }

    /// <summary>The determinant, up to a non-zero rational factor.</summary>
    /// <param name="matrix">A square matrix.</param>
    /// <param name="pencil">The variable in which no entry is more than linear.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    /// <exception cref="LimitException">The grid is too large.</exception>
    public static Polynomial Of(Polynomial[][] matrix, int pencil, ComputeOptions options)
    {
        matrix = Array.ConvertAll(matrix, WithoutDenominators);
        if (Greatest(matrix, entry => entry.DegreeIn(pencil)) is not { } degree)
        {
            return matrix[0][0].Ring.Zero;
        }

        // Leibniz's formula has n! terms, and the sum of the sizes of the coefficients is submultiplicative.
        long factorialBits = Enumerable.Range(1, matrix.Length).Aggregate(BigInteger.One, (product, k) => product * k).GetBitLength();
        long bits = factorialBits + Greatest(matrix, NormBits)!.Value;

        IEnumerable<int> others = matrix.SelectMany(row => row).SelectMany(entry => entry.Occurring()).Distinct().Where(i => i != pencil);
        Axis[] axes = [.. others.Select(variable => AxisOf(matrix, variable))];
        double points = axes.Aggregate(1.0, (product, axis) => product * axis.Side);
        if (points * PrimeSource.CountFor(bits) > MaxImages || axes.Any(axis => axis.Side > MaxSide))
        {
            throw new LimitException($"the resultant needs a grid of {string.Join(" by ", axes.Select(axis => axis.Side))} points "
                + $"modulo {PrimeSource.CountFor(bits)} primes, above the limit of {MaxSide} to a side and {MaxImages} values; "
                + "give a parameter a value");
        }

        return new PencilDeterminant(matrix, pencil, axes, (int)degree + 1, (int)points).Lift(bits, options);
    }

    private static Polynomial[] WithoutDenominators(Polynomial[] row)
    {
        Rational scale = Rational.CommonDenominator(row.SelectMany(entry => entry.Coefficients));
        return scale.IsOne ? row : Array.ConvertAll(row, entry => entry * scale);
    }

    private static long NormBits(Polynomial entry) =>
        entry.Coefficients.Aggregate(BigInteger.Zero, (sum, c) => sum + BigInteger.Abs(c.Numerator)).GetBitLength();

    /// <summary>The greatest sum of a measure over the entries of a non-zero term of Leibniz's formula, if there is one.</summary>
    private static long? Greatest(Polynomial[][] matrix, Func<Polynomial, long> measure) =>
        HungarianMethod.GreatestSum([.. matrix.Select(row => row.Select(entry => entry.IsZero ? (long?)null : measure(entry)).ToArray())]);

    private static Axis AxisOf(Polynomial[][] matrix, int variable)
    {
        IEnumerable<int> Exponents(Polynomial entry) => Enumerable.Range(0, entry.TermCount).Select(term => entry.Exponents(term)[variable]);

        int stride = (int)matrix.SelectMany(row => row).SelectMany(Exponents).Distinct()
            .Aggregate(BigInteger.Zero, (divisor, exponent) => BigInteger.GreatestCommonDivisor(divisor, exponent));
        long highest = Greatest(matrix, entry => entry.DegreeIn(variable))!.Value;
        long lowest = -Greatest(matrix, entry => -Exponents(entry).Min())!.Value;
        return new(variable, stride, (int)(lowest / stride), ((Polynomial.CheckedExponent(highest) - (int)lowest) / stride) + 1);
    }

    private Polynomial Lift(long bits, ComputeOptions options)
    {
        (List<int[]> monomials, List<Entry> entries) = Tabulate();
        int done = 0;
        uint[] ResiduesAt(uint prime)
        {
            options.Report("resultant", Interlocked.Increment(ref done), PrimeSource.CountFor(bits));
            uint[] values = ValuesOnGrid(monomials, entries, prime, options.CancellationToken);
            Interpolate(values, prime, options.CancellationToken);
            return values;
        }

        BigInteger[] coefficients = BoundedLifting.Integers(bits, new PrimeSource(0), ResiduesAt, options);
        PolynomialRing ring = matrix[0][0].Ring;
        var result = new PolynomialBuilder(ring);
        int[] monomial = new int[ring.Variables.Length];
        for (int index = 0; index < coefficients.Length; index++)
        {
            (int point, monomial[pencil]) = Math.DivRem(index, width);
            foreach ((Axis axis, int place) in axes.Zip(Locate(point)))
            {
                monomial[axis.Variable] = (axis.Lowest + place) * axis.Stride;
            }

            if (!coefficients[index].IsZero)
            {
                result.Add(coefficients[index], monomial);
            }
        }

        return result.Build();
    }

    /// <summary>The monomials in the grid's variables that occur, and the entries of A and B as vectors over them.</summary>
    private (List<int[]> Monomials, List<Entry> Entries) Tabulate()
    {
        int n = matrix.Length;
        int[] variables = [.. axes.Select(axis => axis.Variable)];
        List<int[]> monomials = [];
        List<Entry> entries = [];
        for (int cell = 0; cell < n * n; cell++)
        {
            foreach ((int[] power, Polynomial part) in matrix[cell / n][cell % n].CoefficientsIn(pencil))
            {
                Invariant.Holds(power[0] <= 1);
                int[] places = [.. Enumerable.Range(0, part.TermCount).Select(term => PlaceOf(Array.ConvertAll(variables, i => part.Exponents(term)[i])))];
                var vector = new BigInteger[places.Max() + 1];
                for (int term = 0; term < places.Length; term++)
                {
                    vector[places[term]] = part.Coefficient(term).Numerator;
                }

                entries.Add(new(cell / n, (cell % n) + (power[0] * n), vector));
            }
        }

        return (monomials, entries);

        int PlaceOf(int[] monomial)
        {
            int place = monomials.FindIndex(known => known.AsSpan().SequenceEqual(monomial));
            if (place < 0)
            {
                place = monomials.Count;
                monomials.Add(monomial);
            }

            return place;
        }
    }

    /// <summary>The place of a point along each axis.</summary>
    private int[] Locate(int point)
    {
        int[] places = new int[axes.Length];
        for (int k = 0; k < axes.Length; k++)
        {
            (point, places[k]) = Math.DivRem(point, axes[k].Side);
        }

        return places;
    }

    private uint[] ValuesOnGrid(List<int[]> monomials, List<Entry> entries, uint prime, CancellationToken cancellationToken)
    {
        uint[][] vectors = [.. entries.Select(entry => Array.ConvertAll(entry.Coefficients, c => Modular.Reduce(c, prime)))];
        uint[][] rows = Lagrange.Matrix(matrix.Length, 2 * matrix.Length);
        uint[] powers = new uint[monomials.Count];
        uint[] values = new uint[points * width];
        for (int point = 0; point < points; point++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int[] places = Locate(point);
            for (int m = 0; m < powers.Length; m++)
            {
                powers[m] = 1;
                for (int k = 0; k < axes.Length; k++)
                {
                    uint power = Modular.Power(Axis.Node(places[k]), (uint)(monomials[m][k] / axes[k].Stride), prime);
                    powers[m] = Modular.Multiply(powers[m], power, prime);
                }
            }

            for (int e = 0; e < vectors.Length; e++)
            {
                rows[entries[e].Row][entries[e].Column] = ModularKernels.Dot(vectors[e], powers, prime);
            }

            ModularPencil.Determinant(rows, prime).AsSpan(0, width).CopyTo(values.AsSpan(point * width));
        }

        return values;
    }

    /// <summary>Turns values into coefficients, along one axis after another.</summary>
    private void Interpolate(uint[] values, uint prime, CancellationToken cancellationToken)
    {
        int block = width;
        foreach (Axis axis in axes)
        {
            ModularPolynomial vanishing = Lagrange.Vanishing(Enumerable.Range(0, axis.Side).Select(Axis.Node), prime, cancellationToken);
            uint[] sums = new uint[values.Length];
            for (int place = 0; place < axis.Side; place++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                uint knownFactor = Modular.Power(Axis.Node(place), (uint)axis.Lowest, prime);
                ModularPolynomial basis = Lagrange.Basis(vanishing, Axis.Node(place)) * Modular.Inverse(knownFactor, prime);
                for (int start = 0; start < values.Length; start += block * axis.Side)
                {
                    for (int power = 0; power < axis.Side; power++)
                    {
                        ModularKernels.AddMultiple(
                            sums.AsSpan(start + (power * block), block), values.AsSpan(start + (place * block), block), basis[power], prime);
                    }
                }
            }

            sums.CopyTo(values, 0);
            block *= axis.Side;
        }
    }

    /// <summary>In X = variable^stride, the determinant is X^lowest times a polynomial of degree below the side.</summary>
    private sealed record Axis(int Variable, int Stride, int Lowest, int Side)
    {
        /// <summary>The value of X at a place. It is never 0, so that X^lowest can be divided out.</summary>
        public static uint Node(int place) => (uint)place + 1;
    }

    private sealed record Entry(int Row, int Column, BigInteger[] Coefficients);
}
