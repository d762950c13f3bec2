using System.Text.RegularExpressions;

namespace Radii.Geometry;

/// <summary>The texts of the coordinates of one vertex, and its line from 1, or 0 if it has none.</summary>
internal sealed record FormulaRow(int Line, IReadOnlyList<string> Fields);

/// <summary>Splits a text into vertices and coordinates that may be formulas, and so may hold spaces and brackets.</summary>
internal static partial class FormulaTable
{
    /// <summary>The rows: each innermost list in brackets, if the text is made of such lists, and otherwise each line.</summary>
    public static List<FormulaRow> Split(string text)
    {
        text = Comment().Replace(text.ReplaceLineEndings("\n"), "");
        List<FormulaRow> rows = [];
        if (AddLists(text, 0, text.Length, rows))
        {
            return rows;
        }

        return [.. text.Split('\n').Select((line, index) => new FormulaRow(index + 1, Fields(line))).Where(row => row.Fields.Count > 0)];
    }

    /// <summary>Adds the lists of a stretch, if it holds nothing else. A list has commas, or holds lists.</summary>
    private static bool AddLists(string text, int start, int end, List<FormulaRow> rows, int depth = 0)
    {
        const int MaxDepth = 2;
        List<FormulaRow> found = [];
        for (int at = start; at < end; at++)
        {
            if (char.IsWhiteSpace(text[at]) || text[at] is ',' or ';')
            {
                continue;
            }

            int close = Closing(text, at);
            if (close < 0 || close >= end)
            {
                return false;
            }

            if (depth == MaxDepth || !AddLists(text, at + 1, close, found, depth + 1))
            {
                List<string> fields = SplitOutsideBrackets(text[(at + 1)..close], c => c == ',');
                if (fields.Count < 2)
                {
                    return false;
                }

                found.Add(new(text.AsSpan(0, at).Count('\n') + 1, fields));
            }

            at = close;
        }

        rows.AddRange(found);
        return found.Count > 0;
    }

    /// <summary>The place of the bracket that closes the one at a place; −1 if there is none.</summary>
    private static int Closing(string text, int open)
    {
        for (int at = open, depth = 0; at < text.Length && Nesting(text[open]) > 0; at++)
        {
            if ((depth += Nesting(text[at])) == 0)
            {
                return at;
            }
        }

        return -1;
    }

    private static int Nesting(char c) => c is '(' or '[' or '{' ? 1 : c is ')' or ']' or '}' ? -1 : 0;

    /// <summary>Semicolons, commas or else spaces separate. In <c>1 + h</c> the sign joins, and in <c>1 -h</c> it starts a field.</summary>
    private static List<string> Fields(string line)
    {
        line = line.Trim().TrimEnd(',', ';');
        foreach (char separator in ";,")
        {
            if (SplitOutsideBrackets(line, c => c == separator) is { Count: > 1 } separated)
            {
                return separated;
            }
        }

        List<string> fields = [];
        foreach (string word in SplitOutsideBrackets(line, char.IsWhiteSpace).Where(word => word.Length > 0))
        {
            bool joins = fields.Count > 0 && (word is "+" or "-" or "−" || "*/^".Contains(word[0]) || "+-−*/^".Contains(fields[^1][^1]));
            if (joins)
            {
                fields[^1] += $" {word}";
            }
            else
            {
                fields.Add(word);
            }
        }

        return fields;
    }

    private static List<string> SplitOutsideBrackets(string text, Func<char, bool> separates)
    {
        List<string> parts = [];
        int start = 0;
        for (int at = 0, depth = 0; at <= text.Length; at++)
        {
            depth += at < text.Length ? Nesting(text[at]) : 0;
            if (at == text.Length || (depth == 0 && separates(text[at])))
            {
                parts.Add(text[start..at].Trim().Trim('"'));
                start = at + 1;
            }
        }

        return parts;
    }

    [GeneratedRegex("#.*")]
    private static partial Regex Comment();
}
