namespace Radii.Algebra;

/// <summary>
/// A way to sum products of coefficients in a cell of a few words, which starts as zeros. The kernels are compiled
/// once for each. Whoever picks one has bounded the sums, so nothing checks for overflow.
/// </summary>
internal unsafe interface ISums
{
    int CellWords { get; }

    /// <summary>The words at the start of a cell that hold a settled sum. An integer may be added to them at any time.</summary>
    int ValueWords { get; }

    /// <summary>The word that stands for a coefficient in <see cref="AddProduct"/>.</summary>
    long Operand(ReadOnlySpan<long> value);

    void AddProduct(long* cell, long left, long right);

    /// <summary>Leaves the sum in the value words and zeros in the rest, and tells whether it is non-zero.</summary>
    bool Settle(long* cell);
}
