namespace Radii.Algebra;

public sealed partial class Polynomial<T> :
    IAdditionOperators<Polynomial<T>, Polynomial<T>, Polynomial<T>>,
    ISubtractionOperators<Polynomial<T>, Polynomial<T>, Polynomial<T>>,
    IUnaryNegationOperators<Polynomial<T>, Polynomial<T>>,
    IMultiplyOperators<Polynomial<T>, Polynomial<T>, Polynomial<T>>
{
    /// <summary>Negates.</summary>
    public static Polynomial<T> operator -(Polynomial<T> value) => value.Ring.Zero - value;

    /// <summary>Adds polynomials of one ring.</summary>
    public static Polynomial<T> operator +(Polynomial<T> left, Polynomial<T> right) => BothOverPrimeField(left, right)
        ? new(left.Ring, left.Shape + right.Shape)
        : new(left.Ring, left.ToTermList() + right.ToTermList());

    /// <summary>Subtracts polynomials of one ring.</summary>
    public static Polynomial<T> operator -(Polynomial<T> left, Polynomial<T> right) => BothOverPrimeField(left, right)
        ? new(left.Ring, left.Shape - right.Shape)
        : new(left.Ring, left.ToTermList() - right.ToTermList());

    /// <summary>Multiplies polynomials of one ring.</summary>
    public static Polynomial<T> operator *(Polynomial<T> left, Polynomial<T> right) =>
        left.Multiply(right, CancellationToken.None);

    /// <summary>Divides exactly.</summary>
    /// <exception cref="ArithmeticException">The division leaves a remainder.</exception>
    public static Polynomial<T> operator /(Polynomial<T> left, Polynomial<T> right) =>
        left.TryDivide(right) ?? throw new ArithmeticException("The division leaves a remainder.");

    /// <summary>Adds a constant.</summary>
    public static Polynomial<T> operator +(Polynomial<T> left, T right) => left + left.Ring.Constant(right);

    /// <summary>Adds to a constant.</summary>
    public static Polynomial<T> operator +(T left, Polynomial<T> right) => right.Ring.Constant(left) + right;

    /// <summary>Subtracts a constant.</summary>
    public static Polynomial<T> operator -(Polynomial<T> left, T right) => left - left.Ring.Constant(right);

    /// <summary>Subtracts from a constant.</summary>
    public static Polynomial<T> operator -(T left, Polynomial<T> right) => right.Ring.Constant(left) - right;

    /// <summary>Multiplies by a constant.</summary>
    public static Polynomial<T> operator *(Polynomial<T> left, T right)
    {
        Field<T> field = left.Ring.Field;
        return field.AsRational(field.Require(right)) switch
        {
            { IsZero: true } => left.Ring.Zero,
            { IsOne: true } => left,
            { } factor when left.IsOverPrimeField => new(left.Ring, left.Shape * factor),
            _ => new(left.Ring, left.ToTermList().Scaled(right)),
        };
    }

    /// <summary>Multiplies a constant.</summary>
    public static Polynomial<T> operator *(T left, Polynomial<T> right) => right * left;

    /// <summary>Divides by a non-zero constant.</summary>
    public static Polynomial<T> operator /(Polynomial<T> left, T right) => left * (left.Ring.Field.One / right);

    /// <summary>Adds a fraction.</summary>
    public static Polynomial<T> operator +(Polynomial<T> left, Rational right) =>
        left + left.Ring.Field.FromRational(right);

    /// <summary>Adds to a fraction.</summary>
    public static Polynomial<T> operator +(Rational left, Polynomial<T> right) =>
        right.Ring.Field.FromRational(left) + right;

    /// <summary>Subtracts a fraction.</summary>
    public static Polynomial<T> operator -(Polynomial<T> left, Rational right) =>
        left - left.Ring.Field.FromRational(right);

    /// <summary>Subtracts from a fraction.</summary>
    public static Polynomial<T> operator -(Rational left, Polynomial<T> right) =>
        right.Ring.Field.FromRational(left) - right;

    /// <summary>Multiplies by a fraction.</summary>
    public static Polynomial<T> operator *(Polynomial<T> left, Rational right) =>
        left * left.Ring.Field.FromRational(right);

    /// <summary>Multiplies a fraction.</summary>
    public static Polynomial<T> operator *(Rational left, Polynomial<T> right) =>
        right.Ring.Field.FromRational(left) * right;

    /// <summary>Divides by a non-zero fraction.</summary>
    public static Polynomial<T> operator /(Polynomial<T> left, Rational right) =>
        left / left.Ring.Field.FromRational(right);

    /// <summary>Multiplies, and can be cancelled.</summary>
    public Polynomial<T> Multiply(Polynomial<T> other, CancellationToken cancellationToken)
    {
        if (BothOverPrimeField(this, other))
        {
            return new(Ring, Shape.Multiply(other.Shape, cancellationToken));
        }

        (Polynomial<T> shorter, Polynomial<T> longer) = TermCount <= other.TermCount ? (this, other) : (other, this);
        if (shorter.IsConstant)
        {
            return longer * shorter.LeadingCoefficient;
        }

        TermList<T> terms = longer.ToTermList();
        return new(Ring, Pairwise.Sum(shorter.TermCount, term =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return terms.Shifted(shorter.Exponents(term)).Scaled(shorter.Coefficient(term));
        }));
    }

    /// <summary>A non-negative power.</summary>
    public Polynomial<T> Pow(int exponent, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (IsOverPrimeField || TermCount == 1)
        {
            var shape = new Polynomial<T>(Ring, Shape.Pow(exponent, cancellationToken));
            return IsOverPrimeField ? shape : shape * Ring.Field.Pow(LeadingCoefficient, exponent);
        }

        Polynomial<T> power = Ring.One;
        for (int i = 0; i < exponent; i++)
        {
            power = power.Multiply(this, cancellationToken);
        }

        return power;
    }

    /// <summary>The exact quotient, or null if the division leaves a remainder.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public Polynomial<T>? TryDivide(Polynomial<T> divisor, CancellationToken cancellationToken = default) =>
        Divide(divisor, exact: true, cancellationToken)?.Quotient;

    /// <summary>The quotient, and a remainder of which the divisor's leading monomial divides no term.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public (Polynomial<T> Quotient, Polynomial<T> Remainder) DivRem(
        Polynomial<T> divisor, CancellationToken cancellationToken = default) =>
        Divide(divisor, exact: false, cancellationToken)!.Value;

    /// <summary>
    /// Whether the tuned arithmetic of <see cref="Polynomial"/> serves for two polynomials, which must be of one ring.
    /// </summary>
    private static bool BothOverPrimeField(Polynomial<T> left, Polynomial<T> right)
    {
        left.Ring.RequireSame(right.Ring);
        return left.IsOverPrimeField && right.IsOverPrimeField;
    }

    private (Polynomial<T> Quotient, Polynomial<T> Remainder)? Divide(
        Polynomial<T> divisor, bool exact, CancellationToken token)
    {
        bool overPrimeField = BothOverPrimeField(this, divisor);
        if (divisor is { IsConstant: true, IsZero: false })
        {
            return (this / divisor.LeadingCoefficient, Ring.Zero);
        }

        if (overPrimeField)
        {
            return Division.Divide(Shape.TermList, divisor.Shape.TermList, Rational.One, exact, token) is { } plain
                ? (Wrap(plain.Quotient), Wrap(plain.Remainder))
                : null;
        }

        return Division.Divide(ToTermList(), divisor.ToTermList(), Ring.Field.One, exact, token) is { } general
            ? (new(Ring, general.Quotient), new(Ring, general.Remainder))
            : null;
    }
}
