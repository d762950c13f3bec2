using System.Globalization;
using System.Text;

namespace Radii.Geometry;

/// <summary>Which columns of a point file are the coordinates. Their count is the dimension.</summary>
public sealed class ColumnChoice
{
    private const int MostListed = 30;

    private readonly ImmutableArray<string> entries;

    private ColumnChoice(ImmutableArray<string> entries) => this.entries = entries;

    /// <summary>The header and the numbers decide. A guess is listed in <see cref="PointCloud.Warnings"/>.</summary>
    public static ColumnChoice Automatic { get; } = new([]);

    /// <summary>Every column that holds numbers.</summary>
    public static ColumnChoice All { get; } = new([]);

    /// <summary>The given columns, in this order: each is a name in the header, or a number from 1.</summary>
    /// <exception cref="InputException">There are fewer than two, or one is empty.</exception>
    public static ColumnChoice Of(params IEnumerable<string> columns)
    {
        ImmutableArray<string> entries = [.. columns.Select(column => column.Trim())];
        if (entries.Length < 2 || entries.Contains(""))
        {
            throw new InputException(
                $"--columns needs two or more names or numbers between commas, or 'all', not '{string.Join(',', entries)}'");
        }

        return new(entries);
    }

    /// <summary>
    /// Reads <c>all</c>, or a list such as <c>Meas X,Meas Y,7</c>. A name with a comma goes in double quotes.
    /// </summary>
    /// <exception cref="InputException">There are fewer than two columns, or one is empty.</exception>
    public static ColumnChoice Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        bool isAll = text.Trim().Equals("all", StringComparison.OrdinalIgnoreCase);
        return isAll ? All : Of(Fields.Split(Encoding.UTF8.GetBytes(text), (byte)','));
    }

    /// <summary>The chosen columns, from 0; null if the choice is <see cref="Automatic"/>.</summary>
    /// <param name="names">The name of every column, empty where it has none.</param>
    /// <param name="numeric">The columns that hold numbers.</param>
    internal int[]? Resolve(string[] names, int[] numeric)
    {
        if (entries.IsEmpty)
        {
            return this == All ? numeric : null;
        }

        int[] columns = [.. entries.Select(entry => Find(entry, names))];
        return columns.Distinct().Count() == columns.Length
            ? columns
            : throw new InputException($"--columns {string.Join(',', entries)} names a column twice");
    }

    private static int Find(string entry, string[] names)
    {
        if (int.TryParse(entry, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            return number >= 1 && number <= names.Length ? number - 1 : throw Missing(entry, names);
        }

        // The closest kind of match decides: as written, in either case, or without units and punctuation.
        Func<string, string>[] spellings = [name => name, name => name.ToUpperInvariant(), ColumnWords.Bare];
        foreach (Func<string, string> spell in spellings)
        {
            string wanted = spell(entry);
            int[] found = [.. Enumerable.Range(0, names.Length).Where(i => wanted != "" && spell(names[i]) == wanted)];
            if (found.Length > 1)
            {
                string numbers = string.Join(" and ", found.Select(column => column + 1));
                throw new InputException($"--columns: '{entry}' names the columns {numbers}; give the number of one");
            }

            if (found.Length == 1)
            {
                return found[0];
            }
        }

        throw Missing(entry, names);
    }

    private static InputException Missing(string entry, string[] names)
    {
        IEnumerable<string> listed = names.Take(MostListed).Select((name, i) => $"{i + 1} '{name}'");
        string known = Array.TrueForAll(names, name => name == "")
            ? $"have no names, and the numbers 1 to {names.Length}"
            : $"are {string.Join(", ", listed)}{(names.Length > MostListed ? ", ..." : "")}";
        return new($"--columns: there is no column '{entry}'; the columns {known}");
    }
}
