using System.Diagnostics;

namespace Radii.Algebra;

/// <summary>
/// The shape of one F4 matrix, the same for every prime. Column 0 is the largest monomial. Rows own no coefficients:
/// they point into a <see cref="ModularImage"/>, and rows of one group share one run of <see cref="Map"/>.
/// </summary>
/// <param name="ColumnCount">The number of monomials.</param>
/// <param name="Map">Runs of column numbers, on several pages.</param>
/// <param name="Reducers">Rows with distinct leading columns, in order of those.</param>
/// <param name="Rows">The rows to reduce, in order of leading column.</param>
/// <param name="FreeColumns">The columns without a reducer, in order.</param>
internal sealed record MacaulayMatrix(int ColumnCount, int[][] Map, MatrixRow[] Reducers, MatrixRow[] Rows, int[] FreeColumns)
{
    /// <summary>The most rows that are added in one pass over their columns.</summary>
    public const int LongestChain = 16;

    /// <summary>Links rows of one group, given in order of leading column, into chains.</summary>
    public static MatrixRow[] Chain(MatrixRow[] rows)
    {
        int groups = GroupCount(rows);
        int[] following = new int[groups];
        byte[] members = new byte[groups];
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            ref MatrixRow row = ref rows[i];
            row.Previous = -1;
            row.EndsChain = members[row.Group] == 0;
            members[row.Group] = (byte)((members[row.Group] + 1) % LongestChain);
            if (row.EndsChain)
            {
                row.Head = 0;
            }
            else
            {
                ref MatrixRow next = ref rows[following[row.Group]];
                next.Previous = i;
                row.Head = row.Length - (next.Length - next.Head);
            }

            following[row.Group] = i;
        }

        return rows;
    }

    /// <summary>The columns of a row's tail.</summary>
    public ReadOnlySpan<int> ColumnsOf(in MatrixRow row) => Map[row.MapPage].AsSpan(row.MapStart, row.Length);

    /// <summary>Checks all that <see cref="RowReducer"/> takes for granted when it follows pointers.</summary>
    [Conditional(Invariant.Checked)]
    public void CheckAgainst(ModularImage image)
    {
        int half = (int)(image.Prime / 2);
        foreach (MatrixRow row in Reducers.Concat(Rows))
        {
            ReadOnlySpan<int> columns = ColumnsOf(row);
            ReadOnlySpan<int> coefficients = image[row.Source].AsSpan(row.Offset, row.Length);
            Invariant.Holds(row.Column >= 0 && row.Column < ColumnCount && row.Head >= 0 && row.Head <= row.Length);
            Invariant.Holds(row.Length == 0 || !columns.ContainsAnyExceptInRange(row.Column + 1, ColumnCount - 1));
            Invariant.Holds(!coefficients.ContainsAnyExceptInRange(-half, half));
        }

        for (int i = 1; i < Reducers.Length; i++)
        {
            Invariant.Holds(Reducers[i - 1].Column < Reducers[i].Column);
        }
    }

    /// <summary>The matrix of some of the rows, given in order, and the reducers that they can reach, with a map of its own. All free columns stay.</summary>
    public MacaulayMatrix Restrict(int[] rows)
    {
        bool[] reached = new bool[ColumnCount];
        int[] longest = new int[Math.Max(GroupCount(Reducers), GroupCount(Rows))];
        void Reach(in MatrixRow row)
        {
            reached[row.Column] = true;
            foreach (int column in ColumnsOf(row)[..Math.Max(0, row.Length - longest[row.Group])])
            {
                reached[column] = true;
            }

            longest[row.Group] = Math.Max(longest[row.Group], row.Length);
        }

        var kept = new MatrixRow[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            Reach(kept[i] = Rows[rows[i]]);
        }

        var reducers = new MatrixRow[Reducers.Length];
        int count = 0;
        foreach (ref readonly MatrixRow reducer in Reducers.AsSpan())
        {
            if (reached[reducer.Column])
            {
                Reach(reducers[count++] = reducer);
            }
        }

        Array.ForEach(FreeColumns, column => reached[column] = true);
        int[] renumbered = new int[ColumnCount];
        int columns = 0;
        for (int column = 0; column < ColumnCount; column++)
        {
            renumbered[column] = reached[column] ? columns++ : -1;
        }

        int[] map = new int[longest.Sum()], ends = new int[longest.Length];
        int used = 0;
        MatrixRow[] Move(MatrixRow[] moved)
        {
            foreach (ref MatrixRow row in moved.AsSpan())
            {
                if (ends[row.Group] == 0)
                {
                    int length = longest[row.Group];
                    Array.Copy(Map[row.MapPage], row.MapStart + row.Length - length, map, used, length);
                    ends[row.Group] = used += length;
                }

                row.Column = renumbered[row.Column];
                row.MapPage = 0;
                row.MapStart = ends[row.Group] - row.Length;
            }

            return Chain(moved);
        }

        Array.Resize(ref reducers, count);
        var restricted = new MacaulayMatrix(columns, [map], Move(reducers), Move(kept), Array.ConvertAll(FreeColumns, column => renumbered[column]));
        foreach (ref int column in map.AsSpan())
        {
            column = renumbered[column];
        }

        return restricted;
    }

    private static int GroupCount(MatrixRow[] rows)
    {
        int groups = 0;
        foreach (ref readonly MatrixRow row in rows.AsSpan())
        {
            groups = Math.Max(groups, row.Group + 1);
        }

        return groups;
    }
}

/// <summary>
/// A monic polynomial times a monomial. In a chain, all rows end in the columns of the last one's tail, which lie right
/// of every lead in the chain; what a row has before those is its head.
/// </summary>
internal struct MatrixRow
{
    /// <summary>The leading column.</summary>
    public int Column;

    /// <summary>The array of the image that holds the tail's coefficients, and where they start.</summary>
    public int Source, Offset;

    /// <summary>Where the tail's columns start in the map, and their number.</summary>
    public int MapPage, MapStart, Length;

    /// <summary>Rows of a group have the same multiplier and the same <see cref="TailMonomials"/>.</summary>
    public int Group;

    public int Head;

    /// <summary>The row before this in its chain, or −1.</summary>
    public int Previous;

    public bool EndsChain;
}
