namespace Radii.Algebra;

/// <summary>
/// The square roots that one solution's formulas take. Each is a variable of which only the square is known, and a formula
/// is a polynomial in them.
/// </summary>
/// <param name="Ring">Under lex, with the unused variables first and each root before those in its radicand.</param>
/// <param name="Relations">The relations of the roots that are in use.</param>
/// <param name="Names">The text of each variable.</param>
/// <param name="MayWriteI">Whether the name i is free to stand for √−1.</param>
internal sealed record RootTower(
    PolynomialRing<RationalFunction> Ring, ImmutableArray<Polynomial<RationalFunction>> Relations, ImmutableArray<string> Names, bool MayWriteI)
{
    private RationalFunctionField Field => (RationalFunctionField)Ring.Field;

    /// <summary>The roots of a ring's field, with room for some more.</summary>
    public static RootTower Over(PolynomialRing<AlgebraicFunction> unknowns, int room)
    {
        var field = (AlgebraicFunctionField)unknowns.Field;
        bool isUnit = field.RootRing.IndexOf("i") >= 0 && field.Symbol("i") * field.Symbol("i") == -field.One;
        bool mayWriteI = isUnit || !(unknowns.Variables.Contains("i") || field.Symbols.Contains("i"));

        // No name of an input has a space.
        string[] names = [.. Enumerable.Range(0, room).Select(k => $"root {k}"), .. field.RootRing.Variables];
        var ring = new PolynomialRing<RationalFunction>(field.RootRing.Field, names, MonomialOrder.Lex);
        return new(ring, [.. field.Relations.Select(relation => relation.In(ring))], [.. names], mayWriteI);
    }

    public Polynomial<RationalFunction> Reduce(Polynomial<RationalFunction> value, ComputeOptions options) =>
        Ideal<RationalFunction>.Remainder(value, Relations, options);

    /// <summary>One of the two square roots of a value, with squares taken out, and the tower that holds it.</summary>
    public (RootTower Tower, Polynomial<RationalFunction> Root) Sqrt(Polynomial<RationalFunction> value, ComputeOptions options)
    {
        // n/d = n·d/d², and likewise for the constant factor.
        (Polynomial top, Polynomial bottom) = Field.ClearDenominators(Reduce(value, options), options);
        Factorization above = top.SquareFree(options), below = bottom.In(top.Ring).SquareFree(options);
        Rational unit = above.Unit * below.Unit;
        (BigInteger whole, BigInteger free) = SquareFactors.SplitThoroughly(BigInteger.Abs(unit.Numerator) * unit.Denominator);
        Polynomial outside = top.Ring.Constant(new(whole, unit.Denominator));
        Polynomial inside = top.Ring.Constant(free * unit.Sign);
        foreach ((Polynomial factor, int multiplicity) in above.Factors.Concat(below.Factors))
        {
            outside *= factor.Pow(multiplicity / 2, options.CancellationToken);
            inside *= factor.Pow(multiplicity % 2, options.CancellationToken);
        }

        Polynomial<RationalFunction> scale = Ring.From(outside) / Field.From(bottom);
        if (inside == top.Ring.One)
        {
            return (this, scale);
        }

        string name = MayWriteI && inside == -top.Ring.One ? "i" : $"sqrt({Write(inside)})";
        if (Names.IndexOf(name) is >= 0 and int known)
        {
            return (this, scale * Ring.Variable(known));
        }

        int place = Ring.Variables.Length - Relations.Length - 1;
        Polynomial<RationalFunction> root = Ring.Variable(place);
        return (this with { Relations = Relations.Add((root * root) - Ring.From(inside)), Names = Names.SetItem(place, name) }, scale * root);
    }

    /// <summary>Writes a value as one fraction with integer coefficients.</summary>
    public string Write(Polynomial<RationalFunction> value, ComputeOptions options)
    {
        (Polynomial top, Polynomial bottom) = Field.ClearDenominators(Reduce(value, options), options);
        Rational scale = Rational.CommonDenominator(top.Coefficients);
        (top, bottom) = (top * scale, bottom * scale);
        if (bottom == bottom.Ring.One)
        {
            return Write(top);
        }

        string above = top.TermCount > 1 ? $"({Write(top)})" : Write(top);
        return bottom.IsConstant || bottom.IsPowerOfVariable() ? $"{above}/{bottom}" : $"{above}/({bottom})";
    }

    /// <summary>Writes a polynomial in the roots and parameters, with the terms that have no root first.</summary>
    private string Write(Polynomial polynomial)
    {
        var ring = new PolynomialRing([.. Field.Symbols, .. Ring.Variables]);
        string[] names = [.. Field.Symbols, .. Names];
        Polynomial all = polynomial.In(ring);
        Polynomial plain = Ring.Variables.Aggregate(all, (rest, root) => rest.Substitute(root, Rational.Zero));
        string roots = (all - plain).ToString(names);
        return plain.IsZero || plain == all ? all.ToString(names)
            : roots[0] == '-' ? $"{plain} - {roots[1..]}"
            : $"{plain} + {roots}";
    }
}
