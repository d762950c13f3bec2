namespace Radii.Algebra;

/// <summary>A position in a list of tokens, with the count of brackets that bounds a parser's recursion.</summary>
internal class TokenCursor(List<Token> tokens)
{
    /// <summary>The index of the current token.</summary>
    public int Position { get; set; }

    /// <summary>The levels of nesting that are open.</summary>
    public int Depth { get; set; }

    public Token Current => tokens[Position];

    protected List<Token> Tokens => tokens;

    public bool AtEnd => Current.Kind == TokenKind.End;

    /// <summary>The token some places ahead, or behind; the end token beyond either end.</summary>
    public Token Peek(int ahead) => (uint)(Position + ahead) < (uint)tokens.Count ? tokens[Position + ahead] : tokens[^1];

    public Token Take() => AtEnd ? Current : tokens[Position++];

    public bool Accept(string sign)
    {
        bool found = Current.Kind == TokenKind.Sign && Current.Text == sign;
        Position += found ? 1 : 0;
        return found;
    }

    public void Expect(string sign)
    {
        if (!Accept(sign))
        {
            throw Expected($"'{sign}'");
        }
    }

    public InputException Expected(string what) => Current.Place.Fault($"expected {what}, but found {Current.Quoted}");

    /// <summary>Takes a run of signs, and says whether they make a minus.</summary>
    public bool Signs()
    {
        bool negative = false;
        while (Current.Sign is '+' or '-')
        {
            negative ^= Take().Sign == '-';
        }

        return negative;
    }

    /// <summary>Counts one more level of nesting, until <see cref="Leave"/>.</summary>
    public void Enter() => InputLimits.RequireNesting(++Depth, Current.Place);

    public void Leave() => Depth--;
}
