namespace Radii.Algebra;

/// <summary>One polynomial or equation of a text: its tokens from <paramref name="Start"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct Statement(int Start, int End)
{
    /// <summary>Whether any of its tokens passes a test.</summary>
    public bool Has(List<Token> tokens, Predicate<Token> test) => tokens.FindIndex(Start, End - Start, test) >= 0;
}
