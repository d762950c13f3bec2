namespace Radii.Algebra;

/// <summary>
/// An arithmetic expression as it was written. Sums and products are flat lists, so a parsed tree is no deeper than a
/// few times <see cref="InputLimits.Nesting"/>, and may be walked recursively.
/// </summary>
internal abstract record Expression
{
    /// <summary>Where the node stands in its text: <c>Place.Fault(cause)</c> makes the exception.</summary>
    public Place Place { get; init; }

    /// <summary>The names of the variables of some expressions, in order of appearance.</summary>
    public static List<string> VariablesOf(params IEnumerable<Expression> expressions)
    {
        var names = new List<string>();
        var seen = new HashSet<string>();
        foreach (Expression expression in expressions)
        {
            expression.Collect(names, seen);
        }

        return names;
    }

    /// <summary>The same expression under other names for the variables.</summary>
    public Expression Rename(Func<string, string> rename) => this switch
    {
        Variable node => node with { Name = rename(node.Name) },
        Sum node => node with { Terms = [.. node.Terms.Select(term => term.Rename(rename))] },
        Product node => node with { Factors = [.. node.Factors.Select(factor => factor.Rename(rename))] },
        Power node => node with { Base = node.Base.Rename(rename), Exponent = node.Exponent.Rename(rename) },
        Derivative node => node with { Operand = node.Operand.Rename(rename), By = node.By with { Name = rename(node.By.Name) } },
        Unary node => node with { Operand = node.Operand.Rename(rename) },
        _ => this,
    };

    private void Collect(List<string> names, HashSet<string> seen)
    {
        if (this is Variable variable && seen.Add(variable.Name))
        {
            names.Add(variable.Name);
        }

        ReadOnlySpan<Expression> children = this switch
        {
            Sum node => node.Terms.AsSpan(),
            Product node => node.Factors.AsSpan(),
            Power node => [node.Base, node.Exponent],
            Derivative node => [node.Operand, node.By],
            Unary node => [node.Operand],
            _ => [],
        };
        foreach (Expression child in children)
        {
            child.Collect(names, seen);
        }
    }

    /// <summary>A number. The parser gives none that is negative, and a fraction only for a decimal or a sign like ½.</summary>
    public sealed record Number(Rational Value) : Expression;

    public sealed record Variable(string Name) : Expression;

    /// <summary>A polynomial that a script has defined already. <see cref="ExpressionParser"/> gives none.</summary>
    public sealed record Expanded(Polynomial Value) : Expression;

    public sealed record ImaginaryUnit : Expression;

    /// <summary>Two or more terms; a − b has the terms a and <see cref="Negation"/>(b).</summary>
    public sealed record Sum(ImmutableArray<Expression> Terms) : Expression;

    /// <summary>Two or more factors; a / b has the factors a and <see cref="Reciprocal"/>(b).</summary>
    public sealed record Product(ImmutableArray<Expression> Factors) : Expression;

    /// <summary>A power with any exponent; cbrt(x) is read as x^(1/3).</summary>
    public sealed record Power(Expression Base, Expression Exponent) : Expression;

    public abstract record Unary(Expression Operand) : Expression;

    public sealed record Negation(Expression Operand) : Unary(Operand);

    public sealed record Reciprocal(Expression Operand) : Unary(Operand);

    public sealed record SquareRoot(Expression Operand) : Unary(Operand);

    public sealed record Derivative(Expression Operand, Variable By) : Unary(Operand);
}
