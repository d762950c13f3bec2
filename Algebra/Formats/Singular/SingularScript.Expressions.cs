using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <content>
/// Expressions, with Singular's rules: powers group from the left, and a quotient of integers or by a monomial drops its
/// remainder. Polynomial arithmetic builds an <see cref="Expression"/>, so that a long sum is expanded in one pass.
/// </content>
internal sealed partial class SingularScript
{
    private static List<SingularValue> Items(SingularValue value) => value is Sequence sequence ? sequence.Items : [value];

    private static Poly Known(Polynomial value, Place place) => new(new Expression.Expanded(value) { Place = place });

    private static int SmallInteger(SingularValue value, Place place, int least) => value switch
    {
        Integer { Value: var whole } when whole > int.MaxValue || whole < int.MinValue => throw place.Limit("an index, size or weight is beyond the limit of 2^31"),
        Integer { Value: var whole } => whole >= least ? (int)whole : throw place.Fault($"an integer of at least {least} is needed here"),
        _ => throw Misfit(value, "an integer", place),
    };

    private static InputException Misfit(SingularValue value, string needed, Place place) => place.Fault(value switch
    {
        Printable printable => $"computing with {printable.Source} is not supported; it can only be printed",
        _ => $"{needed} is needed here, not {value switch { Poly => "a polynomial or fraction", IdealValue => "an ideal", Matrix => "a matrix", Procedure => "a procedure", Ring => "a ring", Integer => "an integer", _ => "a list" }}",
    });

    /// <summary>Expressions separated by commas, with ranges spread out.</summary>
    private List<SingularValue> Values()
    {
        var values = new List<SingularValue>();
        do
        {
            Place place = Current.Place;
            List<SingularValue> items = Items(Condition());
            expansion.ReserveBytes(items.Count > 1 ? items.Count * 16.0 : 0, place);
            values.AddRange(items);
        }
        while (Accept(","));
        return values;
    }

    /// <summary>The values after an opening bracket, and its closing one.</summary>
    private List<SingularValue> Arguments(string close = ")")
    {
        Enter();
        List<SingularValue> values = Current.Text == close ? [] : Values();
        Leave();
        Expect(close);
        return values;
    }

    /// <summary>One value or range after an opening bracket, and the closing one if it is given.</summary>
    private SingularValue Enclosed(string? close)
    {
        Enter();
        SingularValue value = Condition();
        Leave();
        if (close is not null)
        {
            Expect(close);
        }

        return value;
    }

    private SingularValue Range()
    {
        SingularValue first = Sum();
        Place place = Current.Place;
        if (!Accept(".."))
        {
            return first;
        }

        long from = SmallInteger(first, place, int.MinValue), to = SmallInteger(Sum(), place, int.MinValue), count = Math.Abs(to - from) + 1;
        if (count > InputLimits.Variables)
        {
            throw place.Limit($"a range of {InputLimits.Grouped(count)} indices is longer than the limit of {InputLimits.Grouped(InputLimits.Variables)}");
        }

        expansion.ReserveBytes(count * 256.0, place);
        return new Sequence([.. Enumerable.Range(0, (int)count).Select(i => new Integer(to < from ? from - i : from + i))]);
    }

    private SingularValue Sum()
    {
        SingularValue value = Term();
        List<Expression>? terms = null;
        while (Current.Sign is '+' or '-')
        {
            Token sign = Current;
            SingularValue term = Term();
            if (value is Poly or Integer && term is Poly or Integer && (value is Poly || term is Poly))
            {
                (terms ??= [Scalar(value, sign.Place)]).Add(Scalar(term, sign.Place));
                value = value as Poly ?? term;
                continue;
            }

            value = (Close(value, terms), term) switch
            {
                (Integer left, Integer right) => new Integer(left.Value + right.Value, left.IsLong || right.IsLong),
                (Printable left, _) => left,
                (_, Printable right) => right,
                (var left, _) when left is Matrix || term is Matrix => MatrixSum(left, term, sign.Place),
                (var left, _) when sign.Sign == '+' && (left is IdealValue || term is IdealValue) => NewIdeal([left, term], sign.Place, keepZeros: false),
                (var left, _) => throw Misfit(left is Poly or Integer ? term : left, "a polynomial", sign.Place),
            };
            terms = null;
        }

        return Close(value, terms);

        static SingularValue Close(SingularValue value, List<Expression>? terms) => terms is null ? value : new Poly(new Expression.Sum([.. terms]) { Place = terms[0].Place });
    }

    private SingularValue Term()
    {
        Place place = Current.Place;
        bool negative = Signs();
        SingularValue value = Power();
        List<Expression>? factors = null;
        while (Current is { Sign: '*' or '/' or '%' } or { Kind: TokenKind.Name, Text: "div" or "mod" })
        {
            Token sign = Take();
            SingularValue factor = Signs() ? Negated(Power(), sign.Place) : Power();
            bool scalars = value is Poly or Integer && factor is Poly or Integer, integers = value is Integer && factor is Integer;
            if (scalars && !integers && (sign.Sign == '*' || (sign.Sign == '/' && factor is Integer or Poly { Expression: Expression.Number })))
            {
                Expression next = Scalar(factor, sign.Place);
                (factors ??= [Scalar(value, place)]).Add(sign.Sign == '*' ? next : new Expression.Reciprocal(next) { Place = sign.Place });
                value = value as Poly ?? factor;
                continue;
            }

            value = (Close(value, factors), factor) switch
            {
                (Integer left, Integer right) => Combine(left, sign, right),
                (Printable left, _) => left,
                (_, Printable right) => right,
                (var left, _) when sign.Sign == '*' && (left is Matrix || factor is Matrix) => MatrixProduct(left, factor, sign.Place),
                (var left, _) when sign.Sign == '*' => Product(left, factor, sign.Place),
                (var left, _) when sign.Sign == '/' => Known(Quotient(Expand(left, place), Expand(factor, sign.Place), sign.Place), sign.Place),
                _ => throw sign.Place.Fault($"Singular's {sign.Quoted} is supported only for integers"),
            };
            factors = null;
        }

        return negative ? Negated(Close(value, factors), place) : Close(value, factors);

        static SingularValue Close(SingularValue value, List<Expression>? factors) =>
            factors is null ? value : new Poly(new Expression.Product([.. factors]) { Place = factors[0].Place });
    }

    private SingularValue Negated(SingularValue value, Place place) => value switch
    {
        Integer integer => new Integer(-integer.Value, integer.IsLong),
        Printable => value,
        Matrix => MatrixProduct(value, new Integer(-1), place),
        _ => new Poly(new Expression.Negation(Scalar(value, place)) { Place = place }),
    };

    private SingularValue Combine(Integer left, Token sign, Integer right)
    {
        bool isLong = left.IsLong || right.IsLong;
        if (sign.Sign == '*')
        {
            return Checked(expansion.Multiply(left.Value, right.Value, sign.Place).Numerator, isLong, sign.Place);
        }

        BigInteger quotient = BigInteger.DivRem(left.Value, right.Value.IsZero ? throw sign.Place.Fault("division by zero") : right.Value, out BigInteger remainder);
        if (sign.Sign == '/' && isLong && ring is not null)
        {
            return new Poly(new Expression.Number(new(left.Value, right.Value)) { Place = sign.Place });
        }

        if (remainder.Sign < 0)
        {
            throw sign.Place.Fault($"{sign.Quoted} of a negative integer is not supported when it leaves a remainder");
        }

        if (sign.Sign == '/' && !remainder.IsZero)
        {
            warn?.Invoke(sign.Place.Describe("as in Singular, this quotient of integers drops its remainder; a fraction is written without blanks, or with number(...)"));
        }

        return new Integer(sign.Text is "/" or "div" ? quotient : remainder, isLong);
    }

    private Integer Checked(BigInteger value, bool isLong, Place place)
    {
        if (!isLong && BigInteger.Abs(value) > int.MaxValue)
        {
            warn?.Invoke(place.Describe("this integer is read exactly, but may overflow in Singular"));
        }

        return new(value, isLong);
    }

    private Polynomial Quotient(Polynomial dividend, Polynomial divisor, Place place)
    {
        if (divisor.TermCount != 1)
        {
            throw place.Fault(divisor.IsZero ? "division by zero" : "division by a polynomial of several terms is not supported");
        }

        var kept = new PolynomialBuilder(dividend.Ring);
        for (int term = 0; term < dividend.TermCount; term++)
        {
            if (Division.Divides(divisor.Exponents(0), dividend.Exponents(term)))
            {
                kept.Add(dividend.Coefficient(term), dividend.Exponents(term));
            }
        }

        if (kept.Count < dividend.TermCount)
        {
            warn?.Invoke(place.Describe("as in Singular, this quotient of polynomials drops its remainder"));
        }

        return kept.Build() / divisor;
    }

    private SingularValue Power()
    {
        SingularValue value = Element();
        int powers = 0;
        for (Place place = Current.Place; Accept("^") || Accept("**"); place = Current.Place, powers++)
        {
            Enter();
            BigInteger exponent = (Signs() ? Negated(Element(), place) : Element()) switch
            {
                Integer integer => integer.Value,
                Poly => throw place.Fault("an exponent must be an integer; Singular reads x^3/2 as x^(3/2) and x^2y as x^(2y), so write (x^3)/2 or x^2*y"),
                var other => throw Misfit(other, "an integer", place),
            };
            value = value switch
            {
                Integer or IdealValue when exponent.Sign < 0 => throw place.Fault("a negative power needs a number, as in number(2)^-1"),
                Integer integer => Checked(expansion.Power(integer.Value, exponent, 0, place).Numerator, integer.IsLong, place),
                IdealValue ideal => IdealPower(ideal, Expansion.Exponent(exponent, place), place),
                _ => new Poly(new Expression.Power(Scalar(value, place), new Expression.Number(exponent)) { Place = place }),
            };
        }

        for (; powers > 0; powers--)
        {
            Leave();
        }

        return value;
    }

    /// <summary>An atom, with any index in square brackets.</summary>
    private SingularValue Element()
    {
        SingularValue value = Atom();
        for (Place place = Current.Place; Accept("["); place = Current.Place)
        {
            value = Pick(value, Arguments("]"), place);
        }

        return value;
    }

    private static SingularValue Pick(SingularValue whole, List<SingularValue> indices, Place place) => (whole, indices) switch
    {
        _ when indices.Find(index => index is Printable) is { } unknown => unknown,
        (Matrix matrix, _) => Known(matrix.Entries[EntryIndex(matrix, indices, place)], place),
        (_, []) => throw place.Fault("these brackets are empty"),
        (_, [var index]) => Pick(whole, SmallInteger(index, place, least: 1), place),
        _ => new Sequence(indices.ConvertAll(index => Pick(whole, SmallInteger(index, place, least: 1), place))),
    };

    private static SingularValue Pick(SingularValue whole, int index, Place place) => whole switch
    {
        Printable => whole,
        IdealValue { IsOpaque: true } => IdealValue.OpaqueElements,
        IdealValue { Generators.Polynomials: var generators } when index <= generators.Count => Known(generators[index - 1], place),
        Sequence sequence when index <= sequence.Items.Count => sequence.Items[index - 1],
        IdealValue or Sequence => throw place.Fault($"the index {index} is out of range"),
        _ => throw place.Fault("an index in square brackets is supported only for an ideal, matrix or intvec"),
    };

    private SingularValue Not(Place place)
    {
        Enter();
        SingularValue operand = Power();
        Leave();
        return operand is Printable ? operand : new Integer(Truth(operand, place) ? 0 : 1);
    }

    private SingularValue Atom()
    {
        Token token = Current;
        if (token.Kind == TokenKind.End || token.Sign is ';' or ',' or ')' or ']' or '*' or '/' or '^')
        {
            throw Expected("a number, a name or '('");
        }

        Take();
        return token.Kind switch
        {
            TokenKind.String => new Printable("a string"),
            TokenKind.Number => Literal(token),
            _ when token.Text is "!" or "not" => Not(token.Place),
            TokenKind.Name => Named(token),
            _ when token.Sign == '(' => Arguments() is var values && values is [var only] ? only : values.Count > 0 ? new Sequence(values) : throw token.Place.Fault("these brackets are empty"),
            _ => throw Unsupported(token),
        };
    }

    private SingularValue Named(Token name)
    {
        if (Current.Sign == '(' && Find(name.Text)?.Value is Procedure procedure)
        {
            return Invoke(name, procedure);
        }

        if (Current.Sign == '(' && Call(name) is { } result)
        {
            return result;
        }

        if (Current.Sign != '(')
        {
            return Lookup(name.Text, name.Place) ?? name.Text switch
            {
                "basering" => CurrentRing(name.Place),
                "timer" or "rtimer" or "newline" => new Printable(name.Quoted),
                _ when SingularWords.IsReserved(name.Text) => throw Unsupported(name),
                _ => ShortMonomial(name, 1, name.Text),
            };
        }

        if (!indexedStems.Contains(name.Text))
        {
            throw Lookup(name.Text, name.Place) is null ? Unsupported(name) : Current.Place.Fault($"Singular needs * between {name.Quoted} and the bracket");
        }

        List<SingularValue> values = Indexed(name).ConvertAll(full => Lookup(full, name.Place) ?? throw name.Place.Fault($"'{full}' is not declared"));
        return values is [var only] ? only : new Sequence(values);
    }

    /// <summary>Declared names hide variables.</summary>
    private SingularValue? Lookup(string name, Place place)
    {
        if (Find(name) is not { } binding)
        {
            return ring?.Value.IndexOf(name) >= 0 ? new Poly(new Expression.Variable(name) { Place = place }) : null;
        }

        binding.WasRead = true;
        return binding.Value is Poly poly ? new Poly(poly.Expression with { Place = place }) : binding.Value;
    }

    private SingularValue Literal(Token token)
    {
        // The slash comes just before the digits in ASCII.
        int length = token.Text.AsSpan().IndexOfAnyExceptInRange('/', '9') is >= 0 and int letter ? letter : token.Text.Length;
        string number = token.Text[..length];
        int slash = number.IndexOf('/');
        if (slash >= 0 && !number.AsSpan(slash + 1).ContainsAnyExcept('0'))
        {
            throw token.Place.Fault("division by zero");
        }

        Rational value = (token with { Text = number }).Value();
        return length < token.Text.Length || slash >= 0 ? ShortMonomial(token, value, token.Text[length..]) : new Integer(value.Numerator, value.Numerator > int.MaxValue);
    }

    /// <summary>Reads letters and exponents such as <c>x2yz3</c>, in which every variable has one letter.</summary>
    private Poly ShortMonomial(Token token, Rational coefficient, string powers)
    {
        PolynomialRing variables = (ring ?? (token.Kind == TokenKind.Name ? throw token.Place.Fault($"{token.Quoted} is not declared") : CurrentRing(token.Place))).Value;
        List<Expression> factors = [new Expression.Number(coefficient) { Place = token.Place }];
        for (int at = 0; at < powers.Length;)
        {
            string letter = powers[at++].ToString();
            if (variables.IndexOf(letter) < 0)
            {
                throw token.Kind == TokenKind.Number ? token.Place.Fault($"{token.Quoted} is no short monomial, whose variables have one letter each; write * after the number")
                    : Current.Kind == TokenKind.Name ? Unsupported(token)
                    : token.Place.Fault($"{token.Quoted} is not declared");
            }

            int start = at;
            while (at < powers.Length && char.IsAsciiDigit(powers[at]))
            {
                at++;
            }

            var variable = new Expression.Variable(letter) { Place = token.Place };
            factors.Add(at == start ? variable : new Expression.Power(variable, new Expression.Number((token with { Text = powers[start..at] }).Value())) { Place = token.Place });
            InputLimits.RequireTokens(++shortFactors, token.Place);
        }

        return new(factors is [var only] ? only : new Expression.Product([.. factors]) { Place = token.Place });
    }

    private Expression Scalar(SingularValue value, Place place)
    {
        CurrentRing(place);
        return value switch
        {
            Poly poly => poly.Expression,
            Integer integer => new Expression.Number(integer.Value) { Place = place },
            _ => throw Misfit(value, "a polynomial", place),
        };
    }

    private Polynomial Charged(Polynomial polynomial, Place place)
    {
        expansion.Reserve(polynomial, place);
        return polynomial;
    }

    private Polynomial Expand(SingularValue value, Place place) => CurrentRing(place).Evaluator.Evaluate(Scalar(value, place));
}
