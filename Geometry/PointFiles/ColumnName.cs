namespace Radii.Geometry;

/// <summary>What a name says of its column, from the most to the least fit to be measured.</summary>
internal enum ColumnRole
{
    Measured,

    /// <summary>A position with no more said, as in <c>x</c> or <c>pos_x</c>.</summary>
    Plain,
    Unknown,
    Nominal,

    /// <summary>No position: a deviation, a normal, a time or a colour.</summary>
    Other,
}

/// <summary>The name of a column, taken apart.</summary>
/// <param name="Axis">0, 1 or 2 if it names x, y or z; otherwise <see cref="NoAxis"/>.</param>
/// <param name="Words">Its words, without the axis and the unit.</param>
/// <param name="Unit">Its unit of length, if it gives one.</param>
/// <param name="IsSynonym">Whether the axis is named as east, north or a height.</param>
internal sealed record ColumnName(int Axis, string[] Words, string? Unit, bool IsSynonym = false)
{
    public const int NoAxis = -1;

    private const string Letters = "xyz";

    /// <summary>What the columns of one position have in common.</summary>
    public string Stem => string.Join(' ', Words);

    public ColumnRole Role => this switch
    {
        _ when Has(ColumnWords.Other) || (Axis != NoAxis && Has(ColumnWords.OtherLetters)) => ColumnRole.Other,
        _ when Has(ColumnWords.Nominal) => ColumnRole.Nominal,
        _ when Has(ColumnWords.Measured) => ColumnRole.Measured,
        _ when Axis != NoAxis && !IsSynonym && Words.All(ColumnWords.Position.Contains) => ColumnRole.Plain,
        _ => ColumnRole.Unknown,
    };

    public bool IsLabel => Axis == NoAxis && (Words is ["unnamed", "0"] || Words.All(ColumnWords.Label.Contains));

    /// <summary>Whether it is the i, j or k by which measuring machines give a normal.</summary>
    public bool IsDirection => Axis == NoAxis && Array.Exists(Words, word => word is "i" or "j" or "k");

    /// <summary>Reads the names of a header together, since <c>px</c> names an axis only beside <c>py</c>.</summary>
    public static ColumnName[] ParseAll(string[] names)
    {
        string[][] words = Array.ConvertAll(names, ColumnWords.Split);
        HashSet<string> header = [.. words.SelectMany(each => each)];
        return Array.ConvertAll(words, each => Parse([.. each.SelectMany(word => Unglue(word, header))]));
    }

    /// <summary>Whether names include an x and a y.</summary>
    public static bool IncludeAxes(string[] names)
    {
        ColumnName[] parsed = ParseAll(names);
        return Array.Exists(parsed, name => name.Axis == 0) && Array.Exists(parsed, name => name.Axis == 1);
    }

    public bool Has(HashSet<string> vocabulary) => Words.Any(vocabulary.Contains);

    private static ColumnName Parse(string[] all)
    {
        string? unit = all.Select(ColumnWords.Unit).LastOrDefault(symbol => symbol is not null);
        string[] words = Array.FindAll(all, word => ColumnWords.Unit(word) is null);
        string[] letters = Array.FindAll(words, word => word is "x" or "y" or "z");
        if (letters is [string letter])
        {
            return new(Letters.IndexOf(letter[0]), Array.FindAll(words, word => word != letter), unit);
        }

        HashSet<string>[] synonyms = [ColumnWords.East, ColumnWords.North, ColumnWords.Height];
        int axis = Array.FindIndex(synonyms, vocabulary => words.Any(vocabulary.Contains));
        if (axis >= 0)
        {
            return new(axis, Array.FindAll(words, word => !synonyms[axis].Contains(word)), unit, IsSynonym: true);
        }

        // Alone, a word such as m is a name and no unit.
        return words.Length > 0 ? new(NoAxis, words, unit) : new(NoAxis, all, null);
    }

    /// <summary>
    /// Parts an axis from the rest of a word, if that is a unit or the header has the word for both x and y.
    /// </summary>
    private static string[] Unglue(string word, HashSet<string> header)
    {
        for (int i = 0; i < word.Length; i++)
        {
            if (!Letters.Contains(word[i]))
            {
                continue;
            }

            (string before, string after) = (word[..i], word[(i + 1)..]);
            bool hasSiblings = header.Contains($"{before}x{after}") && header.Contains($"{before}y{after}");
            if (hasSiblings || (i == 0 && ColumnWords.Unit(after) is not null))
            {
                return Array.FindAll([before, word[i..(i + 1)], after], piece => piece != "");
            }
        }

        return [word];
    }
}
