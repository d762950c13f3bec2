namespace Radii.Cli;

/// <summary>The resident size at which a run stops, before the system kills it without a word.</summary>
/// <param name="Bytes">The size.</param>
/// <param name="IsRequested">Whether <c>--max-memory</c> set it, and not the memory that there is.</param>
internal sealed record MemoryLimit(long Bytes, bool IsRequested)
{
    private const long LeastHeap = 16 << 20;

    public bool IsExceeded => Environment.WorkingSet > Bytes;

    public string Message
    {
        get
        {
            double mebibytes = Bytes / 1048576.0;
            return IsRequested
                ? FormattableString.Invariant($"the memory limit of {mebibytes:0.###} MiB was reached (--max-memory)")
                : FormattableString.Invariant($"out of memory: this machine or container allows {mebibytes:0} MiB");
        }
    }

    /// <summary>The lower of the request, if it is not 0, and the memory that there is.</summary>
    public static MemoryLimit For(long requested)
    {
        // This is the runtime's heap limit, which Cli.csproj sets to 95% of the machine's or container's memory.
        long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        return requested > 0 && requested <= available ? new(requested, true) : new(available, false);
    }

    /// <summary>Makes the collector work within the limit, so that garbage alone does not reach it, and one large request fails at once.</summary>
    public void ConfineHeap()
    {
        long room = Bytes - Environment.WorkingSet;
        AppContext.SetData("GCHeapHardLimit", (ulong)Math.Max(room, LeastHeap));
        GC.RefreshMemoryLimit();
    }
}
