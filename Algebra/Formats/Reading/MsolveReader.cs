namespace Radii.Algebra;

/// <summary>Reads msolve's format: a line of variables, the characteristic, and polynomials separated by commas.</summary>
internal static class MsolveReader
{
    public static PolynomialSystem Read(string text, ReadOptions options)
    {
        List<Token> tokens = Lexer.Scan(text, Dialect.Msolve, options);
        var header = new TokenCursor(tokens);
        var variables = new List<string>();
        var seen = new HashSet<string>();
        do
        {
            Token name = header.Current.Kind == TokenKind.Name ? header.Take() : throw header.Expected("a variable: an msolve file starts with their names, separated by commas");
            variables.Add(seen.Add(name.Text) ? name.Text : throw name.Place.Fault($"the variable {name.Quoted} is listed twice"));
        }
        while (header.Accept(",") && header.Current.Kind != TokenKind.Number);

        if (header.Current is not { Kind: TokenKind.Number, Gap: Gap.Line } field || header.Peek(1).Gap != Gap.Line)
        {
            throw header.Expected("the characteristic, alone on the line after the variables");
        }

        int characteristic = InputRing.Characteristic(field.Value(), field.Place);
        tokens.RemoveRange(0, tokens.IndexOf(field) + 1);
        var parser = new ExpressionParser(NameResolution.Apply(tokens, Dialect.Msolve, new() { Variables = variables }), Dialect.Msolve);
        var polynomials = new List<Expression>();
        do
        {
            polynomials.Add(parser.Equation());
        }
        while (parser.Accept(",") && !parser.AtEnd);

        return parser.AtEnd ? InputRing.Expand(polynomials, variables, characteristic, options.CancellationToken) : throw parser.Unexpected();
    }
}
