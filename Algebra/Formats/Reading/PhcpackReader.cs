namespace Radii.Algebra;

/// <summary>
/// Reads PHCpack's format: the number of polynomials, that of the variables if it differs, and the polynomials, each
/// ended by a semicolon. What follows them is free text, such as the solutions that phc appends.
/// </summary>
internal static class PhcpackReader
{
    public static EquationSystem Read(string text, ReadOptions options)
    {
        int ended = 0;
        List<Token> tokens = Lexer.Scan(text, Dialect.Phcpack, options, read => read is [var first, .., { Sign: ';' }] && ++ended >= Count(first));
        Token head = tokens[0];
        int count = Count(head);
        Token? unknowns = tokens is [_, { Kind: TokenKind.Number, Gap: Gap.Space } second, { Gap: Gap.Line }, ..] ? second : null;
        tokens.RemoveRange(0, unknowns is null ? 1 : 2);

        var parser = new ExpressionParser(NameResolution.Apply(tokens, Dialect.Phcpack, options), Dialect.Phcpack);
        var polynomials = new List<Expression>();
        while (polynomials.Count < count)
        {
            polynomials.Add(parser.AtEnd ? throw parser.Current.Place.Fault($"the file ends after {polynomials.Count} of its {count} polynomials") : parser.Equation());
            parser.Expect(";");
        }

        List<string> variables = Expression.VariablesOf(polynomials);
        if (unknowns is not null && options.Variables is null && Count(unknowns) != variables.Count)
        {
            throw unknowns.Place.Fault($"{unknowns.Text} variables are announced, but the polynomials have {variables.Count}");
        }

        return InputSymbols.Expand(polynomials.ConvertAll(polynomial => new Comparison(polynomial)), options);
    }

    private static int Count(Token token) => token.Kind == TokenKind.Number && token.Value() is { IsInteger: true, Sign: > 0 } count && count <= int.MaxValue
        ? (int)count.Numerator
        : throw token.Place.Fault($"a PHCpack file starts with the number of its polynomials, not with {token.Quoted}");
}
