namespace Radii.Algebra;

/// <summary>How one block of variables is ordered.</summary>
public enum OrderKind
{
    /// <summary>Lexicographic.</summary>
    Lex,

    /// <summary>By degree, then lexicographic.</summary>
    DegLex,

    /// <summary>By degree, then reverse lexicographic.</summary>
    GrevLex,
}

/// <summary>A run of consecutive variables in a <see cref="MonomialOrder"/>.</summary>
/// <param name="Kind">The order within the block.</param>
/// <param name="Size">The number of variables; 0 for all that remain, which only the last block may ask.</param>
/// <param name="Weights">A positive degree for each variable of a graded block; default for all ones.</param>
public readonly record struct OrderBlock(OrderKind Kind, int Size = 0, ImmutableArray<int> Weights = default)
{
    /// <inheritdoc/>
    public bool Equals(OrderBlock other) => Kind == other.Kind && Size == other.Size && Weights.AsSpan().SequenceEqual(other.Weights.AsSpan());

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Size);

    internal int Compare(ReadOnlySpan<int> left, ReadOnlySpan<int> right)
    {
        if (Kind != OrderKind.Lex)
        {
            long excess = 0;
            for (int i = 0; i < left.Length; i++)
            {
                excess += (long)(left[i] - right[i]) * (Weights.IsDefaultOrEmpty ? 1 : Weights[i]);
            }

            if (excess != 0)
            {
                return Math.Sign(excess);
            }
        }

        if (Kind != OrderKind.GrevLex)
        {
            return left.SequenceCompareTo(right);
        }

        for (int i = left.Length - 1; i >= 0; i--)
        {
            if (left[i] != right[i])
            {
                return left[i] < right[i] ? 1 : -1;
            }
        }

        return 0;
    }
}

/// <summary>A global monomial order, in which earlier variables are larger and earlier blocks decide first.</summary>
public sealed class MonomialOrder : IEquatable<MonomialOrder>
{
    private MonomialOrder(ImmutableArray<OrderBlock> blocks) => Blocks = blocks;

    /// <summary>The lexicographic order.</summary>
    public static MonomialOrder Lex { get; } = new([new(OrderKind.Lex)]);

    /// <summary>The graded lexicographic order.</summary>
    public static MonomialOrder DegLex { get; } = new([new(OrderKind.DegLex)]);

    /// <summary>The graded reverse lexicographic order, usually the fastest.</summary>
    public static MonomialOrder GrevLex { get; } = new([new(OrderKind.GrevLex)]);

    /// <summary>The blocks. The last has size 0 unless it is weighted.</summary>
    public ImmutableArray<OrderBlock> Blocks { get; }

    /// <summary>A block order. An unweighted last block takes all remaining variables, whatever its size.</summary>
    public static MonomialOrder Block(params ReadOnlySpan<OrderBlock> blocks)
    {
        ArgumentOutOfRangeException.ThrowIfZero(blocks.Length, nameof(blocks));
        OrderBlock[] normal = blocks.ToArray();
        for (int i = 0; i < normal.Length; i++)
        {
            (OrderKind kind, int size, ImmutableArray<int> weights) = normal[i];
            bool weighted = !weights.IsDefaultOrEmpty, last = i == normal.Length - 1;
            if (weighted ? kind == OrderKind.Lex || weights.Min() < 1 || (size != 0 && size != weights.Length) : size < (last ? 0 : 1))
            {
                throw new ArgumentException($"Block {i + 1} needs a positive size, or one positive weight for each variable of a graded order.", nameof(blocks));
            }

            normal[i] = weighted ? new(kind, weights.Length, weights) : new(kind, last ? 0 : size);
        }

        return new([.. normal]);
    }

    /// <summary>Compares two exponent vectors of equal length: positive if the left monomial is the larger.</summary>
    public int Compare(ReadOnlySpan<int> left, ReadOnlySpan<int> right)
    {
        int start = 0;
        foreach (OrderBlock block in Blocks)
        {
            int size = block.Size == 0 ? left.Length - start : block.Size;
            int sign = block.Compare(left.Slice(start, size), right.Slice(start, size));
            if (sign != 0)
            {
                return sign;
            }

            start += size;
        }

        return 0;
    }

    /// <inheritdoc/>
    public bool Equals(MonomialOrder? other) => other is not null && Blocks.AsSpan().SequenceEqual(other.Blocks.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as MonomialOrder);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Blocks.Length, Blocks[0]);

    /// <summary>Names the order, as in <c>grevlex</c> or <c>lex(2), grevlex</c>.</summary>
    public override string ToString() => string.Join(", ", Blocks.Select(block => block.Kind.ToString().ToLowerInvariant() + block switch
    {
        { Weights.IsDefaultOrEmpty: false } => $"(weights {string.Join(' ', block.Weights)})",
        { Size: > 0 } => $"({block.Size})",
        _ => "",
    }));

    /// <summary>Whether the blocks cover exactly this many variables.</summary>
    internal bool Fits(int variables)
    {
        long sized = 0;
        foreach (OrderBlock block in Blocks)
        {
            sized += block.Size;
        }

        return Blocks[^1].Size == 0 ? sized <= variables : sized == variables;
    }
}
