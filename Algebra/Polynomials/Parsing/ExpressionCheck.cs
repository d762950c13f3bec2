namespace Radii.Algebra;

/// <summary>Checks the text of an expression as <see cref="Simplifier"/> and <see cref="Radical"/> read it, with <c>i</c> as the imaginary unit.</summary>
public static class ExpressionCheck
{
    /// <summary>Reads an expression without evaluating it, and tells of each reading that may not be what the writer meant.</summary>
    /// <param name="text">The expression.</param>
    /// <param name="warn">Is told, for example, of <c>pi</c> taken for a variable or <c>xy</c> for a product.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InputException">The text is malformed.</exception>
    /// <exception cref="LimitException">The text is too large.</exception>
    public static void Run(string text, Action<string> warn, CancellationToken cancellationToken) =>
        ExpressionParser.Parse(text, Dialect.Complex, new ReadOptions { Warn = warn, CancellationToken = cancellationToken });
}
