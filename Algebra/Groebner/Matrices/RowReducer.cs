using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Radii.Algebra;

/// <summary>Reduces a batch of rows, one to a lane, by the reducers of a matrix. An instance is one thread's scratch space.</summary>
internal abstract class RowReducer
{
    /// <summary>A batch on more columns than this leaves the cache.</summary>
    public const int MostCachedColumns = 1 << 16;

    /// <summary>The rows in a batch.</summary>
    public abstract int BatchSize { get; }

    /// <summary>A reducer with no storage yet.</summary>
    /// <param name="instructions">The registers.</param>
    /// <param name="narrow">Whether to have twice the lanes, which needs a prime that <see cref="NarrowRegister.Suits"/>.</param>
    /// <param name="thin">Whether to have a quarter of the lanes, for few rows in a large matrix.</param>
    public static RowReducer For(InstructionSet instructions, bool narrow, bool thin) =>
        thin ? For<ThinBatch>(instructions, narrow) : For<FullBatch>(instructions, narrow);

    /// <summary>Reduces the rows from <paramref name="first"/> on, as many as there are lanes.</summary>
    public abstract void ReduceRows(MacaulayMatrix matrix, ModularImage image, int first, CancellationToken cancellationToken);

    /// <summary>Reduces one random combination of all rows in each lane.</summary>
    public abstract void ReduceCombinations(MacaulayMatrix matrix, ModularImage image, Random random, CancellationToken cancellationToken);

    /// <summary>Writes what is left in the free columns, in [0, p), to one array for each lane; false if it is all zero.</summary>
    public abstract bool ReadRemainders(MacaulayMatrix matrix, uint[][] remainders);

    /// <summary>Writes a column times a factor, one number for each lane. A reducer's column holds the multiples of it that were added.</summary>
    public abstract void ReadColumn(int column, int factor, Span<int> lanes);

    private static RowReducer For<TBatch>(InstructionSet instructions, bool narrow)
        where TBatch : struct => instructions switch
        {
            _ when narrow => new RowReducer<NarrowRegister, int, TBatch>(),
            InstructionSet.Avx512 => new RowReducer<Avx512Register, long, TBatch>(),
            InstructionSet.Avx2 => new RowReducer<Avx2Register, long, TBatch>(),
            InstructionSet.Simd128 => new RowReducer<Simd128Register, long, TBatch>(),
            _ => new RowReducer<ScalarRegister, long, TBatch>(),
        };

    protected struct FullBatch;

    protected struct ThinBatch;
}

/// <summary>
/// The batch is dense, four registers to a column or, if it is thin, one. Residues are symmetric, so several products can be summed in a
/// lane before it is folded, which is far cheaper than a full reduction. The rows of a chain are added
/// together: each column is then loaded, folded and stored once for up to sixteen products.
/// </summary>
internal sealed unsafe class RowReducer<T, TLane, TBatch> : RowReducer
    where T : unmanaged, IResidueRegister<T>
    where TLane : unmanaged, IBinaryInteger<TLane>
    where TBatch : struct
{
    private const int Alignment = 64;

    // Combinations need nearly all reducers. Outside the cache, their first terms are fetched some rows ahead.
    private const int RowsAhead = 4, CellsAhead = 48;

    // Within a row, the cells are fetched so many terms ahead.
    private const int TermsAhead = 12;

    // Spare room takes no memory until it is touched, whereas outgrown storage does until it is collected.
    private const long MostSpare = 1 << 27;

    private byte[] storage = [];
    private T* cells;
    private int prime;
    private double reciprocal;

    // 2^HalfBits modulo the prime, and the products that a folded lane can take without overflow.
    private int wrap;
    private int budget;

    public override int BatchSize => Lanes;

    // The native compiler folds these to constants only when told to inline them; a call in a kernel halves its speed.
    private static bool IsThin
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TBatch) == typeof(ThinBatch);
    }

    private static int Registers
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsThin ? 1 : InstructionSets.RegistersInBatch;
    }

    private static int Lanes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Registers * T.Count;
    }

    /// <summary>Narrow lanes multiply two rows of a chain at once.</summary>
    private static int RowsInProduct
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) == typeof(NarrowRegister) ? 2 : 1;
    }

    private static int HalfBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 4 * sizeof(TLane);
    }

    /// <summary>The multipliers of one chain, in the room before the cells.</summary>
    private T* Gathered
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => cells - (Registers * MacaulayMatrix.LongestChain);
    }

    public override void ReduceRows(MacaulayMatrix matrix, ModularImage image, int first, CancellationToken cancellationToken)
    {
        Invariant.Holds(first >= 0 && first < matrix.Rows.Length);
        Start(matrix.ColumnCount, image.Prime);
        for (int lane = 0; lane < Lanes && first + lane < matrix.Rows.Length; lane++)
        {
            ref readonly MatrixRow row = ref matrix.Rows[first + lane];
            TLane* target = (TLane*)cells + lane;
            int* coefficients = image.Pointer(row.Source) + row.Offset;
            ReadOnlySpan<int> columns = matrix.ColumnsOf(row);
            target[(nint)row.Column * Lanes] = TLane.One;
            for (int i = 0; i < columns.Length; i++)
            {
                target[(nint)columns[i] * Lanes] = TLane.CreateTruncating(coefficients[i]);
            }
        }

        AddRows(matrix, matrix.Reducers, image, null, lookAhead: false, cancellationToken);
    }

    public override void ReduceCombinations(MacaulayMatrix matrix, ModularImage image, Random random, CancellationToken cancellationToken)
    {
        // The multipliers get columns of their own, after the matrix.
        Start((long)matrix.ColumnCount + matrix.Rows.Length, image.Prime);
        T* multipliers = cells + (Registers * (nint)matrix.ColumnCount);
        ulong state = (ulong)random.NextInt64();
        for (int i = 0; i < matrix.Rows.Length; i++)
        {
            T* lead = cells + (Registers * (nint)matrix.Rows[i].Column), own = multipliers + (Registers * (nint)i);
            for (int lane = 0; lane < Lanes; lane++)
            {
                state = (state * 6364136223846793005) + 1442695040888963407;
                ((TLane*)own)[lane] = TLane.CreateTruncating((long)(((state >> 32) * (uint)prime) >> 32) - (prime / 2));
            }

            for (int k = 0; k < Registers; k++)
            {
                lead[k] = Fold(lead[k] + own[k], T.Repeat(wrap), T.Repeat(uint.MaxValue));
            }
        }

        AddRows(matrix, matrix.Rows, image, multipliers, lookAhead: false, cancellationToken);
        AddRows(matrix, matrix.Reducers, image, null, lookAhead: !IsThin && matrix.ColumnCount > MostCachedColumns, cancellationToken);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool ReadRemainders(MacaulayMatrix matrix, uint[][] remainders)
    {
        int[] free = matrix.FreeColumns;
        bool any = false;
        for (int i = 0; i < free.Length; i++)
        {
            T* cell = cells + (Registers * (nint)free[i]);
            if (IsZero(cell) || !Normalize(cell, 1))
            {
                continue;
            }

            if (!any)
            {
                any = true;
                foreach (uint[] remainder in remainders.AsSpan(0, Lanes))
                {
                    Array.Clear(remainder);
                }
            }

            for (int lane = 0; lane < Lanes; lane++)
            {
                int value = int.CreateTruncating(((TLane*)cell)[lane]);
                remainders[lane][i] = (uint)(value + ((value >> 31) & prime));
            }
        }

        return any;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadColumn(int column, int factor, Span<int> lanes)
    {
        Invariant.Holds(column >= 0 && (column + 1L) * Lanes * sizeof(TLane) <= storage.Length);
        T* cell = cells + (Registers * (nint)column), scaled = Gathered;
        if (IsZero(cell))
        {
            return;
        }

        for (int k = 0; k < Registers; k++)
        {
            scaled[k] = Reduce(Reduce(cell[k]) * T.Repeat(factor));
        }

        for (int lane = 0; lane < Lanes; lane++)
        {
            lanes[lane] = int.CreateTruncating(((TLane*)scaled)[lane]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsZero(T* cell) => (IsThin ? cell[0] : cell[0] | cell[1] | cell[2] | cell[3]).IsZero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PrefetchCell(T* cells, nint column)
    {
        Buffers.Prefetch(cells + (Registers * column));
        if (Registers * sizeof(T) > Alignment)
        {
            Buffers.Prefetch((byte*)(cells + (Registers * column)) + Alignment);
        }
    }

    /// <summary>A congruent lane of size at most 2^(h − 1) · |wrap| + 2^h, for halves of h bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Fold(T value, T wrap, T low) => (value & low) + (value.HighHalves() * wrap);

    /// <summary>Adds one tail times a batch of multipliers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddOne(T* cells, int* columns, nint length, int* tail, T* multipliers, int wrap)
    {
        T w = T.Repeat(wrap), low = T.Repeat(uint.MaxValue);
        T x0 = multipliers[0], x1 = multipliers[1 % Registers], x2 = multipliers[2 % Registers], x3 = multipliers[3 % Registers];
        for (nint j = 0; j < length; j++)
        {
            T* cell = cells + (Registers * (nint)columns[j]);
            T c = T.Broadcast(tail + j);
            cell[0] = Fold(cell[0] + (c * x0), w, low);
            if (!IsThin)
            {
                if (j + TermsAhead < length)
                {
                    PrefetchCell(cells, columns[j + TermsAhead]);
                }

                cell[1] = Fold(cell[1] + (c * x1), w, low);
                cell[2] = Fold(cell[2] + (c * x2), w, low);
                cell[3] = Fold(cell[3] + (c * x3), w, low);
            }
        }
    }

    /// <summary>Adds several tails over the same columns. Two columns at a time share each load of the multipliers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddMany(T* cells, int* columns, nint length, int** tails, T* multipliers, nint count, int wrap)
    {
        T w = T.Repeat(wrap), low = T.Repeat(uint.MaxValue);
        for (nint j = 0; j < length; j += 2)
        {
            // An odd last column is paired with itself, and gets the same sum twice.
            nint k = j + 1 < length ? j + 1 : j;
            T* left = cells + (4 * (nint)columns[j]), right = cells + (4 * (nint)columns[k]), x = multipliers;
            if (k + TermsAhead < length)
            {
                PrefetchCell(cells, columns[j + TermsAhead]);
                PrefetchCell(cells, columns[k + TermsAhead]);
            }

            T a0 = left[0], a1 = left[1], a2 = left[2], a3 = left[3], b0 = right[0], b1 = right[1], b2 = right[2], b3 = right[3];
            for (nint r = 0; r < count; r++, x += 4)
            {
                T c = Coefficients(tails, r, j), d = Coefficients(tails, r, k), y = x[0];
                a0 += c * y;
                b0 += d * y;
                y = x[1];
                a1 += c * y;
                b1 += d * y;
                y = x[2];
                a2 += c * y;
                b2 += d * y;
                y = x[3];
                a3 += c * y;
                b3 += d * y;
            }

            left[0] = Fold(a0, w, low);
            left[1] = Fold(a1, w, low);
            left[2] = Fold(a2, w, low);
            left[3] = Fold(a3, w, low);
            right[0] = Fold(b0, w, low);
            right[1] = Fold(b1, w, low);
            right[2] = Fold(b2, w, low);
            right[3] = Fold(b3, w, low);
        }
    }

    /// <summary>The same for one register to a column, where four columns share each load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddManyThin(T* cells, int* columns, nint length, int** tails, T* multipliers, nint count, int wrap)
    {
        T w = T.Repeat(wrap), low = T.Repeat(uint.MaxValue);
        for (nint j = 0, last = length - 1; j < length; j += 4)
        {
            // The last column stands in for those past the end.
            nint k = Math.Min(j + 1, last), m = Math.Min(j + 2, last), n = Math.Min(j + 3, last);
            T a = cells[columns[j]], b = cells[columns[k]], c = cells[columns[m]], d = cells[columns[n]];
            for (nint r = 0; r < count; r++)
            {
                T x = multipliers[r];
                a += Coefficients(tails, r, j) * x;
                b += Coefficients(tails, r, k) * x;
                c += Coefficients(tails, r, m) * x;
                d += Coefficients(tails, r, n) * x;
            }

            cells[columns[j]] = Fold(a, w, low);
            cells[columns[k]] = Fold(b, w, low);
            cells[columns[m]] = Fold(c, w, low);
            cells[columns[n]] = Fold(d, w, low);
        }
    }

    /// <summary>What one product of a chain takes from the tails at a place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Coefficients(int** tails, nint product, nint place) => RowsInProduct == 1
        ? T.Broadcast(tails[product] + place)
        : Unsafe.BitCast<NarrowRegister, T>(NarrowRegister.BroadcastPair(tails[2 * product] + place, tails[(2 * product) + 1] + place));

    private void Start(long columns, uint modulus)
    {
        int before = Registers * MacaulayMatrix.LongestChain * sizeof(T), size = Buffers.Length((Registers * columns * sizeof(T)) + before + Alignment);
        if (storage.Length < size)
        {
            storage = Buffers.Scratch<byte>(Math.Min(size + Math.Clamp(MostSpare, size / 2, 3L * size), Array.MaxLength), pinned: true);
            cells = (T*)((((nint)Unsafe.AsPointer(ref storage[0]) + Alignment - 1) & -Alignment) + before);
        }

        NativeMemory.Clear(cells, (nuint)(Registers * columns * sizeof(T)));
        prime = (int)modulus;
        reciprocal = 1.0 / prime;
        wrap = Modular.Symmetric((uint)((1UL << HalfBits) % modulus), modulus);

        // Rounding in Reduce can pass p/2 by a few parts in 2^22, or three in 2^10 in narrow lanes, which round in floats.
        long largest = (prime / 2) + (prime >> (HalfBits / 2)) + 1;
        long largestFolded = (Math.Abs((long)wrap) << (HalfBits - 1)) + (1L << HalfBits);
        long largestLane = long.MaxValue >> (64 - (2 * HalfBits));
        budget = (int)Math.Min(MacaulayMatrix.LongestChain, (largestLane - largestFolded) / (largest * (prime / 2)));
        Invariant.Holds(budget >= RowsInProduct);
    }

    /// <summary>The symmetric residue of a folded lane or of one product, in the low half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Reduce(T value) => value + (value.RoundedProduct(reciprocal) * T.Repeat(-prime));

    /// <summary>Replaces a cell by its symmetric residues times a sign; false if they are all zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Normalize(T* cell, int sign)
    {
        for (int k = 0; k < Registers; k++)
        {
            cell[k] = Reduce(cell[k]) * T.Repeat(sign);
        }

        return !IsZero(cell);
    }

    private static void PrefetchTerms(MacaulayMatrix matrix, in MatrixRow row, ModularImage image)
    {
        fixed (int* columns = matrix.ColumnsOf(row))
        {
            int* tail = image.Pointer(row.Source) + row.Offset;
            for (int j = 0; j < Math.Min(row.Length, CellsAhead); j += Alignment / sizeof(int))
            {
                Buffers.Prefetch(columns + j);
                Buffers.Prefetch(tail + j);
            }
        }
    }

    private void PrefetchCells(MacaulayMatrix matrix, in MatrixRow row)
    {
        foreach (int column in matrix.ColumnsOf(row)[..Math.Min(row.Length, CellsAhead)])
        {
            PrefetchCell(cells, column);
        }
    }

    /// <summary>Adds the rows' tails times given multipliers or, without those, times what cancels their leading columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(MacaulayMatrix matrix, MatrixRow[] rows, ModularImage image, T* given, bool lookAhead, CancellationToken cancellationToken)
    {
        int** tails = stackalloc int*[MacaulayMatrix.LongestChain];
        for (int i = 0; i < rows.Length; i++)
        {
            if (lookAhead && i + RowsAhead < rows.Length)
            {
                PrefetchTerms(matrix, rows[i + RowsAhead], image);
                PrefetchCells(matrix, rows[i + 1]);
            }

            ref readonly MatrixRow row = ref rows[i];
            T* own = given is null ? cells + (Registers * (nint)row.Column) : given + (Registers * (nint)i);
            bool active = !IsZero(own) && (given is not null || Normalize(own, -1));
            if (!row.EndsChain || row.Previous < 0)
            {
                if (active)
                {
                    fixed (int* columns = matrix.ColumnsOf(row))
                    {
                        AddOne(cells, columns, row.EndsChain ? row.Length : row.Head, image.Pointer(row.Source) + row.Offset, own, wrap);
                    }
                }

                continue;
            }

            int count = 0;
            for (int k = i; k >= 0; k = rows[k].Previous)
            {
                T* x = given is null ? cells + (Registers * (nint)rows[k].Column) : given + (Registers * (nint)k);
                if (!IsZero(x))
                {
                    Gather(x, count);
                    tails[count++] = image.Pointer(row.Source) + rows[k].Offset + rows[k].Head;
                }
            }

            cancellationToken.ThrowIfCancellationRequested();
            AddChain(matrix.ColumnsOf(row), tails, count);
        }
    }

    /// <summary>Copies the multipliers of the next row of a chain. The first of a pair is paired with zero until the second comes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gather(T* multipliers, int index)
    {
        T* copy = Gathered + (Registers * (index / RowsInProduct));
        for (int k = 0; k < Registers; k++)
        {
            if (RowsInProduct == 1)
            {
                copy[k] = multipliers[k];
                continue;
            }

            NarrowRegister* pair = (NarrowRegister*)(copy + k), own = (NarrowRegister*)(multipliers + k);
            *pair = index % 2 == 0 ? NarrowRegister.Pair(*own, default) : NarrowRegister.Pair(*pair, *own);
        }
    }

    /// <summary>Adds the gathered rows, as many at a time as a lane can take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChain(ReadOnlySpan<int> shared, int** tails, int count)
    {
        if (count % RowsInProduct != 0)
        {
            tails[count] = tails[count - 1];
            count++;
        }

        fixed (int* columns = shared)
        {
            for (int done = 0, products = count / RowsInProduct, most = budget / RowsInProduct; done < products; done += most)
            {
                int** next = tails + (done * RowsInProduct);
                T* multipliers = Gathered + (Registers * done);
                if (IsThin)
                {
                    AddManyThin(cells, columns, shared.Length, next, multipliers, Math.Min(most, products - done), wrap);
                }
                else
                {
                    AddMany(cells, columns, shared.Length, next, multipliers, Math.Min(most, products - done), wrap);
                }
            }
        }
    }
}
