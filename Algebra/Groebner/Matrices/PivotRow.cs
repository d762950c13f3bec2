namespace Radii.Algebra;

/// <summary>A monic row of an <see cref="Echelon"/>, zero outside [Column, End), and the number of the row it came from.</summary>
internal sealed record PivotRow(uint[] Values, int Column, int End, int Origin) : EchelonRow(Column, Origin)
{
    private const int Register = 8;

    /// <summary>A length rounded up to whole registers, which spares short rows a scalar loop as long as the vector one.</summary>
    public static int Padded(int length) => (length + Register - 1) & -Register;

    /// <summary>Takes over a non-zero row and makes it monic.</summary>
    public static PivotRow From(uint[] values, uint prime, int origin)
    {
        int column = values.AsSpan().IndexOfAnyExcept(0u), end = values.AsSpan().LastIndexOfAnyExcept(0u) + 1;
        ModularKernels.Scale(values.AsSpan(column..end), Modular.Inverse(values[column], prime), prime);
        return new(values, column, end, origin);
    }

    public override bool TryMoveTail(ReadOnlySpan<int> places, Span<int> tail, uint prime)
    {
        uint[] values = Values;
        for (int k = 0; k < tail.Length; k++)
        {
            tail[k] = Modular.Symmetric(values[places[k]], prime);
            values[places[k]] = 0;
        }

        return !values.AsSpan(Column + 1).ContainsAnyExcept(0u);
    }

    /// <summary>Clears this pivot's column in another row.</summary>
    public void Eliminate(uint[] row, uint prime)
    {
        if (row[Column] != 0)
        {
            Subtract(row, row[Column], 0, End, prime);
        }
    }

    /// <summary>Subtracts a multiple of this row from another, between two columns, widened over zeros to whole registers.</summary>
    public void Subtract(uint[] row, uint factor, int start, int end, uint prime)
    {
        int from = Math.Max(start, Column & -Register), to = Math.Min(Values.Length, Padded(end));
        ModularKernels.AddMultiple(row.AsSpan(from), Values.AsSpan(from, to - from), prime - factor, prime);
    }
}
