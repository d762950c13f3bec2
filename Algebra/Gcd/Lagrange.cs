namespace Radii.Algebra;

/// <summary>Vandermonde systems over GF(p), for distinct nodes.</summary>
internal static class Lagrange
{
    /// <summary>The monic polynomial with the nodes as roots.</summary>
    public static ModularPolynomial Vanishing(IEnumerable<uint> nodes, uint prime, CancellationToken cancellationToken)
    {
        // The product so far ends at the top of the array, and each factor moves its start down by one.
        uint[] roots = [.. nodes], product = new uint[roots.Length + 1];
        product[^1] = 1;
        for (int start = roots.Length; start > 0; start--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ModularKernels.AddMultiple(product.AsSpan(start - 1), product.AsSpan(start), (prime - roots[start - 1]) % prime, prime);
        }

        return new(product, prime);
    }

    /// <summary>The polynomial that is 1 at one root of <paramref name="vanishing"/> and 0 at the others.</summary>
    public static ModularPolynomial Basis(ModularPolynomial vanishing, uint node)
    {
        uint[] quotient = new uint[vanishing.Degree];
        uint value = Deflate(vanishing, node, quotient);
        return new ModularPolynomial(quotient, vanishing.Prime) * Modular.Inverse(value, vanishing.Prime);
    }

    /// <summary>Divides by x − node for one of the roots, and returns the value of the quotient at that root.</summary>
    public static uint Deflate(ModularPolynomial vanishing, uint node, Span<uint> quotient)
    {
        ReadOnlySpan<uint> above = vanishing.Coefficients[1..];
        uint prime = vanishing.Prime, ratio = Modular.Ratio(node, prime), carry = 0, value = 0;
        for (int i = above.Length - 1; i >= 0; i--)
        {
            quotient[i] = carry = Modular.Fold(Modular.Multiply(carry, node, ratio, prime) + above[i], prime);
            value = Modular.Fold(Modular.Multiply(value, node, ratio, prime) + carry, prime);
        }

        return value;
    }

    /// <summary>The matrix that turns the values at 0 to count − 1 into coefficients.</summary>
    public static uint[][] InterpolationMatrix(int count, uint prime, CancellationToken cancellationToken)
    {
        ModularPolynomial vanishing = Vanishing(Enumerable.Range(0, count).Select(node => (uint)node), prime, cancellationToken);
        uint[][] matrix = Matrix(count, count);
        for (uint node = 0; node < count; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ModularPolynomial basis = Basis(vanishing, node);
            for (int power = 0; power < count; power++)
            {
                matrix[power][node] = basis[power];
            }
        }

        return matrix;
    }

    /// <summary>The powers 0 to <paramref name="degree"/> of each of the nodes 0 to count − 1.</summary>
    public static uint[][] EvaluationMatrix(int count, int degree, uint prime)
    {
        uint[][] matrix = Matrix(count, degree + 1);
        for (uint node = 0; node < count; node++)
        {
            matrix[node][0] = 1;
            for (int power = 1; power <= degree; power++)
            {
                matrix[node][power] = Modular.Multiply(matrix[node][power - 1], node, prime);
            }
        }

        return matrix;
    }

    /// <summary>A matrix times a vector, which may omit trailing zeros.</summary>
    public static uint[] Apply(uint[][] matrix, ReadOnlySpan<uint> vector, uint prime)
    {
        uint[] product = new uint[matrix.Length];
        for (int i = 0; i < product.Length; i++)
        {
            product[i] = ModularKernels.Dot(vector, matrix[i], prime);
        }

        return product;
    }

    /// <summary>A matrix of zeros, within the limit on dense tables.</summary>
    public static uint[][] Matrix(long rows, long columns)
    {
        const long MaxEntries = 1 << 25;
        if (rows * (columns + 8) > MaxEntries)
        {
            throw new LimitException($"the degrees need a dense table of {rows} by {columns} coefficients, above the limit of {MaxEntries}");
        }

        uint[][] matrix = new uint[rows][];
        for (int i = 0; i < rows; i++)
        {
            matrix[i] = new uint[columns];
        }

        return matrix;
    }
}
