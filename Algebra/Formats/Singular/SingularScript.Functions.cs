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
            "degree" or "dim" or "vdim" or "mult" or "multiplicity" or "kbase" or "hilb" or "solve" => values => values is [_, ..] ? Shown(name, [Queried([values[0]], place)]) : null,
            "print" or "printf" or "string" or "typeof" or "lead" or "leadcoef" or "leadmonom" or "leadexp" or "reduce" or "NF" or "factorize" => values => Shown(name, values),
            "size" or "ncols" or "nrows" => values => (name.Text, values) switch
            {
                ("size", [IdealValue { IsOpaque: false } ideal]) => new Integer(ideal.Generators.Polynomials.Count(generator => !generator.IsZero)),
                ("ncols", [IdealValue { IsOpaque: false } ideal]) => new Integer(ideal.Generators.Polynomials.Count),
                (_, [Matrix matrix]) => new Integer(name.Text == "size" ? matrix.Entries.Count : name.Text == "ncols" ? matrix.Columns : matrix.Rows),
                ("size", [Poly poly]) when Expand(poly, place) is { IsConstant: false } p => new Integer(p.TermCount),
                ("size" or "nrows", [Integer, ..]) when values.Count > 1 || Find(Peek(-2).Text)?.Type == "intvec" => new Integer(values.Count),
                _ => Shown(name, values),
            },
            "deg" => values => values is [Poly or Integer] && IsUnweighted(place) ? new Integer(Expand(values[0], place) is { IsZero: false } p ? p.Degree : -1) : Shown(name, values),
            "homog" => values => values is [var operand, var variable] && IsUnweighted(place) && VariableIndex(variable, place) is var index
                ? Map(operand, p => Homogenized(p, index), place)
                : null,
            "maxideal" => values => values is [Integer power] ? MaximalIdeal(SmallInteger(power, place, least: 0), place) : null,
            "cyclic" => values => values is [Integer count] ? Cyclic(SmallInteger(count, place, least: 1), place) : null,
            "katsura" => values => values is [] or [Integer] ? Katsura(values is [] ? CurrentRing(place).Value.Variables.Length : SmallInteger(values[0], place, least: 1), place) : null,
            "sum" or "product" => values => values is [IdealValue or Matrix] && Entries(values[0], place).ConvertAll(p => Known(p, place).Expression) is var all
                ? new Poly(name.Text == "sum" ? new Expression.Sum([.. all]) { Place = place } : new Expression.Product([.. all]) { Place = place })
                : null,
            "matrix" => values => values is [_] ? Convert(name.Text, values, place) : null,
            "unitmat" => values => values is [Integer size] && SmallInteger(size, place, least: 1) is var n ? MatrixSum(NewMatrix(n, n, [], place), new Integer(1), place) : null,
            "transpose" => values => values is [Matrix matrix] ? Tabulate(matrix.Columns, matrix.Rows, (row, column) => matrix[column, row], place) : null,
            "det" => values => values is [Matrix matrix] && matrix.Rows == matrix.Columns && Enumerable.Range(0, matrix.Rows).ToArray() is var all ? Known(Minor(matrix, all, all, place), place) : null,
            "minor" => values => values is [Matrix matrix, Integer size] ? Minors(matrix, SmallInteger(size, place, least: 1), place) : null,
            "ideal" or "poly" or "number" or "int" or "intvec" => values => Convert(name.Text, values is [] ? [new Integer(0)] : values, place),
            "bigint" => values => Convert(name.Text, values, place) is Integer integer ? new Integer(integer.Value, isLong: true) : null,
            "simplify" => values => values is [IdealValue ideal, Integer flags] ? Simplified(ideal, SmallInteger(flags, place, least: 0), place) : null,
            "interred" => values => values is [IdealValue ideal] ? new IdealValue(ideal.Generators, isOpaque: true) : null,
            "nvars" => values => values is [Ring of] ? new Integer(of.Value.Variables.Length) : null,
            "var" => values => values is [Integer index] && CurrentRing(place).Value is var of && index.Value >= 1 && index.Value <= of.Variables.Length
                ? new Poly(new Expression.Variable(of.Variables[(int)index.Value - 1]) { Place = place })
                : null,
            "diff" => values => values is [var operand, var variable] && VariableIndex(variable, place) is var index ? Map(operand, p => p.Derivative(index), place) : null,
            "jacob" => values => values switch
            {
                [Poly poly] => NewIdeal([Jacobian(Entries(poly, place), place)], place),
                [IdealValue ideal] => Jacobian(Entries(ideal, place), place),
                _ => null,
            },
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

    private IdealValue Queried(List<SingularValue> values, Place place)
    {
        GeneratorList generators = (values[0] as IdealValue ?? NewIdeal(values, place)).Generators;
        generators.Queried = true;
        return new(generators, isOpaque: true);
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

        return (source.Names.GetValueOrDefault(Key(name.Text)) ?? source.Names.GetValueOrDefault(name.Text))?.Value switch
        {
            IdealValue ideal => Import(ideal),
            Poly poly => Known(Moved(source.Evaluator.Evaluate(poly.Expression)), function.Place),
            _ => throw name.Place.Fault($"{from.Quoted} has no polynomial or ideal {name.Quoted}"),
        };

        Polynomial Moved(Polynomial polynomial)
        {
            expansion.Reserve(polynomial.TermCount, target, function.Place);
            return polynomial.In(target);
        }

        IdealValue Import(IdealValue ideal)
        {
            // Modulo a prime, a basis over Q may generate more than the polynomials that it came from.
            if (ideal.IsOpaque && source.Value.Characteristic != target.Characteristic)
            {
                throw function.Place.Fault($"moving {IdealValue.OpaqueElements.Source} to another field is not supported");
            }

            ideal.Generators.Superseded = true;
            ideals.Add(new(target, ideal.Generators.Polynomials.ConvertAll(Moved), function.Place) { Queried = function.Text == "fglm" });
            return new(ideals[^1], ideal.IsOpaque);
        }
    }

    private int VariableIndex(SingularValue value, Place place) =>
        Expand(value, place) is { TermCount: 1, Degree: 1, LeadingCoefficient.IsOne: true } variable ? variable.Exponents(0).IndexOf(1) : throw place.Fault("a variable is needed here");

    /// <summary>The flag 2 drops zeros; 1, 4 and 8 scale generators or drop repeats. Higher flags can change the ideal, and are not read.</summary>
    private IdealValue? Simplified(IdealValue ideal, int flags, Place place)
    {
        if (flags != 2 || ideal.IsOpaque)
        {
            return flags < 16 ? new(ideal.Generators, isOpaque: true) : null;
        }

        return NewIdeal([.. Entries(ideal, place).Where(generator => !generator.IsZero).Select(generator => Known(generator, place))], place);
    }

    /// <summary>Whether Singular's degree is the total degree.</summary>
    private bool IsUnweighted(Place place) => CurrentRing(place).Value.Order.Blocks.All(block => block.Weights.IsDefaultOrEmpty);

    private static Polynomial Homogenized(Polynomial polynomial, int variable)
    {
        var sum = new PolynomialBuilder(polynomial.Ring);
        for (int term = 0, degree = polynomial.Degree; term < polynomial.TermCount; term++)
        {
            int[] exponents = polynomial.Exponents(term).ToArray();
            exponents[variable] += degree - exponents.Sum();
            sum.Add(polynomial.Coefficient(term), exponents);
        }

        return sum.Build();
    }

    /// <summary>Applies a function to a polynomial, or to each entry of an ideal or matrix.</summary>
    private SingularValue Map(SingularValue operand, Func<Polynomial, Polynomial> map, Place place)
    {
        List<Polynomial> images = Entries(operand, place).ConvertAll(entry => map(Charged(entry, place)));
        return operand switch
        {
            Matrix matrix => new Matrix(matrix.Columns, images),
            IdealValue => NewIdeal([.. images.Select(image => Known(image, place))], place),
            _ => Known(images[0], place),
        };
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
    private IdealValue NewIdeal(List<SingularValue> values, Place place, bool keepZeros = true)
    {
        PolynomialRing owner = CurrentRing(place).Value;
        var polynomials = new List<Polynomial>();
        bool isOpaque = false;
        foreach (SingularValue value in values)
        {
            if (value is IdealValue ideal)
            {
                expansion.ReserveBytes(ideal.Generators.Polynomials.Count * 16.0, place);
                polynomials.AddRange(ideal.Generators.Polynomials);
                ideal.Generators.Superseded = true;
                isOpaque |= ideal.IsOpaque;
            }
            else
            {
                polynomials.AddRange(Entries(value, place));
            }
        }

        if (!keepZeros || polynomials.Count == 0)
        {
            polynomials = [.. polynomials.Where(polynomial => !polynomial.IsZero).Distinct().DefaultIfEmpty(owner.Zero)];
        }

        expansion.ReserveBytes(128, place);
        ideals.Add(new(owner, polynomials, place));
        return new(ideals[^1], isOpaque);
    }

    private IdealValue Product(SingularValue left, SingularValue right, Place place)
    {
        IdealValue first = NewIdeal([left], place), second = NewIdeal([right], place);
        expansion.ReserveBytes(256.0 * first.Generators.Polynomials.Count * second.Generators.Polynomials.Count, place);
        List<SingularValue> products = [.. first.Generators.Polynomials.SelectMany(a => second.Generators.Polynomials.Select(b => Known(expansion.Multiply(a, b, place), place)))];
        return new(NewIdeal(products, place, keepZeros: false).Generators, first.IsOpaque || second.IsOpaque);
    }

    private IdealValue IdealPower(IdealValue ideal, int exponent, Place place)
    {
        IdealValue power = NewIdeal([new Integer(1)], place);
        expansion.ReserveBytes(exponent * 4096.0, place);
        for (int i = 0; i < exponent; i++)
        {
            power = Product(power, ideal, place);
        }

        return power;
    }
}
