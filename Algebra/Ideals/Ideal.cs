using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>
/// An ideal of a polynomial ring over Q or GF(p). It keeps what it has worked out (its run of F4, its bases, its quotient
/// ring and their proofs), so a later question costs only what is new. It is safe for many threads, and a call that is
/// cancelled leaves it usable.
/// </summary>
/// <remarks>
/// With <see cref="ComputeOptions.Prove"/> off, any answer may rest on Monte Carlo steps, a plain <see cref="bool"/> too.
/// An ideal that was derived so is not <see cref="Proven"/>, and neither is anything that follows from it.
/// </remarks>
[JsonConverter(typeof(JsonObjectConverter<Ideal>))]
public sealed partial class Ideal : IResult
{
    private readonly PolynomialSystem system;
    private readonly Lazy<GradedIdeal> graded;

    // Null if the ring's order is reached from grevlex, which then leaves its result in `converted`.
    private readonly Lazy<BasisEngine?> engine;
    private GroebnerBasis? converted;

    /// <summary>The ideal that some polynomials of a ring generate.</summary>
    public Ideal(PolynomialRing ring, params IEnumerable<Polynomial> generators)
        : this(new PolynomialSystem(ring, generators))
    {
    }

    /// <summary>The ideal that a system generates.</summary>
    public Ideal(PolynomialSystem system)
        : this(system, Proof.Given)
    {
    }

    private Ideal(PolynomialSystem system, Proof? proof, BasisEngine? known = null, Lazy<GradedIdeal>? shared = null)
    {
        this.system = system;
        Proof = proof;
        graded = shared ?? new(() => known is not null && IsGrevLex ? new(system, known) : GradedIdeal.Of(system));
        engine = new(() => known ?? DirectEngine());
    }

    /// <summary>The ring, and with it the order of <see cref="GroebnerBasis"/>.</summary>
    public PolynomialRing Ring => system.Ring;

    /// <summary>The generators: as given, or as an operation left them.</summary>
    public ImmutableArray<Polynomial> Generators => system.Polynomials;

    /// <summary>The argument that the generators are those of the ideal asked for; null if a Monte Carlo step found them.</summary>
    public Proof? Proof { get; }

    /// <summary>Whether there is a <see cref="Proof"/>. Generators that were given need none, and count as proven.</summary>
    public bool Proven => Proof is not null;

    /// <summary>The work under grevlex. Its results hold for this ideal only as far as <see cref="Proof"/> does.</summary>
    internal GradedIdeal Graded => graded.Value;

    private bool IsGrevLex => Ring.Order.Equals(MonomialOrder.GrevLex);

    /// <summary>The dimension and degree, from the Hilbert series of the leading monomials under grevlex.</summary>
    public IdealDegree Degree(ComputeOptions? options = null)
    {
        // Finitely many solutions are counted by the standard monomials under any order.
        options = Effective(options);
        if (!IsGrevLex && engine.Value is { Problem.IsBasis: true } own
            && own.LeadingIdeal(options).DimensionAndDegree(options.CancellationToken) is { Dimension: <= 0 } finite)
        {
            return finite.Assuming(Proof);
        }

        return Graded.Engine.Degree(options).Assuming(Proof);
    }

    /// <summary>The reduced Gröbner basis for the order of the ring.</summary>
    public GroebnerBasis GroebnerBasis(ComputeOptions? options = null)
    {
        options = Effective(options);
        if (engine.Value is { } direct)
        {
            return direct.Basis(options).Assuming(Proof);
        }

        if (converted is not { } basis || !BasisEngine.Suffices(basis.Proof, options))
        {
            basis = converted = OrderChange.Convert(Graded, Ring, options);
        }

        return basis.Assuming(Proof);
    }

    /// <summary>The ideal of leading monomials for the order of the ring, which costs less than the whole basis.</summary>
    public GroebnerBasis LeadingIdeal(ComputeOptions? options = null) =>
        engine.Value?.LeadingIdeal(Effective(options)).Assuming(Proof) ?? GroebnerBasis(options).LeadingIdeal();

    /// <summary>The monomials that no leading monomial divides, smallest first. They are a basis of the quotient ring.</summary>
    /// <exception cref="InputException">There are infinitely many solutions, and so infinitely many such monomials.</exception>
    /// <exception cref="LimitException">They are more than an array holds.</exception>
    public ImmutableArray<Polynomial> StandardMonomials(ComputeOptions? options = null)
    {
        options = Effective(options);
        GroebnerBasis leads = LeadingIdeal(options);
        IdealDegree size = RequireFinite(leads.DimensionAndDegree(options.CancellationToken), "a list of the standard monomials");
        if (size.Degree > Array.MaxLength)
        {
            throw new LimitException($"the {size.Degree} standard monomials are too many to list");
        }

        if (size.Dimension < 0)
        {
            return [];
        }

        Staircase stairs = Staircase.Under(Ring, leads.Polynomials, options.CancellationToken);
        Polynomial[] monomials = [.. Enumerable.Range(0, stairs.Size).Select(index => Ring.Term(1, stairs.Monomial(index)))];
        Array.Sort(monomials, (a, b) => Ring.Order.Compare(a.Exponents(0), b.Exponents(0)));
        return [.. monomials];
    }

    /// <summary>The one polynomial congruent to the given one that has no term divisible by a leading monomial.</summary>
    public Polynomial NormalForm(Polynomial polynomial, ComputeOptions? options = null) =>
        GroebnerBasis(options).NormalForm(polynomial, Effective(options).CancellationToken);

    /// <summary>Whether a polynomial is in the ideal.</summary>
    public bool Contains(Polynomial polynomial, ComputeOptions? options = null)
    {
        // Any basis decides that, and the one under grevlex is the cheapest unless the generators are a basis already.
        options = Effective(options);
        BasisEngine cheapest = engine.Value is { Problem.IsBasis: true } own ? own : Graded.Engine;
        return cheapest.Basis(options).Contains(polynomial, options.CancellationToken);
    }

    /// <summary>Whether another ideal is part of this one.</summary>
    public bool Contains(Ideal other, ComputeOptions? options = null) => other.Generators.All(generator => Contains(generator, options));

    /// <summary>Whether two ideals have the same members. As that takes Gröbner bases, <see cref="object.Equals(object)"/> does not ask it.</summary>
    public bool IsSameAs(Ideal other, ComputeOptions? options = null) => Contains(other, options) && other.Contains(this, options);

    /// <summary>The same ideal in the ring with another order. The two share their work under grevlex.</summary>
    public Ideal WithOrder(MonomialOrder order) =>
        Ring.Order.Equals(order) ? this : new(system.In(Ring.WithOrder(order)), Proof, shared: graded);

    /// <summary>The generators as a system.</summary>
    public PolynomialSystem ToSystem() => system;

    /// <summary>The generators, as in <c>⟨x^2 - 1, y⟩</c>.</summary>
    public override string ToString() => $"⟨{(Generators.IsEmpty ? "0" : string.Join(", ", Generators))}⟩";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("variables", Ring.Variables);
        json.WriteStrings("generators", Generators);
    }

    /// <summary>The options to work with: nothing can be proved about an ideal that is not proven itself.</summary>
    internal ComputeOptions Effective(ComputeOptions? options)
    {
        options ??= ComputeOptions.Default;
        return Proven ? options : options with { Prove = false };
    }

    internal static Ideal OfBasis(GroebnerBasis basis) => new(basis.ToSystem(), basis.Proof, BasisEngine.OfBasis(basis.Ring, basis.Polynomials));

    private static IdealDegree RequireFinite(IdealDegree size, string what) => size.Dimension <= 0
        ? size
        : throw new InputException($"{what} needs finitely many solutions, but the ideal has dimension {size.Dimension}");

    private BasisEngine? DirectEngine()
    {
        if (IsGrevLex)
        {
            return Graded.Engine;
        }

        BasisProblem problem = BasisProblem.Of(system);
        return problem.SuitsF4 ? new(problem) : null;
    }
}
