namespace Radii.Algebra;

/// <summary>The determinant of A + r·B for square matrices over GF(p), in about the time of three eliminations.</summary>
internal static class ModularPencil
{
    /// <summary>The n + 1 coefficients, from the constant one up. Each of the n rows is one of A followed by one of B.</summary>
    public static uint[] Determinant(uint[][] rows, uint prime)
    {
        int n = rows.Length;
        uint[] result = new uint[n + 1];

        // A polynomial of degree at most n that vanishes at n + 1 points is zero.
        for (uint shift = 0; shift <= n; shift++)
        {
            uint[][] work = Array.ConvertAll(rows, row => (uint[])[.. row]);
            for (int i = 0; i < n && shift > 0; i++)
            {
                ModularKernels.AddMultiple(work[i].AsSpan(0, n), work[i].AsSpan(n), shift, prime);
            }

            uint determinant = Solve(work, prime);
            if (determinant == 0)
            {
                continue;
            }

            // With S = A + shift·B and N = S⁻¹·B, the pencil is S·(I − (shift − r)·N).
            // Its second factor has the reversed characteristic polynomial of N, at shift − r, as its determinant.
            uint[] characteristic = Characteristic(Array.ConvertAll(work, row => row[n..]), prime);
            for (int power = 0; power <= n; power++)
            {
                for (int k = power; k >= 0; k--)
                {
                    uint added = k > 0 ? prime - result[k - 1] : characteristic[power];
                    result[k] = (uint)((((ulong)result[k] * shift) + added) % prime);
                }
            }

            ModularKernels.Scale(result, determinant, prime);
            break;
        }

        return result;
    }

    /// <summary>The determinant of the left half. Unless that is 0, the right half is multiplied by its inverse.</summary>
    private static uint Solve(uint[][] rows, uint prime)
    {
        uint determinant = 1;
        for (int k = 0; k < rows.Length; k++)
        {
            int pivot = FirstNonZero(rows, k, k);
            if (pivot < 0)
            {
                return 0;
            }

            (rows[k], rows[pivot]) = (rows[pivot], rows[k]);
            determinant = Modular.Multiply(determinant, pivot == k ? rows[k][k] : prime - rows[k][k], prime);
            ModularKernels.Scale(rows[k], Modular.Inverse(rows[k][k], prime), prime);
            for (int i = 0; i < rows.Length; i++)
            {
                if (i != k && rows[i][k] != 0)
                {
                    ModularKernels.AddMultiple(rows[i], rows[k], prime - rows[i][k], prime);
                }
            }
        }

        return determinant;
    }

    /// <summary>The coefficients of det(x·I − matrix), by expanding its Hessenberg form along each last column.</summary>
    private static uint[] Characteristic(uint[][] matrix, uint prime)
    {
        int n = matrix.Length;
        ToHessenberg(matrix, prime);
        uint[][] minors = Lagrange.Matrix(n + 1, n + 1);
        minors[0][0] = 1;
        for (int k = 0; k < n; k++)
        {
            minors[k].AsSpan(0, n).CopyTo(minors[k + 1].AsSpan(1));
            uint subdiagonal = 1;
            for (int i = k; i >= 0 && subdiagonal != 0; i--)
            {
                uint factor = Modular.Multiply(subdiagonal, prime - matrix[i][k], prime);
                ModularKernels.AddMultiple(minors[k + 1], minors[i], factor, prime);
                subdiagonal = i > 0 ? Modular.Multiply(subdiagonal, matrix[i][i - 1], prime) : 0;
            }
        }

        return minors[n];
    }

    /// <summary>Clears all below the subdiagonal, by similarities.</summary>
    private static void ToHessenberg(uint[][] matrix, uint prime)
    {
        int n = matrix.Length;
        uint[] factors = new uint[n];
        for (int k = 1; k < n - 1; k++)
        {
            int pivot = FirstNonZero(matrix, k, k - 1);
            if (pivot < 0)
            {
                continue;
            }

            (matrix[k], matrix[pivot]) = (matrix[pivot], matrix[k]);
            foreach (uint[] row in matrix)
            {
                (row[k], row[pivot]) = (row[pivot], row[k]);
            }

            uint inverse = Modular.Inverse(matrix[k][k - 1], prime);
            (factors[k - 1], factors[k]) = (0, 1);
            for (int i = k + 1; i < n; i++)
            {
                factors[i] = Modular.Multiply(matrix[i][k - 1], inverse, prime);
                if (factors[i] != 0)
                {
                    ModularKernels.AddMultiple(matrix[i], matrix[k], prime - factors[i], prime);
                }
            }

            foreach (uint[] row in matrix)
            {
                row[k] = ModularKernels.Dot(row, factors, prime);
            }
        }
    }

    private static int FirstNonZero(uint[][] rows, int from, int column)
    {
        for (int i = from; i < rows.Length; i++)
        {
            if (rows[i][column] != 0)
            {
                return i;
            }
        }

        return -1;
    }
}
