using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Radii.Algebra;

/// <summary>
/// A dense array of sums that slides along a product, and is small enough to stay in the cache. It is a ring of two
/// blocks of cells, indexed by depth: runs from blocks i and j give terms in blocks i + j and i + j + 1.
/// </summary>
/// <remarks>
/// Where most cells stay empty, each use marks the cell and its group of 32, so that reading skips the rest.
/// </remarks>
internal sealed unsafe class Window
{
    public const int LeastShift = 5;
    public const int GreatestShift = 15;

    /// <summary>The most words that the cells of one block may have.</summary>
    public const int BlockWords = 1 << 16;

    private const int GroupShift = 5;
    private const int GroupSize = 1 << GroupShift;
    private const int MostCells = 2 << GreatestShift;
    private const byte Marked = 0x80;

    // All zeros. A window that is abandoned half way is not given back.
    [ThreadStatic]
    private static Window? spare;

    // The cells, their marks, the marks of the groups, and room to read a vector past those.
    private readonly long[] memory = GC.AllocateArray<long>(
        (2 * BlockWords) + ((MostCells + (MostCells / GroupSize) + GroupSize) / sizeof(long)), pinned: true);

    private readonly long* cells;
    private readonly byte* marks;
    private int blockShift;
    private nint mask;
    private bool isSparse;

    private Window()
    {
        cells = (long*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(memory));
        marks = (byte*)(cells + (2 * BlockWords));
    }

    /// <summary>An empty window with blocks of 2^blockShift cells.</summary>
    public static Window Rent(int blockShift, bool isSparse)
    {
        Invariant.Holds(blockShift is >= LeastShift and <= GreatestShift);
        Window window = spare ?? new();
        spare = null;
        (window.blockShift, window.mask, window.isSparse) = (blockShift, (2 << blockShift) - 1, isSparse);
        return window;
    }

    /// <summary>Gives back a window of which every block has been read and emptied.</summary>
    public void Return() => spare = this;

    /// <summary>Gives back a window in any state.</summary>
    public void ClearAndReturn(int cellWords)
    {
        int count = 2 << blockShift;
        new Span<long>(cells, count * cellWords).Clear();
        new Span<byte>(marks, count).Clear();
        new Span<byte>(marks + MostCells, count >> GroupShift).Clear();
        Return();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long* Cell(long depth, int cellWords) => cells + (((nint)depth & mask) * cellWords);

    /// <summary>Notes that a cell is about to be written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Use(long depth)
    {
        if (isSparse)
        {
            Mark(marks, (nint)depth & mask);
        }
    }

    /// <summary>Adds the product of each term of one run with each of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProducts<TSums>(TSums sums, ReadOnlySpan<Runs.Term> left, ReadOnlySpan<Runs.Term> right)
        where TSums : struct, ISums
    {
        Invariant.Holds((long)sums.CellWords << blockShift <= BlockWords);
        ReadOnlySpan<Runs.Term> outer = left.Length <= right.Length ? left : right;
        ReadOnlySpan<Runs.Term> inner = left.Length <= right.Length ? right : left;
        if (isSparse)
        {
            AddAndMark(sums, outer, inner);
        }
        else
        {
            Add(sums, outer, inner);
        }
    }

    /// <summary>The least depth in a block whose cell may be in use; −1 if there is none.</summary>
    public long First(long block) => isSparse ? FirstMarked(block << blockShift, block) : block << blockShift;

    /// <summary>The next such depth in the same block. Cells that come into use further on are not missed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next(long depth)
    {
        if (!isSparse)
        {
            return ((depth + 1) & (mask >> 1)) == 0 ? -1 : depth + 1;
        }

        byte* group = marks + ((nint)depth & mask & -GroupSize);
        uint later = MarksAt(group) >> (int)(depth & (GroupSize - 1)) >> 1;
        if (later != 0)
        {
            return depth + 1 + BitOperations.TrailingZeroCount(later);
        }

        Vector256<byte>.Zero.Store(group);
        return FirstMarked((depth | (GroupSize - 1)) + 1, depth >> blockShift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Mark(byte* marks, nint cell)
    {
        marks[cell] = Marked;
        marks[MostCells + (cell >> GroupShift)] = Marked;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MarksAt(byte* start) => Vector256.IsHardwareAccelerated
        ? Vector256.Load(start).ExtractMostSignificantBits()
        : Vector128.Load(start).ExtractMostSignificantBits() | (Vector128.Load(start + 16).ExtractMostSignificantBits() << 16);

    /// <summary>The first marked depth in a block from the start of a group on. At the block's end its groups are unmarked.</summary>
    private long FirstMarked(long from, long block)
    {
        long origin = block << blockShift;
        nint firstCell = (nint)origin & mask, groupCount = 1 << (blockShift - GroupShift);
        byte* groups = marks + MostCells + (firstCell >> GroupShift);
        for (nint group = (nint)(from - origin) >> GroupShift; group < groupCount; group += GroupSize)
        {
            uint found = MarksAt(groups + group);
            if (found != 0 && (group += BitOperations.TrailingZeroCount(found)) < groupCount)
            {
                nint offset = group << GroupShift;
                return origin + offset + BitOperations.TrailingZeroCount(MarksAt(marks + firstCell + offset));
            }
        }

        new Span<byte>(groups, (int)groupCount).Clear();
        return -1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Add<TSums>(TSums sums, ReadOnlySpan<Runs.Term> outer, ReadOnlySpan<Runs.Term> inner)
        where TSums : struct, ISums
    {
        long* start = cells;
        nint ring = mask;
        foreach ((long depth, long operand) in outer)
        {
            foreach (ref readonly Runs.Term term in inner)
            {
                sums.AddProduct(start + (((nint)(depth + term.Depth) & ring) * sums.CellWords), operand, term.Operand);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddAndMark<TSums>(TSums sums, ReadOnlySpan<Runs.Term> outer, ReadOnlySpan<Runs.Term> inner)
        where TSums : struct, ISums
    {
        long* start = cells;
        nint ring = mask;
        foreach ((long depth, long operand) in outer)
        {
            foreach (ref readonly Runs.Term term in inner)
            {
                nint cell = (nint)(depth + term.Depth) & ring;
                Mark((byte*)(start + (2 * BlockWords)), cell);
                sums.AddProduct(start + (cell * sums.CellWords), operand, term.Operand);
            }
        }
    }
}
