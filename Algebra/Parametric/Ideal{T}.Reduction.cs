namespace Radii.Algebra;

// Remainders, membership and cofactors.
public sealed partial class Ideal<T>
{
    // A basis under grevlex whose rows carry their cofactors; the generator at index i has the tag i + 1.
    private List<Row<T>>? tracked;

    // Over a field with roots, the ideal with the roots as variables keeps that basis instead.
    private Ideal<RationalFunction>? flat;

    /// <summary>The one polynomial congruent to the given one that has no term divisible by a leading monomial.</summary>
    public Polynomial<T> NormalForm(Polynomial<T> polynomial, ComputeOptions? options = null) =>
        Remainder(polynomial.In(Ring), GroebnerBasis(options).Polynomials, Effective(options));

    /// <summary>Whether a polynomial is in the ideal.</summary>
    public bool Contains(Polynomial<T> polynomial, ComputeOptions? options = null) =>
        (basis is null ? WithOrder(MonomialOrder.GrevLex) : this).NormalForm(polynomial, options).IsZero;

    /// <summary>Whether another ideal is part of this one.</summary>
    public bool Contains(Ideal<T> other, ComputeOptions? options = null) => other.Generators.All(generator => Contains(generator, options));

    /// <summary>The normal form of a polynomial and whether it is a member, with the provisos and the proof of both.</summary>
    public Reduction<T> Reduce(Polynomial<T> polynomial, ComputeOptions? options = null)
    {
        options = Effective(options);
        GroebnerBasis<T> divisors = GroebnerBasis(options);
        Polynomial<T> remainder = NormalForm(polynomial, options);

        // The basis is monic, so the division holds wherever the polynomial has a value.
        // A remainder stays non-zero where one of its coefficients does.
        T[] coefficients = remainder.ToTermList().Coefficients;
        Provisos provided = divisors.Provided.AndDefined(Ring.Field, [polynomial], options);
        if (Array.TrueForAll(coefficients, value => Ring.Field.AsRational(value) is null))
        {
            IEnumerable<T> witness = coefficients.OrderBy(value => Ring.Field.ToFactorString(value).Length).Take(1);
            provided = provided.AndInvertible(Ring.Field, witness, options);
        }

        return new(remainder, null, provided, divisors.Proof?.Then("exact division by the basis"));
    }

    /// <summary>As <see cref="Reduce"/>, with one cofactor for each generator. They are checked by expanding.</summary>
    public Reduction<T> ReduceWithCofactors(Polynomial<T> polynomial, ComputeOptions? options = null)
    {
        options = Effective(options);
        CancellationToken token = options.CancellationToken;
        Reduction<T> plain = Reduce(polynomial, options);
        Polynomial<T> member = polynomial.In(Ring) - plain.Remainder;
        ImmutableArray<Polynomial<T>> cofactors = CofactorsOf(member, options);
        if (Ring.Sum(cofactors.Zip(Generators, (cofactor, generator) => cofactor.Multiply(generator, token))) != member)
        {
            throw new InvalidOperationException("The cofactors do not expand to the polynomial.");
        }

        Provisos provided = plain.Provided.AndDefined(Ring.Field, cofactors, options);
        return new(plain.Remainder, cofactors, provided, plain.Proof?.Then("cofactors checked by expanding"));
    }

    /// <summary>The remainder on division by polynomials of the same ring.</summary>
    internal static Polynomial<T> Remainder(Polynomial<T> dividend, IReadOnlyList<Polynomial<T>> divisors, ComputeOptions options)
    {
        if (dividend.IsOverPrimeField && divisors.All(divisor => divisor.IsOverPrimeField))
        {
            return new(dividend.Ring, Division.Remainder(dividend.Shape, [.. divisors.Select(d => d.Shape)], options.CancellationToken));
        }

        if (dividend.Ring.Field is IAlgebraicExtension<T> extension)
        {
            List<Polynomial<RationalFunction>> flat = ExtensionRoute<T>.Flatten(dividend.Ring, [.. divisors, dividend], extension);
            return ExtensionRoute<T>.Unflatten(Ideal<RationalFunction>.Remainder(flat[^1], flat[..^1], options), dividend.Ring, extension);
        }

        // The one cofactor is the constant by which the dividend has been scaled.
        var rows = new RowArithmetic<T>(dividend.Ring, options);
        Row<T> rest = rows.Reduce(rows.From(dividend, tag: 1), [.. divisors.Select(divisor => rows.From(divisor)).OrderBy(rows.Cost)]);
        return rows.Part(rest, 0, rest.Terms[^1].Coefficient);
    }

    /// <summary>Cofactors that give a member of the ideal from the generators.</summary>
    internal ImmutableArray<Polynomial<T>> CofactorsOf(Polynomial<T> member, ComputeOptions options)
    {
        if (member.IsZero)
        {
            return [.. Generators.Select(_ => Ring.Zero)];
        }

        if (Ring.Field is IAlgebraicExtension<T> extension)
        {
            flat ??= new(ExtensionRoute<T>.FlatRing(Ring, extension), ExtensionRoute<T>.Flatten(Ring, Generators, extension));
            return [.. flat.CofactorsOf(ExtensionRoute<T>.Flatten(member, flat.Ring, extension), options)
                .Skip(extension.Relations.Length)
                .Select(cofactor => ExtensionRoute<T>.Unflatten(cofactor, Ring, extension))];
        }

        var rows = new RowArithmetic<T>(Ring.WithOrder(MonomialOrder.GrevLex), options);
        tracked ??= [.. BasisRace.Winner(Generators, [rows.Ring], withCofactors: true, options).Minimal().OrderBy(rows.Cost)];

        // The row ends as 0 = Σ c·generator + s·member, with the constant s under the last tag.
        Row<T> relation = rows.Reduce(rows.From(member.In(rows.Ring), Generators.Length + 1), tracked);
        T scale = -relation.Terms[^1].Coefficient;
        return [.. Generators.Select((_, i) => rows.Part(relation, i + 1, scale).In(Ring))];
    }
}
