using System.Runtime.CompilerServices;

namespace Radii.Solvers;

/// <summary>
/// The monomials of a square system, compiled for evaluation with any coefficients. Every monomial of the equations and of
/// their derivatives is computed once, as the product of two earlier nodes; each entry of the result is then a dot product.
/// </summary>
internal sealed class SparseLayout
{
    // The nodes are the unknowns, the integers that differentiation brings down (1 first), and these products.
    private readonly int[] integers, factors;

    // Entry e, which is in row e / (n + 1), sums coefficient uses[2k] times node uses[2k + 1], for 2k below ends[e].
    private readonly int[] ends, uses;
    private readonly int[] nodeOfTerm;

    // The values need only this many of the factors.
    private readonly int valueFactors;

    /// <summary>Compiles the exponent vectors of each equation. Terms are numbered consecutively through all equations.</summary>
    public SparseLayout(int[][][] supports)
    {
        Supports = supports;
        var builder = new Builder(supports);
        var list = new List<int>();
        FirstTerm = new int[Size + 1];
        ends = new int[Size * (Size + 1)];
        for (int i = 0; i < Size; i++)
        {
            FirstTerm[i + 1] = FirstTerm[i] + supports[i].Length;
        }

        (nodeOfTerm, Degrees) = (new int[TermCount], new int[Size]);
        for (int i = 0, term = 0; i < Size; i++)
        {
            foreach (int[] monomial in supports[i])
            {
                nodeOfTerm[term++] = builder.Monomial(monomial);
                Degrees[i] = Math.Max(Degrees[i], monomial.Sum());
            }
        }

        valueFactors = builder.Factors.Count;
        for (int entry = 0; entry < ends.Length; entry++)
        {
            (int i, int j) = Math.DivRem(entry, Size + 1);
            for (int k = 0; k < supports[i].Length; k++)
            {
                if (j == Size || supports[i][k][j] > 0)
                {
                    list.Add(FirstTerm[i] + k);
                    list.Add(j == Size ? nodeOfTerm[FirstTerm[i] + k] : builder.Derivative(supports[i][k], j));
                }
            }

            ends[entry] = list.Count;
        }

        (uses, integers, factors) = (list.ToArray(), builder.Integers.ToArray(), builder.Factors.ToArray());
    }

    public int[][][] Supports { get; }

    public int Size => Supports.Length;

    /// <summary>The number of each equation's first term, and last the number of terms.</summary>
    public int[] FirstTerm { get; }

    public int[] Degrees { get; }

    public int TermCount => FirstTerm[Size];

    /// <summary>The working space for <see cref="Evaluate"/>, with its constants set.</summary>
    public LaneArray<T> CreateNodes<T>(int bits)
        where T : struct, IComplex<T>
    {
        var nodes = new LaneArray<T>(Size + integers.Length + (factors.Length / 2));
        for (int i = 0; i < integers.Length; i++)
        {
            nodes.Span[Size + i] = T.From(new Complex(integers[i], 0), bits);
        }

        return nodes;
    }

    /// <summary>Writes the Jacobian and the values, as <see cref="Evaluator{T}.Evaluate"/> does, but not the last column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate<T>(Span<T> x, Span<T> coefficients, bool areReal, Span<T> nodes, Span<T> rows)
        where T : struct, IComplex<T>
    {
        int size = Size;
        Span<int> terms = uses, limits = ends;
        Multiply(x, factors, nodes);
        for (int i = 0, entry = 0, k = 0; i < size; i++)
        {
            for (int j = 0; j <= size; j++, entry++)
            {
                T sum = default;
                int end = limits.At(entry);
                if (areReal)
                {
                    for (; k < end; k += 2)
                    {
                        sum = T.ScaleAdd(coefficients.At(terms.At(k)), nodes.At(terms.At(k + 1)), sum);
                    }
                }
                else
                {
                    for (; k < end; k += 2)
                    {
                        sum += coefficients.At(terms.At(k)) * nodes.At(terms.At(k + 1));
                    }
                }

                rows.At(entry + i) = sum;
            }
        }
    }

    /// <summary>Writes only the column of values.</summary>
    public void EvaluateValues<T>(Span<T> x, Span<T> coefficients, Span<T> nodes, Span<T> rows)
        where T : struct, IComplex<T>
    {
        Multiply(x, factors.AsSpan(0, valueFactors), nodes);
        Combine(coefficients, nodes, rows, Size);
    }

    /// <summary>After an evaluation, writes into a column the values that other coefficients would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine<T>(Span<T> coefficients, Span<T> nodes, Span<T> rows, int column)
        where T : struct, IComplex<T>
    {
        for (int i = 0, term = 0; i < Size; i++)
        {
            T sum = default;
            for (int end = FirstTerm[i + 1]; term < end; term++)
            {
                sum += coefficients.At(term) * nodes.At(nodeOfTerm[term]);
            }

            rows.At((i * (Size + 2)) + column) = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Multiply<T>(Span<T> x, Span<int> pairs, Span<T> nodes)
        where T : struct, IComplex<T>
    {
        for (int i = 0; i < x.Length; i++)
        {
            nodes.At(i) = x.At(i);
        }

        for (int k = 0, node = x.Length + integers.Length; k < pairs.Length; k += 2, node++)
        {
            nodes.At(node) = nodes.At(pairs.At(k)) * nodes.At(pairs.At(k + 1));
        }
    }

    private sealed class Builder
    {
        private readonly Dictionary<long, int> products = [];
        private readonly int size;

        public Builder(int[][][] supports)
        {
            size = supports.Length;
            foreach (int[][] support in supports)
            {
                foreach (int[] monomial in support)
                {
                    foreach (int exponent in monomial)
                    {
                        if (exponent > 1 && !Integers.Contains(exponent))
                        {
                            Integers.Add(exponent);
                        }
                    }
                }
            }
        }

        public List<int> Integers { get; } = [1];

        public List<int> Factors { get; } = [];

        private int One => size;

        public int Monomial(int[] exponents, int lowered = -1)
        {
            int node = One;
            for (int j = 0; j < size; j++)
            {
                node = Product(node, Power(j, exponents[j] - (j == lowered ? 1 : 0)));
            }

            return node;
        }

        public int Derivative(int[] exponents, int variable) => Product(Monomial(exponents, variable), size + Integers.IndexOf(exponents[variable]));

        private int Power(int variable, int exponent)
        {
            int node = One;
            for (int bit = exponent == 0 ? -1 : BitOperations.Log2((uint)exponent); bit >= 0; bit--)
            {
                node = Product(Product(node, node), (exponent >> bit & 1) != 0 ? variable : One);
            }

            return node;
        }

        private int Product(int left, int right)
        {
            if (left == One || right == One)
            {
                return left == One ? right : left;
            }

            long key = ((long)left << 32) + (left * 31L) + right;
            if (!products.TryGetValue(key, out int node))
            {
                products.Add(key, node = size + Integers.Count + (Factors.Count / 2));
                Factors.Add(left);
                Factors.Add(right);
            }

            return node;
        }
    }
}
