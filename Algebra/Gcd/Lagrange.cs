namespace Radii.Algebra;

/// <summary>Vandermonde systems over GF(p), for distinct nodes.</summary>
internal static class Lagrange
{
    /// <summary>The monic polynomial with the nodes as roots.</summary>
    public static ModularPolynomial Vanishing(IEnumerable<uint> nodes, uint prime, CancellationToken cancellationToken)
    {
        var product = new ModularPolynomial([1], prime);
        foreach (uint node in nodes)
        {
            cancellationToken.ThrowIfCancellationRequested();
            product *= new ModularPolynomial([(prime - node) % prime, 1], prime);
        }

        return product;
    }

    /// <summary>The polynomial that is 1 at one root of <paramref name="vanishing"/> and 0 at the others.</summary>
    public static ModularPolynomial Basis(ModularPolynomial vanishing, uint node)
    {
        uint prime = vanishing.Prime;
        uint[] quotient = new uint[vanishing.Degree];
        ulong carry = 0, value = 0;
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            carry = ((carry * node) + vanishing[i + 1]) % prime;
            value = ((value * node) + carry) % prime;
            quotient[i] = (uint)carry;
        }

        return new ModularPolynomial(quotient, prime) * Modular.Inverse((uint)value, prime);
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
