namespace Radii.Solvers;

/// <summary>Scales unknowns and equations by powers of two, so that coefficients, and with them most roots, are near 1.</summary>
internal static class Balancing
{
    // Draws towards 0 the shifts that the coefficients leave free.
    private const double Ridge = 0.01;

    /// <summary>
    /// The equations in the unknowns x / 2^shift, each with a constant term, even if that is zero. The shifts minimise the
    /// variance of the logarithms of each equation's coefficients (Meintjes and Morgan).
    /// </summary>
    public static PolynomialEquations Balance(GaussianSystem system, out int[] shifts)
    {
        int size = system.Size;
        int[][][] supports = Array.ConvertAll(system.Equations, equation => equation.Support);
        double[][] logarithms = Array.ConvertAll(
            system.Equations,
            equation => Enumerable.Range(0, equation.Support.Length).Select(term => BigInteger.Log(equation.Size(term), 2)).ToArray());

        shifts = Shifts(supports, logarithms);
        List<Rational> real = [], imaginary = [];
        for (int i = 0; i < size; i++)
        {
            int[] scales = new int[supports[i].Length];
            double largest = double.NegativeInfinity;
            for (int term = 0; term < scales.Length; term++)
            {
                for (int j = 0; j < size; j++)
                {
                    scales[term] += supports[i][term][j] * shifts[j];
                }

                largest = Math.Max(largest, logarithms[i][term] + scales[term]);
            }

            for (int term = 0; term < scales.Length; term++)
            {
                int exponent = scales[term] - (int)Math.Round(largest);
                real.Add(Rational.Dyadic(system.Equations[i].Re[term], exponent));
                imaginary.Add(Rational.Dyadic(system.Equations[i].Im[term], exponent));
            }

            if (supports[i][^1].AsSpan().ContainsAnyExcept(0))
            {
                supports[i] = [.. supports[i], new int[size]];
                real.Add(Rational.Zero);
                imaginary.Add(Rational.Zero);
            }
        }

        return new(new SparseLayout(supports), [.. real], system.HasUnit ? [.. imaginary] : null);
    }

    private static int[] Shifts(int[][][] supports, double[][] logarithms)
    {
        int size = supports.Length, stride = size + 1;
        double[] normal = new double[size * stride], row = new double[stride], sums = new double[stride];
        for (int i = 0; i < size; i++)
        {
            Array.Clear(sums);
            for (int term = 0; term < supports[i].Length; term++)
            {
                for (int j = 0; j < stride; j++)
                {
                    sums[j] += row[j] = j < size ? supports[i][term][j] : -logarithms[i][term];
                }

                AddOuterProduct(normal, row, 1);
            }

            AddOuterProduct(normal, sums, -1.0 / supports[i].Length);
            normal[(i * stride) + i] += Ridge;
        }

        var rows = new ComplexLanes[normal.Length];
        for (int at = 0; at < rows.Length; at++)
        {
            rows[at] = new Complex(normal[at], 0);
        }

        LaneElimination.Solve<ComplexLanes>(rows, size, stride, 1);
        int[] shifts = new int[size];
        for (int j = 0; j < size; j++)
        {
            shifts[j] = (int)Math.Round(rows[(j * stride) + size].Re[0]);
        }

        return shifts;
    }

    private static void AddOuterProduct(double[] matrix, double[] vector, double weight)
    {
        for (int i = 0; i < vector.Length - 1; i++)
        {
            for (int j = 0; j < vector.Length && vector[i] != 0; j++)
            {
                matrix[(i * vector.Length) + j] += weight * vector[i] * vector[j];
            }
        }
    }
}
