using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Radii.Algebra;

/// <summary>Reduces a batch of rows, one to a lane, by the reducers of a matrix. An instance is one thread's scratch space.</summary>
internal abstract class RowReducer
{
    public static RowReducer For(InstructionSet instructions) => instructions switch
    {
        InstructionSet.Avx512 => new RowReducer<Avx512Register>(),
        InstructionSet.Avx2 => new RowReducer<Avx2Register>(),
        InstructionSet.Simd128 => new RowReducer<Simd128Register>(),
        _ => new RowReducer<ScalarRegister>(),
    };

    /// <summary>Reduces the rows from <paramref name="first"/> on, as many as there are lanes.</summary>
    public abstract void ReduceRows(MacaulayMatrix matrix, ModularImage image, int first, CancellationToken cancellationToken);

    /// <summary>Reduces one random combination of all rows in each lane.</summary>
    public abstract void ReduceCombinations(MacaulayMatrix matrix, ModularImage image, Random random, CancellationToken cancellationToken);

    /// <summary>Writes what is left in the free columns, in [0, p), to one array for each lane; false if it is all zero.</summary>
    public abstract bool ReadRemainders(MacaulayMatrix matrix, uint[][] remainders);

    /// <summary>Writes a column times a factor, one number for each lane. A reducer's column holds the multiples of it that were added.</summary>
    public abstract void ReadColumn(int column, int factor, Span<int> lanes);
}

/// <summary>
/// The batch is dense, four registers to a column. Residues are symmetric, so a product is below 2^60 and several can
/// be summed in a lane before it is folded, which is far cheaper than a full reduction. The rows of a chain are added
/// together: each column is then loaded, folded and stored once for up to sixteen products.
/// </summary>
internal sealed unsafe class RowReducer<T> : RowReducer
    where T : unmanaged, IRegister<T>
{
    private const int Alignment = 64;

    private byte[] storage = [];
    private T* cells;
    private int prime;
    private double reciprocal;

    // 2^32 modulo the prime, and the products that a folded lane can take without overflow.
    private int wrap;
    private int budget;

    private static int Lanes => 4 * T.Count;

    /// <summary>The multipliers of one chain, in the room before the cells.</summary>
    private T* Gathered => cells - (4 * MacaulayMatrix.LongestChain);

    public override void ReduceRows(MacaulayMatrix matrix, ModularImage image, int first, CancellationToken cancellationToken)
    {
        Invariant.Holds(first >= 0 && first < matrix.Rows.Length);
        Start(matrix.ColumnCount, image.Prime);
        for (int lane = 0; lane < Lanes && first + lane < matrix.Rows.Length; lane++)
        {
            ref readonly MatrixRow row = ref matrix.Rows[first + lane];
            long* target = (long*)cells + lane;
            int* coefficients = image.Pointer(row.Source) + row.Offset;
            ReadOnlySpan<int> columns = matrix.Map.AsSpan(row.MapStart, row.Length);
            target[(nint)row.Column * Lanes] = 1;
            for (int i = 0; i < columns.Length; i++)
            {
                target[(nint)columns[i] * Lanes] = coefficients[i];
            }
        }

        AddRows(matrix, matrix.Reducers, image, null, cancellationToken);
    }

    public override void ReduceCombinations(MacaulayMatrix matrix, ModularImage image, Random random, CancellationToken cancellationToken)
    {
        // The multipliers get columns of their own, after the matrix.
        Start((long)matrix.ColumnCount + matrix.Rows.Length, image.Prime);
        T* multipliers = cells + (4 * (nint)matrix.ColumnCount);
        ulong state = (ulong)random.NextInt64();
        for (int i = 0; i < matrix.Rows.Length; i++)
        {
            long* lead = (long*)(cells + (4 * (nint)matrix.Rows[i].Column)), own = (long*)(multipliers + (4 * (nint)i));
            for (int lane = 0; lane < Lanes; lane++)
            {
                state = (state * 6364136223846793005) + 1442695040888963407;
                lead[lane] += own[lane] = (long)(((state >> 32) * (uint)prime) >> 32) - (prime / 2);
            }
        }

        AddRows(matrix, matrix.Rows, image, multipliers, cancellationToken);
        AddRows(matrix, matrix.Reducers, image, null, cancellationToken);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool ReadRemainders(MacaulayMatrix matrix, uint[][] remainders)
    {
        int[] free = matrix.FreeColumns;
        bool any = false;
        for (int i = 0; i < free.Length; i++)
        {
            T* cell = cells + (4 * (nint)free[i]);
            if (IsZero(cell) || !Normalize(cell, 1))
            {
                continue;
            }

            if (!any)
            {
                any = true;
                Array.ForEach(remainders, Array.Clear);
            }

            for (int lane = 0; lane < Lanes; lane++)
            {
                int value = (int)((long*)cell)[lane];
                remainders[lane][i] = (uint)(value + ((value >> 31) & prime));
            }
        }

        return any;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadColumn(int column, int factor, Span<int> lanes)
    {
        Invariant.Holds(column >= 0 && (column + 1L) * Lanes * sizeof(long) <= storage.Length);
        T* cell = cells + (4 * (nint)column), scaled = Gathered;
        if (IsZero(cell))
        {
            return;
        }

        for (int k = 0; k < 4; k++)
        {
            scaled[k] = Reduce(Reduce(cell[k]) * T.Repeat(factor));
        }

        for (int lane = 0; lane < Lanes; lane++)
        {
            lanes[lane] = (int)((long*)scaled)[lane];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsZero(T* cell) => (cell[0] | cell[1] | cell[2] | cell[3]).IsZero;

    /// <summary>A congruent lane of size at most 2^31 · |wrap| + 2^32.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Fold(T value, T wrap, T low) => (value & low) + (value.HighHalves() * wrap);

    /// <summary>Adds one tail times a batch of multipliers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddOne(T* cells, int* columns, nint length, int* tail, T* multipliers, int wrap)
    {
        T x0 = multipliers[0], x1 = multipliers[1], x2 = multipliers[2], x3 = multipliers[3], w = T.Repeat(wrap), low = T.Repeat(uint.MaxValue);
        for (nint j = 0; j < length; j++)
        {
            T* cell = cells + (4 * (nint)columns[j]);
            T c = T.Broadcast(tail + j);
            cell[0] = Fold(cell[0] + (c * x0), w, low);
            cell[1] = Fold(cell[1] + (c * x1), w, low);
            cell[2] = Fold(cell[2] + (c * x2), w, low);
            cell[3] = Fold(cell[3] + (c * x3), w, low);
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
            T a0 = left[0], a1 = left[1], a2 = left[2], a3 = left[3], b0 = right[0], b1 = right[1], b2 = right[2], b3 = right[3];
            for (nint r = 0; r < count; r++, x += 4)
            {
                T c = T.Broadcast(tails[r] + j), d = T.Broadcast(tails[r] + k), y = x[0];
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

    private void Start(long columns, uint modulus)
    {
        int before = 4 * MacaulayMatrix.LongestChain * sizeof(T), size = Buffers.Length((4 * columns * sizeof(T)) + before + Alignment);
        if (storage.Length < size)
        {
            storage = GC.AllocateUninitializedArray<byte>((int)Math.Min(size * 3L / 2, Array.MaxLength), pinned: true);
            cells = (T*)((((nint)Unsafe.AsPointer(ref storage[0]) + Alignment - 1) & -Alignment) + before);
        }

        NativeMemory.Clear(cells, (nuint)(4 * columns * sizeof(T)));
        prime = (int)modulus;
        reciprocal = 1.0 / prime;
        wrap = Modular.Symmetric((uint)((1UL << 32) % modulus), modulus);

        // Rounding in Reduce can pass p/2 by a few parts in 2^22.
        long largest = (prime / 2) + (prime >> 16) + 1;
        budget = (int)Math.Min(MacaulayMatrix.LongestChain, (long.MaxValue - (Math.Abs((long)wrap) << 31) - (1L << 32)) / (largest * largest));
        Invariant.Holds(budget >= 1);
    }

    /// <summary>The symmetric residue of a folded lane or of one product, in the low half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Reduce(T value) => value + (value.RoundedProduct(reciprocal) * T.Repeat(-prime));

    /// <summary>Replaces a cell by its symmetric residues times a sign; false if they are all zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Normalize(T* cell, int sign)
    {
        for (int k = 0; k < 4; k++)
        {
            cell[k] = Reduce(cell[k]) * T.Repeat(sign);
        }

        return !IsZero(cell);
    }

    /// <summary>Adds the rows' tails times given multipliers or, without those, times what cancels their leading columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(MacaulayMatrix matrix, MatrixRow[] rows, ModularImage image, T* given, CancellationToken cancellationToken)
    {
        int** tails = stackalloc int*[MacaulayMatrix.LongestChain];
        T* gathered = Gathered;
        fixed (int* map = matrix.Map)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                ref readonly MatrixRow row = ref rows[i];
                T* own = given is null ? cells + (4 * (nint)row.Column) : given + (4 * (nint)i);
                bool active = !IsZero(own) && (given is not null || Normalize(own, -1));
                if (!row.EndsChain || row.Previous < 0)
                {
                    if (active)
                    {
                        AddOne(cells, map + row.MapStart, row.EndsChain ? row.Length : row.Head, image.Pointer(row.Source) + row.Offset, own, wrap);
                    }

                    continue;
                }

                int count = 0;
                for (int k = i; k >= 0; k = rows[k].Previous)
                {
                    T* x = given is null ? cells + (4 * (nint)rows[k].Column) : given + (4 * (nint)k), copy = gathered + (4 * count);
                    if (!IsZero(x))
                    {
                        copy[0] = x[0];
                        copy[1] = x[1];
                        copy[2] = x[2];
                        copy[3] = x[3];
                        tails[count++] = image.Pointer(row.Source) + rows[k].Offset + rows[k].Head;
                    }
                }

                cancellationToken.ThrowIfCancellationRequested();
                for (int done = 0; done < count; done += budget)
                {
                    AddMany(cells, map + row.MapStart, row.Length, tails + done, gathered + (4 * done), Math.Min(budget, count - done), wrap);
                }
            }
        }
    }
}
