namespace Radii.Algebra;

/// <summary>Sizing of the kernels' arrays.</summary>
internal static class Buffers
{
    /// <summary>A length that an array can have.</summary>
    public static int Length(long length) =>
        length <= Array.MaxLength ? (int)length : throw new LimitException("a table of the computation has passed 2^31 entries");

    /// <summary>Grows an array, keeping its contents, until it has at least this length.</summary>
    public static void Reserve<T>(ref T[] array, long length)
    {
        if (length > array.Length)
        {
            Array.Resize(ref array, Math.Max(Length(length), (int)Math.Min(2L * array.Length, Array.MaxLength)));
        }
    }

    /// <summary>Zeros that never move, padded so that a kernel may read whole batches of lanes.</summary>
    public static int[] Pinned(long length)
    {
        const int Batch = InstructionSets.LargestBatch;
        return GC.AllocateArray<int>(Length((length + Batch - 1) / Batch * Batch), pinned: true);
    }
}
