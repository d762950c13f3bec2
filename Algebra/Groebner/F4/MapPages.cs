namespace Radii.Algebra;

/// <summary>Room for the runs of a matrix's map. It grows by whole pages, since copying it would double the peak of memory.</summary>
internal sealed class MapPages
{
    private const int SmallestPage = 1 << 8, LargestPage = 1 << 22;

    private readonly List<int[]> pages = [];
    private int current, used;

    /// <summary>The entries that have been handed out.</summary>
    public long Length { get; private set; }

    public int[] this[int page] => pages[page];

    public int[][] ToArray() => [.. pages];

    /// <summary>Takes all runs back, and keeps the pages.</summary>
    public void Clear() => (current, used, Length) = (0, 0, 0);

    /// <summary>The page and the end of a new run, whose contents are arbitrary.</summary>
    public (int Page, int End) Take(int length)
    {
        while (current < pages.Count && length > pages[current].Length - used)
        {
            (current, used) = (current + 1, 0);
        }

        if (current == pages.Count)
        {
            int usual = pages.Count == 0 ? SmallestPage : (int)Math.Min(2L * pages[^1].Length, LargestPage);
            pages.Add(Buffers.Scratch<int>(Math.Max(length, usual)));
        }

        Length += length;
        return (current, used += length);
    }
}
