using System.Text;

namespace Radii.Geometry;

/// <summary>Gives each column its name from a header line. Between blanks a name may have several words.</summary>
internal static class HeaderLine
{
    private static readonly char[] Separators = [' ', '\t', ',', ';', '|'];

    /// <summary>Whether a line speaks of an x and a y, and so may be a header.</summary>
    public static bool MentionsAxes(string line) =>
        ColumnName.IncludeAxes(line.Split(Separators, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The names, one for each column at least; null if they cannot be matched to the columns.</summary>
    public static string[]? Names(TableRow line, TableSample sample)
    {
        bool byBlanks = sample.Separator == Fields.Blanks;
        bool coversNumbers = sample.Numeric.Length > 0 && line.Cells.Length > sample.Numeric[^1];
        if (!byBlanks && (line.Cells.Length == sample.Width || (coversNumbers && NamesAxes(line))))
        {
            return Pad(line.Cells, sample.Width);
        }

        string text = line.Text;
        string[] names = byBlanks || (sample.Separator == '\t' && line.Cells.Length == 1)
            ? Split(text, sample)
            : line.Cells;
        if (names.Length == sample.Width)
        {
            return names;
        }

        if (!ColumnName.IncludeAxes(names))
        {
            return null;
        }

        if (names.Length == sample.Width - 1 && LacksFirstName(names, sample))
        {
            return ["", .. names];
        }

        if (line.IsComment)
        {
            return null;
        }

        if (names.Length > sample.Width)
        {
            return AroundAxes(names, sample);
        }

        // Notes at the end of a row need no name.
        return sample.Numeric.All(column => column < names.Length) ? Pad(names, sample.Width) : null;
    }

    /// <summary>Whether a line that is no comment has an x and a y in cells of their own.</summary>
    public static bool NamesAxes(TableRow line) => !line.IsComment && ColumnName.IncludeAxes(line.Cells);

    /// <summary>
    /// Whether the one column without a name is the first: the row names of R, or half of a label such as Point 7.
    /// </summary>
    private static bool LacksFirstName(string[] names, TableSample sample)
    {
        bool startsWithAxis = ColumnName.ParseAll(names)[0].Axis != ColumnName.NoAxis;
        return HoldsLabels(0) && (startsWithAxis || HoldsLabels(1));

        // Where the last column holds words, it is more likely the one without a name than a column of numbers is.
        bool HoldsLabels(int column) =>
            !sample.IsNumeric(column) || (sample.CountsUp(column) && sample.IsNumeric(sample.Width - 1));
    }

    private static string[] Pad(string[] names, int width) =>
        [.. names, .. Enumerable.Repeat("", Math.Max(0, width - names.Length))];

    /// <summary>
    /// The names above columns that blanks separate: by a clearer separator if one fits, or else word by word.
    /// </summary>
    private static string[] Split(string text, TableSample sample)
    {
        int width = sample.Width;
        foreach (string separator in (ReadOnlySpan<string>)["\t", ";", ",", "  "])
        {
            string[] names = text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            if (names.Length == width && !Array.Exists(names, name => IsUnit(name) || MentionsAxes(name)))
            {
                return Array.ConvertAll(names, name => name.Trim('"'));
            }
        }

        // A lone # would start a comment.
        string[] words = Fields.Split(Encoding.UTF8.GetBytes(text.Replace(" # ", " No ", StringComparison.Ordinal)));
        words = Join(words, (before, word) => IsUnit(word) && !IsUnit(before));

        // In "x err y err", with a word for each column, the errors are columns of their own.
        bool isSpelledOut = words.Length == width && JoinQualifiers(words).Except(words).All(IsAxisWithError);
        words = isSpelledOut ? words : JoinQualifiers(words);

        // "Point No" is one name if words are to spare, or if "No" would stand above decimals.
        bool isShifted =
            words.Index().Any(word => IsLabel(word.Item) && sample.IsNumeric(word.Index) && sample.HasDecimals(word.Index));
        return words.Length > width || isShifted ? Join(words, (before, word) => IsLabel(before) && IsLabel(word)) : words;
    }

    /// <summary>
    /// Joins each axis to the word that qualifies it, which stands before it as in <c>Nom X Nom Y</c> or after it as in
    /// <c>X ACT Y ACT</c>. The side wins on which more axes share a word in the order x, y, z, or else in any order.
    /// </summary>
    private static string[] JoinQualifiers(string[] words)
    {
        char?[] axes = Array.ConvertAll(words, Axis);
        (int[][] before, int[][] after) = (Sharing(-1), Sharing(1));
        int lead = Score(before).CompareTo(Score(after));
        HashSet<int> starts = lead > 0 ? [.. before.SelectMany(group => group).Select(i => i - 1)]
            : lead < 0 ? [.. after.SelectMany(group => group)]
            : [];
        var joined = new List<string>();
        for (int i = 0; i < words.Length; i++)
        {
            joined.Add(starts.Contains(i) ? $"{words[i]} {words[++i]}" : words[i]);
        }

        return [.. joined];

        // The groups of different axes, of a position or of a normal, that have the same neighbour on one side.
        int[][] Sharing(int side) =>
        [
            .. Enumerable.Range(0, words.Length)
                .Where(i => axes[i] is not null && i + side >= 0 && i + side < words.Length && axes[i + side] is null)
                .GroupBy(i => $"{axes[i] >= 'x'} {ColumnWords.Bare(words[i + side])}")
                .Where(group => group.DistinctBy(i => axes[i]).Count() > 1)
                .Select(group => group.ToArray()),
        ];

        (int InOrder, int All) Score(int[][] groups) =>
            (groups.Where(IsInOrder).Sum(group => group.Length), groups.Sum(group => group.Length));

        bool IsInOrder(int[] group) => group.SequenceEqual(group.OrderBy(i => axes[i]));
    }

    /// <summary>
    /// Places the run of names from the first axis to the last among too many words, if only one place fits.
    /// </summary>
    private static string[]? AroundAxes(string[] words, TableSample sample)
    {
        ColumnName[] parsed = ColumnName.ParseAll(words);
        int first = Array.FindIndex(parsed, name => name.Axis != ColumnName.NoAxis);
        int end = Array.FindLastIndex(parsed, name => name.Axis != ColumnName.NoAxis || name.IsDirection) + 1;
        int spare = sample.Width - (end - first);
        if (spare < 0 || Array.Exists(parsed[first..end], name => name.Axis == ColumnName.NoAxis && !name.IsDirection))
        {
            return null;
        }

        int[] places = [.. Enumerable.Range(0, spare + 1).Where(place =>
            place <= first && spare - place <= words.Length - end
                && Enumerable.Range(place, end - first).All(sample.IsNumeric))];
        if (places.Length > 1)
        {
            places = Array.FindAll(places, place => !sample.CountsUp(place));
        }

        return places is [int only] ? Pad([.. Enumerable.Repeat("", only), .. words[first..end]], sample.Width) : null;
    }

    private static string[] Join(string[] words, Func<string, string, bool> belongTogether)
    {
        var joined = new List<string>();
        for (int i = 0; i < words.Length; i++)
        {
            if (i > 0 && belongTogether(words[i - 1], words[i]))
            {
                joined[^1] += $" {words[i]}";
            }
            else
            {
                joined.Add(words[i]);
            }
        }

        return [.. joined];
    }

    private static char? Axis(string word) =>
        ColumnWords.Bare(word) is [char letter] && "xyzijk".Contains(letter) ? letter : null;

    /// <summary>Whether a word belongs to the one before it: a unit, or a remark in brackets.</summary>
    private static bool IsUnit(string word) =>
        (word is ['(' or '[', .., ')' or ']'] && Axis(word) is null)
            || (word.Length > 1 && word.Any(char.IsLetter) && ColumnWords.Bare(word) == "");

    private static bool IsAxisWithError(string name) =>
        ColumnWords.Split(name) is ["x" or "y" or "z", .. var rest] && rest.Any(ColumnWords.Other.Contains);

    private static bool IsLabel(string word) => ColumnWords.Label.Contains(ColumnWords.Bare(word));
}
