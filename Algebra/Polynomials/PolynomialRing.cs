namespace Radii.Algebra;

/// <summary>Named variables, a coefficient field (Q or GF(p)) and a monomial order. Rings with equal parts are equal.</summary>
public sealed class PolynomialRing : IEquatable<PolynomialRing>
{
    private readonly Dictionary<string, int> indices = new(StringComparer.Ordinal);

    /// <summary>Creates a ring.</summary>
    /// <param name="variables">Distinct names, largest first.</param>
    /// <param name="characteristic">0 for Q, or a prime.</param>
    /// <param name="order">The monomial order; grevlex if null.</param>
    /// <exception cref="InputException">A name is repeated, the characteristic is not prime, or the order does not fit.</exception>
    public PolynomialRing(IEnumerable<string> variables, int characteristic = 0, MonomialOrder? order = null)
    {
        Variables = [.. variables];
        Order = order ?? MonomialOrder.GrevLex;
        foreach (string name in Variables)
        {
            if (string.IsNullOrWhiteSpace(name) || !indices.TryAdd(name, indices.Count))
            {
                throw new InputException($"the variable name '{name}' is empty or repeated");
            }
        }

        Field = RationalField.Instance;
        if (characteristic != 0)
        {
            var residues = new PrimeField(characteristic);
            Field = residues;
            Reduction = value => residues.Reduce(value);
        }

        if (!Order.Fits(Variables.Length))
        {
            throw new InputException($"the order {Order} does not fit {Variables.Length} variables");
        }
    }

    /// <summary>The names of the variables, largest first.</summary>
    public ImmutableArray<string> Variables { get; }

    /// <summary>0 for Q, otherwise the prime p of GF(p).</summary>
    public int Characteristic => Field.Characteristic;

    /// <summary>The field of the coefficients: the <see cref="RationalField"/> or a <see cref="PrimeField"/>.</summary>
    public Field Field { get; }

    /// <summary>The order in which terms are kept.</summary>
    public MonomialOrder Order { get; }

    /// <summary>The zero polynomial.</summary>
    public Polynomial Zero => new(this, [], []);

    /// <summary>The polynomial 1.</summary>
    public Polynomial One => Constant(1);

    /// <summary>The prime of a ring over GF(p). Over any other field this throws.</summary>
    internal uint Prime => ((PrimeField)Field).Prime;

    /// <summary>What <see cref="Normalize"/> does; null over Q, where it does nothing.</summary>
    internal Func<Rational, Rational>? Reduction { get; }

    /// <summary>A constant polynomial.</summary>
    public Polynomial Constant(Rational value) => Term(value, new int[Variables.Length]);

    /// <summary>The variable at an index, as a polynomial.</summary>
    public Polynomial Variable(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Variables.Length, nameof(index));
        int[] exponents = new int[Variables.Length];
        exponents[index] = 1;
        return new(this, exponents, [Rational.One]);
    }

    /// <summary>The variable of a name, as a polynomial.</summary>
    /// <exception cref="InputException">The ring has no such variable.</exception>
    public Polynomial Variable(string name) => Variable(Require(name));

    /// <summary>The polynomial of one term.</summary>
    public Polynomial Term(Rational coefficient, params ReadOnlySpan<int> exponents)
    {
        if (exponents.Length != Variables.Length || exponents.ContainsAnyInRange(int.MinValue, -1))
        {
            throw new ArgumentException($"A term needs {Variables.Length} exponents, none negative.", nameof(exponents));
        }

        coefficient = Normalize(coefficient);
        return coefficient.IsZero ? Zero : new(this, exponents.ToArray(), [coefficient]);
    }

    /// <summary>The sum of any number of polynomials of this ring, in time linear in their terms plus one sort.</summary>
    public Polynomial Sum(IEnumerable<Polynomial> summands)
    {
        // The longest summand is sorted already, and is merged in at the end.
        var rest = new PolynomialBuilder(this);
        Polynomial longest = Zero;
        foreach (Polynomial summand in summands)
        {
            RequireSame(summand.Ring);
            (longest, Polynomial shorter) = summand.TermCount > longest.TermCount ? (summand, longest) : (longest, summand);
            rest.Add(shorter);
        }

        return rest.Build() + longest;
    }

    /// <summary>The index of a variable, or −1.</summary>
    public int IndexOf(string name) => indices.GetValueOrDefault(name, -1);

    /// <summary>The same variables and field under another order.</summary>
    public PolynomialRing WithOrder(MonomialOrder order) => Order.Equals(order) ? this : new(Variables, Characteristic, order);

    /// <summary>The same variables and order over another field.</summary>
    public PolynomialRing WithCharacteristic(int characteristic) => new(Variables, characteristic, Order);

    /// <inheritdoc/>
    public bool Equals(PolynomialRing? other) => ReferenceEquals(this, other)
        || (other is not null && Field.Equals(other.Field) && Order.Equals(other.Order) && Variables.AsSpan().SequenceEqual(other.Variables.AsSpan()));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolynomialRing);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Characteristic, Variables.Length, Order);

    /// <summary>Describes the ring, as in <c>Q[x, y] (grevlex)</c>.</summary>
    public override string ToString() => $"{Field}[{string.Join(", ", Variables)}] ({Order})";

    internal int Require(string name) => indices.TryGetValue(name, out int index)
        ? index
        : throw new InputException($"'{name}' is not one of the variables {string.Join(", ", Variables)}");

    internal void RequireSame(PolynomialRing other)
    {
        if (!Equals(other))
        {
            throw new ArgumentException($"The rings {this} and {other} differ; convert with Polynomial.In.");
        }
    }

    /// <summary>A name that starts with <paramref name="stem"/> and is not a variable.</summary>
    internal string FreshName(string stem)
    {
        string name = stem;
        for (int i = 1; indices.ContainsKey(name); i++)
        {
            name = $"{stem}{i}";
        }

        return name;
    }

    /// <summary>The value as a coefficient: itself over Q, its residue in [0, p) over GF(p).</summary>
    internal Rational Normalize(Rational value) => Field is PrimeField residues ? residues.Reduce(value) : value;

    /// <summary>A power of a coefficient, without leaving GF(p).</summary>
    internal Rational Power(Rational value, int exponent) => Field is PrimeField residues
        ? Modular.Power(residues.Reduce(value), (ulong)exponent, residues.Prime)
        : value.Pow(exponent);
}
