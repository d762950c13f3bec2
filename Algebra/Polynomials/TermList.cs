namespace Radii.Algebra;

/// <summary>
/// The non-zero terms of a polynomial in strictly descending order, and the arithmetic on them that every type of
/// coefficient shares. It is compiled separately for <see cref="Rational"/>, at no cost to <see cref="Polynomial"/>.
/// </summary>
/// <param name="monomials">The ring that gives the variables and their order.</param>
/// <param name="exponents">The exponents of one term after another.</param>
/// <param name="coefficients">One for each term.</param>
/// <param name="reduce">Brings a computed coefficient into its normal form; null if the operators do.</param>
internal readonly struct TermList<T>(PolynomialRing monomials, int[] exponents, T[] coefficients, Func<T, T>? reduce = null)
    : IAdditionOperators<TermList<T>, TermList<T>, TermList<T>>
    where T : IFieldElement<T>
{
    public int Width { get; } = monomials.Variables.Length;

    public MonomialOrder Order => monomials.Order;

    public int[] AllExponents => exponents;

    public T[] Coefficients => coefficients;

    public int Count => coefficients.Length;

    public static TermList<T> operator +(TermList<T> left, TermList<T> right) => left.Merge(right, subtract: false);

    public static TermList<T> operator -(TermList<T> left, TermList<T> right) => left.Merge(right, subtract: true);

    public ReadOnlySpan<int> Exponents(int term) => exponents.AsSpan(term * Width, Width);

    public T Reduce(T value) => reduce is null ? value : reduce(value);

    /// <summary>Other terms of the same ring.</summary>
    public TermList<T> With(int[] otherExponents, T[] otherCoefficients) =>
        new(monomials, otherExponents, otherCoefficients, reduce);

    /// <summary>The product with a non-zero constant.</summary>
    public TermList<T> Scaled(T factor)
    {
        var products = new T[Count];
        for (int term = 0; term < Count; term++)
        {
            products[term] = Reduce(coefficients[term] * factor);
        }

        return With(exponents, products);
    }

    /// <summary>The product with a monomial.</summary>
    public TermList<T> Shifted(ReadOnlySpan<int> monomial)
    {
        int[] shifted = new int[exponents.Length];
        for (int term = 0; term < Count; term++)
        {
            Polynomial.AddExponents(Exponents(term), monomial, shifted.AsSpan(term * Width, Width));
        }

        return With(shifted, coefficients);
    }

    /// <summary>The partial derivative. Dividing by one variable keeps the order of the terms.</summary>
    public TermList<T> Derivative(int variable, Func<int, T> fromInteger)
    {
        var derivative = new Appender();
        int[] monomial = new int[Width];
        for (int term = 0; term < Count; term++)
        {
            Exponents(term).CopyTo(monomial);
            int exponent = monomial[variable]--;
            if (exponent > 0 && Reduce(coefficients[term] * fromInteger(exponent)) is { IsZero: false } coefficient)
            {
                derivative.Add(coefficient, monomial);
            }
        }

        return derivative.ToTerms(this);
    }

    /// <summary>
    /// For each monomial in some variables that occurs, given by their exponents, its coefficient in the others.
    /// </summary>
    public Dictionary<int[], TResult> CoefficientsIn<TResult>(int[] variables, Func<TermList<T>, TResult> wrap)
    {
        var parts = new Dictionary<int[], Appender>(ExponentEquality.Instance);
        int[] monomial = new int[Width];
        for (int term = 0; term < Count; term++)
        {
            Exponents(term).CopyTo(monomial);
            int[] key = new int[variables.Length];
            for (int k = 0; k < key.Length; k++)
            {
                (key[k], monomial[variables[k]]) = (monomial[variables[k]], 0);
            }

            if (!parts.TryGetValue(key, out Appender? part))
            {
                parts[key] = part = new();
            }

            // Dividing by one monomial keeps the order of the terms.
            part.Add(coefficients[term], monomial);
        }

        TermList<T> whole = this;
        return parts.ToDictionary(part => part.Key, part => wrap(part.Value.ToTerms(whole)), ExponentEquality.Instance);
    }

    private TermList<T> Merge(TermList<T> other, bool subtract)
    {
        int[] merged = new int[exponents.Length + other.AllExponents.Length];
        var values = new T[Count + other.Count];
        int count = 0;
        for (int i = 0, j = 0; i < Count || j < other.Count;)
        {
            int sign = i == Count ? -1 : j == other.Count ? 1 : Order.Compare(Exponents(i), other.Exponents(j));
            (sign >= 0 ? Exponents(i) : other.Exponents(j)).CopyTo(merged.AsSpan(count * Width));
            if (sign > 0)
            {
                values[count++] = coefficients[i++];
                continue;
            }

            T term = subtract ? -other.Coefficients[j++] : other.Coefficients[j++];
            T value = Reduce(sign == 0 ? coefficients[i++] + term : term);
            if (!value.IsZero)
            {
                values[count++] = value;
            }
        }

        Array.Resize(ref merged, count * Width);
        Array.Resize(ref values, count);
        return With(merged, values);
    }

    /// <summary>Collects non-zero terms that come in descending order.</summary>
    public sealed class Appender
    {
        private readonly List<int> exponents = [];
        private readonly List<T> coefficients = [];

        public void Add(T coefficient, ReadOnlySpan<int> monomial)
        {
            coefficients.Add(coefficient);
            exponents.AddRange(monomial);
        }

        /// <summary>The terms, in the ring of some others.</summary>
        public TermList<T> ToTerms(TermList<T> like) => like.With([.. exponents], [.. coefficients]);
    }
}
