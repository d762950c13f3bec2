using System.Text.RegularExpressions;

namespace Radii.Algebra;

/// <summary>Where the unknowns are listed, decides whether another name is one parameter or a product such as <c>ax</c>.</summary>
/// <param name="unknowns">The listed names.</param>
/// <param name="names">All names of the text.</param>
/// <param name="hasProductSign">Whether the text writes any product with a sign.</param>
internal sealed partial class ParameterNames(HashSet<string> unknowns, HashSet<string> names, bool hasProductSign)
{
    /// <summary>A longer run of letters is a word, unless all its letters are names of the text.</summary>
    private const int LongestGuess = 3;

    /// <summary>The factors of the name, or null if it is a parameter. A guess is told to <paramref name="warn"/>.</summary>
    public List<string>? Split(Token name, Action<string>? warn)
    {
        List<string> parts = [.. Letter().Matches(name.Text).Select(match => match.Value)];
        if (parts.Count < 2 || parts.Sum(part => part.Length) < name.Text.Length || SafeNames.IsGreekName(name.Text.ToLowerInvariant().TrimEnd("_0123456789".ToCharArray())))
        {
            return null;
        }

        bool looksLikeProduct = parts.TrueForAll(names.Contains) || (parts.Count <= LongestGuess && parts.Exists(unknowns.Contains));
        if (looksLikeProduct && !hasProductSign)
        {
            warn?.Invoke(name.Place.Describe($"{name.Quoted} is read as {string.Join('*', parts)}; to make it one parameter, write the text's products with *"));
            return parts;
        }

        if (looksLikeProduct || (!hasProductSign && parts.Count <= LongestGuess))
        {
            warn?.Invoke(name.Place.Describe($"{name.Quoted} is read as one parameter; for a product, write {string.Join('*', parts)}"));
        }

        return null;
    }

    [GeneratedRegex(@"\p{L}(_?[0-9]+)?")]
    private static partial Regex Letter();
}
