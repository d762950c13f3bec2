namespace Radii.Algebra;

/// <summary>Any field, named variables and a monomial order. Rings with equal parts are equal.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class PolynomialRing<T> : IEquatable<PolynomialRing<T>>
    where T : IFieldElement<T>
{
    /// <summary>Creates a ring.</summary>
    /// <param name="field">The field of the coefficients.</param>
    /// <param name="variables">Distinct names, largest first.</param>
    /// <param name="order">The monomial order; grevlex if null.</param>
    /// <exception cref="InputException">A name is repeated or is a symbol of the field, or the order does not fit.</exception>
    public PolynomialRing(Field<T> field, IEnumerable<string> variables, MonomialOrder? order = null)
    {
        Field = field;
        OverPrimeField = new(variables, field.Characteristic, order);
        if (field.Symbols.FirstOrDefault(name => IndexOf(name) >= 0) is { } clash)
        {
            throw new InputException($"'{clash}' cannot be a variable, because it is an element of {field}");
        }
    }

    /// <summary>The field of the coefficients.</summary>
    public Field<T> Field { get; }

    /// <summary>The ring with the same variables and order over Q or GF(p), whichever the field contains.</summary>
    public PolynomialRing OverPrimeField { get; }

    /// <summary>The names of the variables, largest first.</summary>
    public ImmutableArray<string> Variables => OverPrimeField.Variables;

    /// <summary>The order in which terms are kept.</summary>
    public MonomialOrder Order => OverPrimeField.Order;

    /// <summary>The zero polynomial.</summary>
    public Polynomial<T> Zero => new(this, OverPrimeField.Zero);

    /// <summary>The polynomial 1.</summary>
    public Polynomial<T> One => new(this, OverPrimeField.One);

    /// <summary>A constant polynomial.</summary>
    public Polynomial<T> Constant(T value) => Term(value, new int[Variables.Length]);

    /// <summary>The variable at an index, as a polynomial.</summary>
    public Polynomial<T> Variable(int index) => new(this, OverPrimeField.Variable(index));

    /// <summary>The variable of a name, as a polynomial.</summary>
    /// <exception cref="InputException">The ring has no such variable.</exception>
    public Polynomial<T> Variable(string name) => new(this, OverPrimeField.Variable(name));

    /// <summary>The polynomial of one term.</summary>
    public Polynomial<T> Term(T coefficient, params ReadOnlySpan<int> exponents) =>
        new Polynomial<T>(this, OverPrimeField.Term(1, exponents)) * coefficient;

    /// <summary>The sum of any number of polynomials of this ring.</summary>
    public Polynomial<T> Sum(IEnumerable<Polynomial<T>> summands)
    {
        Polynomial<T>[] all = [.. summands];
        Array.ForEach(all, summand => RequireSame(summand.Ring));
        return Array.TrueForAll(all, summand => summand.IsOverPrimeField)
            ? new(this, OverPrimeField.Sum(all.Select(summand => summand.Shape)))
            : Pairwise.Sum(all.Length, i => all[i]);
    }

    /// <summary>
    /// A polynomial over Q or GF(p) as one of this ring. Variables are matched by name, and those that are symbols of the
    /// field become part of the coefficients: over Q(a), the polynomial a·x + x has one term.
    /// </summary>
    /// <exception cref="InputException">A variable occurs that the ring lacks, or p divides a denominator.</exception>
    public Polynomial<T> From(Polynomial polynomial)
    {
        int[] symbols = [.. Field.Symbols.Select(polynomial.Ring.IndexOf).Where(index => index >= 0)];
        if (symbols.Length == 0 || polynomial.IsZero)
        {
            return new(this, polynomial.In(OverPrimeField));
        }

        T[] values = Array.ConvertAll(symbols, index => Field.Symbol(polynomial.Ring.Variables[index]));
        return Sum(polynomial.CoefficientsIn(symbols).Select(part =>
            new Polynomial<T>(this, part.Value.In(OverPrimeField)) * MonomialAt(values, part.Key)));
    }

    /// <summary>The index of a variable, or −1.</summary>
    public int IndexOf(string name) => OverPrimeField.IndexOf(name);

    /// <summary>The same variables and field under another order.</summary>
    public PolynomialRing<T> WithOrder(MonomialOrder order) => Order.Equals(order) ? this : new(Field, Variables, order);

    /// <inheritdoc/>
    public bool Equals(PolynomialRing<T>? other) =>
        ReferenceEquals(this, other)
        || (other is not null && Field == other.Field && OverPrimeField.Equals(other.OverPrimeField));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolynomialRing<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Field, OverPrimeField);

    /// <summary>Describes the ring, as in <c>Q(a)[x, y] (grevlex)</c>.</summary>
    public override string ToString() => $"{Field}[{string.Join(", ", Variables)}] ({Order})";

    /// <summary>The value of a monomial at a point.</summary>
    internal T MonomialAt(ReadOnlySpan<T> point, ReadOnlySpan<int> exponents)
    {
        T product = Field.One;
        for (int i = 0; i < point.Length; i++)
        {
            if (exponents[i] > 0)
            {
                product *= Field.Pow(point[i], exponents[i]);
            }
        }

        return product;
    }

    internal void RequireSame(PolynomialRing<T> other)
    {
        if (!Equals(other))
        {
            throw new ArgumentException($"The rings {this} and {other} differ; convert with Polynomial.In.");
        }
    }
}
