namespace Radii.Algebra;

/// <summary>A monic row of an echelon form, on the free columns of a matrix.</summary>
/// <param name="Column">The place of its lead.</param>
/// <param name="Origin">The number of the row that it came from.</param>
internal abstract record EchelonRow(int Column, int Origin)
{
    /// <summary>Writes the entries at some increasing places as symmetric residues; false if the tail has others. It may spoil the row.</summary>
    public abstract bool TryMoveTail(ReadOnlySpan<int> places, Span<int> tail, uint prime);
}

/// <summary>A row that lists the non-zero entries of its tail.</summary>
/// <param name="Column">The place of its lead.</param>
/// <param name="Places">The places of the entries, increasing.</param>
/// <param name="Values">The entries, as symmetric residues.</param>
/// <param name="Origin">The number of the row that it came from.</param>
internal sealed record SparseRow(int Column, int[] Places, int[] Values, int Origin) : EchelonRow(Column, Origin)
{
    public override bool TryMoveTail(ReadOnlySpan<int> places, Span<int> tail, uint prime)
    {
        int moved = 0;
        for (int k = 0; k < places.Length; k++)
        {
            tail[k] = moved < Places.Length && Places[moved] == places[k] ? Values[moved++] : 0;
        }

        return moved == Places.Length;
    }
}
