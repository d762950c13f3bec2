namespace Radii.Algebra;

/// <summary>
/// Looks over a text that has been parsed for what is well formed, but was probably meant otherwise. It changes no
/// reading. It runs before expansion, so that its warnings also explain a fault that comes later.
/// </summary>
internal static class DoubtfulReadings
{
    /// <summary>Warns of each doubt.</summary>
    /// <param name="tokens">The tokens that were parsed.</param>
    /// <param name="statements">The polynomials among them.</param>
    /// <param name="dialect">Their rules.</param>
    /// <param name="options">The receiver of warnings, and the variables: a name that is listed there is not in doubt.</param>
    /// <param name="isList">Whether the text could have held several polynomials.</param>
    public static void Report(List<Token> tokens, List<Statement> statements, Dialect dialect, ReadOptions options, bool isList)
    {
        if (options.Warn is not { } warn)
        {
            return;
        }

        if (options.Variables is null || options.AllowsSymbols)
        {
            NameUses names = NameUses.Of(tokens, statements, dialect);
            if (options.Variables is null)
            {
                PolynomialNames.Report(tokens, statements, names, isList, warn);
            }

            DoubtfulNames.Report(tokens, names, dialect, isList, options, warn);
        }

        DoubtfulJoins.Report(tokens, statements, warn);
    }
}
