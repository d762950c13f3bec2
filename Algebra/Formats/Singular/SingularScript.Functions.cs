using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <content>The built-in functions that are read, and arithmetic on ideals.</content>
internal sealed partial class SingularScript
{
    /// <summary>Calls a function whose bracket is at hand; null, with nothing taken, if the name is none that is read.</summary>
    private SingularValue? Call(Token name)
    {
        Place place = name.Place;
        Func<List<SingularValue>, SingularValue?>? function = name.Text switch
        {
            "std" or "groebner" or "slimgb" or "stdfglm" or "stdhilb" or "modStd" or "sba" => values => values is [_] ? Queried(values, place) : null,
            "degree" or "dim" or "vdim" or "mult" or "multiplicity" or "kbase" or "hilb" => values => values is [_, ..] ? Shown(name, [Queried([values[0]], place)]) : null,
            "print" or "printf" or "string" or "typeof" or "lead" => values => Shown(name, values),
            "size" or "ncols" => values => values is [Ideal { IsBasis: false, Generators.Polynomials: var all }]
                ? new Integer(name.Text == "size" ? all.Count(generator => !generator.IsZero) : all.Count)
                : Shown(name, values),
            "ideal" or "poly" or "number" or "int" or "intvec" => values => Convert(name.Text, values is [] ? [new Integer(0)] : values, place),
            "bigint" => values => Convert(name.Text, values, place) is Integer integer ? new Integer(integer.Value, isLong: true) : null,
            "interred" => values => values is [Ideal ideal] ? new Ideal(ideal.Generators, isBasis: true) : null,
            "nvars" => values => values is [Ring of] ? new Integer(of.Value.Variables.Length) : null,
            "var" => values => values is [Integer index] && CurrentRing(place).Value is var of && index.Value >= 1 && index.Value <= of.Variables.Length
                ? new Poly(new Expression.Variable(of.Variables[(int)index.Value - 1]) { Place = place })
                : null,
            "diff" => values => values is [var operand, var variable] && VariableIndex(variable, place) is var index ? Map(operand, p => p.Derivative(index), place) : null,
            "jacob" => values => values is [Poly poly] && Expand(poly, place) is var p
                ? NewIdeal([.. p.Ring.Variables.Select(variable => Known(p.Derivative(variable), place))], place)
                : null,
            "subst" => values => values.Count >= 3 && values.Count % 2 == 1
                ? values.Skip(1).Chunk(2).Aggregate(values[0], (operand, pair) => Substitute(operand, VariableIndex(pair[0], place), Scalar(pair[1], place), place))
                : null,
            _ => null,
        };
        if (name.Text is "imap" or "fglm")
        {
            return Import(name);
        }

        return function is not null && Accept("(") ? function(Arguments()) ?? throw place.Fault($"Singular's {name.Quoted} is not supported with these arguments") : null;
    }

    private Printable Shown(Token function, List<SingularValue> values)
    {
        Printed(values, function.Place);
        return new($"the result of {function.Quoted}");
    }

    private Ideal Queried(List<SingularValue> values, Place place)
    {
        GeneratorList generators = (values[0] as Ideal ?? NewIdeal(values, place)).Generators;
        generators.Queried = true;
        return new(generators, isBasis: true);
    }

    /// <summary>Reads <c>imap(R, name)</c> or <c>fglm(R, name)</c>, which bring something from another ring by the names of its variables.</summary>
    private SingularValue Import(Token function)
    {
        Expect("(");
        Token from = Name();
        Expect(",");
        Token name = Name();
        Expect(")");
        PolynomialRing target = CurrentRing(function.Place).Value;
        Ring source = Find(from.Text)?.Value as Ring ?? throw from.Place.Fault($"{from.Quoted} is not a ring");
        if ((source.Value.Characteristic != 0 && source.Value.Characteristic != target.Characteristic) || source.Value.Variables.Any(variable => target.IndexOf(variable) < 0))
        {
            throw function.Place.Fault($"Singular's {function.Quoted} is supported only into a ring with all the variables, over the same field or from Q");
        }

        return source.Names.GetValueOrDefault(name.Text)?.Value switch
        {
            Ideal ideal => Import(ideal),
            Poly poly => Known(Moved(source.Evaluator.Evaluate(poly.Expression)), function.Place),
            _ => throw name.Place.Fault($"{from.Quoted} has no polynomial or ideal {name.Quoted}"),
        };

        Polynomial Moved(Polynomial polynomial)
        {
            expansion.Reserve(polynomial.TermCount, target, function.Place);
            return polynomial.In(target);
        }

        Ideal Import(Ideal ideal)
        {
            // Modulo a prime, a basis over Q may generate more than the polynomials that it came from.
            if (ideal.IsBasis && source.Value.Characteristic != target.Characteristic)
            {
                throw function.Place.Fault("moving a standard basis to another field is not supported");
            }

            ideal.Generators.Superseded = true;
            ideals.Add(new(target, ideal.Generators.Polynomials.ConvertAll(Moved), function.Place) { Queried = function.Text == "fglm" });
            return new(ideals[^1], ideal.IsBasis);
        }
    }

    private int VariableIndex(SingularValue value, Place place) =>
        Expand(value, place) is { TermCount: 1, Degree: 1, LeadingCoefficient.IsOne: true } variable ? variable.Exponents(0).IndexOf(1) : throw place.Fault("a variable is needed here");

    /// <summary>Applies a function to a polynomial, or to each generator of an ideal.</summary>
    private SingularValue Map(SingularValue operand, Func<Polynomial, Polynomial> map, Place place)
    {
        if (operand is not Ideal ideal)
        {
            return Known(map(Expand(operand, place)), place);
        }

        ideal.Generators.Superseded = true;
        return ideal.IsBasis
            ? throw place.Fault("computing with the elements of a standard basis is not supported")
            : NewIdeal([.. ideal.Generators.Polynomials.Select(generator => Known(map(Expand(Known(generator, place), place)), place))], place);
    }

    /// <summary>Substitutes by way of an expression, so that the expansion is charged like any other.</summary>
    private SingularValue Substitute(SingularValue operand, int variable, Expression image, Place place) => Map(operand, polynomial =>
    {
        Expression value = Known(Expand(new Poly(image), place), place).Expression;
        IEnumerable<Expression> terms = Enumerable.Range(0, polynomial.TermCount).Select(term =>
        {
            int[] rest = polynomial.Exponents(term).ToArray();
            (var power, rest[variable]) = (new Expression.Power(value, new Expression.Number(rest[variable])) { Place = place }, 0);
            return new Expression.Product([Known(polynomial.Ring.Term(polynomial.Coefficient(term), rest), place).Expression, power]) { Place = place };
        });
        return Expand(new Poly(new Expression.Sum([.. terms])), place);
    }, place);

    /// <summary>The ideal generated by polynomials and other ideals.</summary>
    private Ideal NewIdeal(List<SingularValue> values, Place place, bool keepZeros = true)
    {
        PolynomialRing owner = CurrentRing(place).Value;
        var polynomials = new List<Polynomial>();
        bool isBasis = false;
        foreach (SingularValue value in values)
        {
            if (value is Ideal ideal)
            {
                expansion.ReserveBytes(ideal.Generators.Polynomials.Count * 16.0, place);
                polynomials.AddRange(ideal.Generators.Polynomials);
                ideal.Generators.Superseded = true;
                isBasis |= ideal.IsBasis;
            }
            else
            {
                polynomials.Add(Expand(value, place));
            }
        }

        if (!keepZeros)
        {
            polynomials = [.. polynomials.Where(polynomial => !polynomial.IsZero).Distinct().DefaultIfEmpty(owner.Zero)];
        }

        ideals.Add(new(owner, polynomials, place));
        return new(ideals[^1], isBasis);
    }

    private Ideal Product(SingularValue left, SingularValue right, Place place)
    {
        Ideal first = NewIdeal([left], place), second = NewIdeal([right], place);
        expansion.ReserveBytes(256.0 * first.Generators.Polynomials.Count * second.Generators.Polynomials.Count, place);
        List<SingularValue> products = [.. first.Generators.Polynomials.SelectMany(a => second.Generators.Polynomials.Select(b => Known(expansion.Multiply(a, b, place), place)))];
        return new(NewIdeal(products, place, keepZeros: false).Generators, first.IsBasis || second.IsBasis);
    }

    private Ideal IdealPower(Ideal ideal, int exponent, Place place)
    {
        Ideal power = NewIdeal([new Integer(1)], place);
        expansion.ReserveBytes(exponent * 4096.0, place);
        for (int i = 0; i < exponent; i++)
        {
            power = Product(power, ideal, place);
        }

        return power;
    }
}
