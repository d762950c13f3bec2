using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Radii.Cli;

/// <summary>
/// Shows the first few warnings of each kind, so that one which comes on every line of an input hides no other.
/// Warnings are of one kind if they differ only in numbers and in what they quote.
/// </summary>
internal sealed partial class WarningFilter(Action<string> say)
{
    private const int MostOfAKind = 5;

    private readonly ConcurrentDictionary<string, int> counts = [];

    public void Show(string message)
    {
        int count = counts.AddOrUpdate(Particulars().Replace(message, ""), 1, (_, before) => before + 1);
        if (count <= MostOfAKind)
        {
            say($"warning: {message}");
        }
        else if (count == MostOfAKind + 1)
        {
            say($"further warnings like this one are not shown: {message}");
        }
    }

    /// <summary>Numbers, and quotations. An apostrophe after a letter, as in "Singular's", opens none.</summary>
    [GeneratedRegex(@"\B'[^']*'|[0-9]+")]
    private static partial Regex Particulars();
}
