using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>Sums below 2^63 in size.</summary>
internal readonly unsafe struct OneWordSums : ISums
{
    public int CellWords => 1;

    public int ValueWords => 1;

    public long Operand(ReadOnlySpan<long> value) => value[0];

    public void AddProduct(long* cell, long left, long right) => *cell += left * right;

    public bool Settle(long* cell) => *cell != 0;
}

/// <summary>Sums below 2^127 in size, of products of single words.</summary>
internal readonly unsafe struct TwoWordSums : ISums
{
    public int CellWords => 2;

    public int ValueWords => 2;

    public long Operand(ReadOnlySpan<long> value) => value[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(long* cell, long left, long right)
    {
        long low = left * right, sum = cell[0] + low;
        cell[0] = sum;
        cell[1] += Words.High(left, right) + Words.Carry(sum, low);
    }

    public bool Settle(long* cell) => (cell[0] | cell[1]) != 0;
}

/// <summary>Any sums of products of single words.</summary>
internal readonly unsafe struct ThreeWordSums : ISums
{
    public int CellWords => 3;

    public int ValueWords => 3;

    public long Operand(ReadOnlySpan<long> value) => value[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(long* cell, long left, long right)
    {
        long low = left * right, sum = cell[0] + low;
        cell[0] = sum;

        // The upper word of a product is at most 2^62 in size, so it has room for the carry.
        long high = Words.High(left, right) + Words.Carry(sum, low), middle = cell[1] + high;
        cell[1] = middle;
        cell[2] += (high >> 63) + Words.Carry(middle, high);
    }

    public bool Settle(long* cell) => (cell[0] | cell[1] | cell[2]) != 0;
}

/// <summary>Sums of products of residues modulo a prime below 2^31, kept between 0 and about its square.</summary>
internal readonly unsafe struct ResidueSums(uint prime) : ISums
{
    private readonly long square = (long)prime * prime;

    public int CellWords => 1;

    public int ValueWords => 1;

    public long Operand(ReadOnlySpan<long> value) => value[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(long* cell, long left, long right)
    {
        long excess = *cell + (left * right) - square;
        *cell = excess + ((excess >> 63) & square);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Settle(long* cell) => *cell != 0 && (*cell = (long)((ulong)*cell % prime)) != 0;
}
