namespace Radii.Geometry;

/// <summary>How the points of a table are labelled.</summary>
internal enum LabelStyle
{
    None,
    Named,

    /// <summary>With a digit, as 7 and P7 are.</summary>
    Numbered,
}

/// <summary>Tells the rows of statistics in a report from its points, by their labels.</summary>
internal static class RowLabels
{
    private const int ShortestWord = 3;
    private const int LongestLabel = 40;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Summaries = new HashSet<string>(
        ("average avg count gesamt max maximum mean median min minimum mittel mittelwert moyenne range rms sigma somme " +
            "spannweite stabw standard standardabweichung std stddev stdev subtotal sum summe total totals variance").Split(' '),
        StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Whether a label has a word such as Total or Mean. One with a digit, as Max2, names a point.</summary>
    public static bool IsSummary(ReadOnlySpan<byte> label)
    {
        if (label.Length is < ShortestWord or > LongestLabel || HasDigit(label))
        {
            return false;
        }

        Span<char> word = stackalloc char[LongestLabel];
        int length = 0;
        foreach (byte letter in label)
        {
            if (letter is not ((byte)' ' or (byte)'.' or (byte)':'))
            {
                word[length++] = (char)letter;
            }
            else if (Summaries.Contains(word[..length]))
            {
                return true;
            }
            else
            {
                length = 0;
            }
        }

        return Summaries.Contains(word[..length]);
    }

    public static bool HasDigit(ReadOnlySpan<byte> label) =>
        label is [.., >= (byte)'0' and <= (byte)'9'] || label.ContainsAnyInRange((byte)'0', (byte)'9');
}
