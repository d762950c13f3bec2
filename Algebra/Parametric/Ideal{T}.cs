namespace Radii.Algebra;

/// <summary>
/// An ideal of a polynomial ring over any field, such as Q(a, b, …), a number field or the radicals. Like
/// <see cref="Ideal"/>, it keeps what it has worked out, is safe for many threads, and stays usable after a cancelled call.
/// </summary>
/// <remarks>
/// Over a field with parameters, each result says for which of their values it holds. A plain <see cref="bool"/> or
/// polynomial is the answer over the field; <see cref="Reduce"/> gives the same with its provisos.
/// </remarks>
/// <typeparam name="T">The type of the coefficients.</typeparam>
public sealed partial class Ideal<T>
    where T : IFieldElement<T>
{
    private readonly Lazy<BasisRoute<T>> route;

    // Where these hold and the generators have values, they generate the ideal asked for.
    private readonly Provisos premises;
    private GroebnerBasis<T>? basis;

    /// <summary>The ideal that some polynomials of a ring generate.</summary>
    public Ideal(PolynomialRing<T> ring, params IEnumerable<Polynomial<T>> generators)
        : this(ring, generators, Provisos.None(ring.Field), Proof.Given)
    {
    }

    internal Ideal(
        PolynomialRing<T> ring, IEnumerable<Polynomial<T>> generators, Provisos premises, Proof? proof, Lazy<BasisRoute<T>>? shared = null)
    {
        (Ring, Generators, Proof) = (ring, [.. generators], proof);
        foreach (Polynomial<T> generator in Generators)
        {
            ring.RequireSame(generator.Ring);
        }

        this.premises = premises;
        route = shared ?? new(() => BasisRoute<T>.For(Ring, Generators));
    }

    /// <summary>The ring, and with it the order of <see cref="GroebnerBasis"/>.</summary>
    public PolynomialRing<T> Ring { get; }

    /// <summary>The generators: as given, or as an operation left them.</summary>
    public ImmutableArray<Polynomial<T>> Generators { get; }

    /// <summary>The argument that the generators are those of the ideal asked for; null if a Monte Carlo step found them.</summary>
    public Proof? Proof { get; }

    /// <summary>Whether there is a <see cref="Proof"/>. Generators that were given need none, and count as proven.</summary>
    public bool Proven => Proof is not null;

    /// <summary>The ideal with one more generator.</summary>
    public static Ideal<T> operator +(Ideal<T> left, Polynomial<T> right) =>
        new(left.Ring, [.. left.Generators, right], left.premises, left.Proof);

    /// <summary>The sum, whose solutions are those common to both.</summary>
    public static Ideal<T> operator +(Ideal<T> left, Ideal<T> right) =>
        new(left.Ring, [.. left.Generators, .. right.Generators], left.premises.And(right.premises), Proof.All(left.Proof, right.Proof));

    /// <summary>The dimension and degree, from the Hilbert series of the leading monomials under grevlex.</summary>
    public GenericDegree Degree(ComputeOptions? options = null)
    {
        options = Effective(options);
        if (KnownBasis(options)?.Measure(options.CancellationToken) is { } size && (size.Dimension <= 0 || Ring.Order.Equals(MonomialOrder.GrevLex)))
        {
            return size;
        }

        return route.Value.Degree(options).Assuming(Premises(options), Proof);
    }

    /// <summary>The reduced Gröbner basis for the order of the ring.</summary>
    public GroebnerBasis<T> GroebnerBasis(ComputeOptions? options = null)
    {
        options = Effective(options);
        return KnownBasis(options) ?? (basis = route.Value.Basis(Ring, options).Assuming(Premises(options), Proof));
    }

    /// <summary>The ideal of leading monomials for the order of the ring, which may cost less than the whole basis.</summary>
    public GroebnerBasis<T> LeadingIdeal(ComputeOptions? options = null)
    {
        options = Effective(options);
        return KnownBasis(options)?.LeadingIdeal() ?? route.Value.Leads(Ring, options).Assuming(Premises(options), Proof);
    }

    /// <summary>The same ideal in the ring with another order. The two share their work under grevlex.</summary>
    public Ideal<T> WithOrder(MonomialOrder order)
    {
        PolynomialRing<T> ring = Ring.WithOrder(order);
        return ring.Equals(Ring) ? this : new(ring, Generators.Select(generator => generator.In(ring)), premises, Proof, route);
    }

    /// <summary>The saturation I : f^∞, which removes the components on which f vanishes. Saturating by 0 gives the unit ideal.</summary>
    public Ideal<T> Saturate(Polynomial<T> polynomial, ComputeOptions? options = null)
    {
        // It is the part of I + (t·f − 1) that is free of t.
        string fresh = new PolynomialRing([.. Ring.Variables, .. Ring.Field.Symbols]).FreshName("t");
        var wider = new PolynomialRing<T>(Ring.Field, [fresh, .. Ring.Variables]);
        Polynomial<T> inverts = (wider.Variable(0) * polynomial.In(Ring).In(wider)) - wider.One;
        return new Ideal<T>(wider, [.. Generators.Select(generator => generator.In(wider)), inverts], premises, Proof).Restrict(Ring, options);
    }

    /// <summary>
    /// The polynomials of the ideal that are free of some variables, in the ring of the others. That ring keeps a lex,
    /// deglex or grevlex order, and has grevlex in place of any other.
    /// </summary>
    /// <exception cref="InputException">A name is not a variable.</exception>
    public Ideal<T> Eliminate(IEnumerable<string> variables, ComputeOptions? options = null)
    {
        HashSet<int> gone = [.. variables.Select(Ring.OverPrimeField.Require)];
        MonomialOrder order = Ring.Order.Blocks is [{ Size: 0 }] ? Ring.Order : MonomialOrder.GrevLex;
        return Restrict(new(Ring.Field, Ring.Variables.Where((_, i) => !gone.Contains(i)), order), options);
    }

    /// <summary>The generators, as in <c>⟨x^2 - a, y⟩</c>.</summary>
    public override string ToString() => $"⟨{(Generators.IsEmpty ? "0" : string.Join(", ", Generators))}⟩";

    /// <summary>Where these hold, the generators have values and generate the ideal asked for.</summary>
    internal Provisos Premises(ComputeOptions options) => premises.AndDefined(Ring.Field, Generators, options);

    /// <summary>The options to work with: nothing can be proved about an ideal that is not proven itself.</summary>
    private ComputeOptions Effective(ComputeOptions? options)
    {
        options ??= ComputeOptions.Default;
        return Proven ? options : options with { Prove = false };
    }

    private GroebnerBasis<T>? KnownBasis(ComputeOptions options) =>
        basis is { } known && BasisEngine.Suffices(known.Proof, options) ? known : null;

    /// <summary>The part of the ideal that lies in a ring with some or all of its variables.</summary>
    private Ideal<T> Restrict(PolynomialRing<T> target, ComputeOptions? options)
    {
        options = Effective(options);
        GroebnerBasis<T> part = route.Value.Basis(target, options).Assuming(Premises(options), Proof);
        return new(target, part.Polynomials, part.Provided, part.Proof) { basis = part };
    }
}
