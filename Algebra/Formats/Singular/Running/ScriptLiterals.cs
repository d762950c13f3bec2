using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>
/// Gives values to numbers, and to short monomials such as <c>2x2yz3</c>, in which every variable has one letter.
/// </summary>
internal sealed class ScriptLiterals(ScriptScope scope)
{
    /// <summary>
    /// The small exponents, which long polynomials repeat very often. They have no place, so they can be shared.
    /// </summary>
    private readonly Expression.Number?[] exponents = new Expression.Number?[1024];

    /// <summary>The factors of all short monomials so far, which count as tokens.</summary>
    private int factorCount;

    public Expression.Number Exponent(BigInteger value) =>
        value.Sign >= 0 && value < exponents.Length ? exponents[(int)value] ??= new(value) : new(value);

    public SingularValue Number(Token token)
    {
        // The slash comes just before the digits in ASCII.
        int letter = token.Text.AsSpan().IndexOfAnyExceptInRange('/', '9');
        Token number = letter < 0 ? token : token with { Text = token.Text[..letter] };
        int slash = number.Text.IndexOf('/');
        if (slash >= 0 && !number.Text.AsSpan(slash + 1).ContainsAnyExcept('0'))
        {
            throw token.Place.Fault("division by zero");
        }

        Rational value = number.Value();
        if (letter < 0 && slash < 0)
        {
            return new Integer(value.Numerator, isLong: value.Numerator > int.MaxValue);
        }

        return ShortMonomial(token, value, number.Text.Length, scope.CurrentRing(token.Place).Value)
            ?? throw token.Place.Fault($"{token.Quoted} is no short monomial, whose variables have one letter each; write * after the number");
    }

    /// <summary>
    /// Reads the letters and exponents of a token from some position on; null if a letter is no variable.
    /// </summary>
    public Poly? ShortMonomial(Token token, Rational coefficient, int at, PolynomialRing ring)
    {
        string text = token.Text;
        List<Expression> factors = [new Expression.Number(coefficient) { Place = token.Place }];
        while (at < text.Length)
        {
            int index = ring.IndexOf(text[at++].ToString());
            if (index < 0)
            {
                return null;
            }

            int start = at;
            while (at < text.Length && char.IsAsciiDigit(text[at]))
            {
                at++;
            }

            Expression factor = new Expression.Variable(ring.Variables[index]) { Place = token.Place };
            if (at > start)
            {
                Rational exponent = (token with { Text = text[start..at] }).Value();
                factor = new Expression.Power(factor, Exponent(exponent.Numerator)) { Place = token.Place };
            }

            factors.Add(factor);
            InputLimits.RequireTokens(++factorCount, token.Place);
        }

        return new(factors is [var only] ? only : new Expression.Product([.. factors]) { Place = token.Place });
    }
}
