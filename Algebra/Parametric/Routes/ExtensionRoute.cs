namespace Radii.Algebra;

/// <summary>
/// For a field with roots. They become the smallest variables, and their relations further generators. As the relations
/// generate a maximal ideal, the reduced basis of that flat ideal consists of them and of the basis that is wanted.
/// </summary>
internal sealed class ExtensionRoute<T> : BasisRoute<T>
    where T : IFieldElement<T>
{
    private readonly IAlgebraicExtension<T> extension;
    private readonly Lazy<BasisRoute<RationalFunction>> flat;

    public ExtensionRoute(PolynomialRing<T> ring, IReadOnlyList<Polynomial<T>> generators, IAlgebraicExtension<T> extension)
        : base(ring)
    {
        this.extension = extension;
        flat = new(() => BasisRoute<RationalFunction>.For(FlatRing(ring, extension), Flatten(ring, generators, extension)));
    }

    /// <summary>The ring over Q(a, b, …) in which the roots follow the variables.</summary>
    public static PolynomialRing<RationalFunction> FlatRing(PolynomialRing<T> ring, IAlgebraicExtension<T> extension) =>
        Stack(extension.RootRing.Field, ring.OverPrimeField, extension.RootRing.OverPrimeField);

    /// <summary>The relations and the generators, in the flat ring.</summary>
    public static List<Polynomial<RationalFunction>> Flatten(
        PolynomialRing<T> ring, IEnumerable<Polynomial<T>> generators, IAlgebraicExtension<T> extension)
    {
        PolynomialRing<RationalFunction> flatRing = FlatRing(ring, extension);
        return [.. extension.Relations.Select(relation => relation.In(flatRing)), .. generators.Select(generator => Flatten(generator, flatRing, extension))];
    }

    /// <summary>A polynomial with the roots as variables.</summary>
    public static Polynomial<RationalFunction> Flatten(
        Polynomial<T> polynomial, PolynomialRing<RationalFunction> flatRing, IAlgebraicExtension<T> extension)
    {
        var terms = new TermList<RationalFunction>.Appender();
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            Polynomial<RationalFunction> coefficient = extension.ToNormalForm(polynomial.Coefficient(term));
            for (int k = 0; k < coefficient.TermCount; k++)
            {
                terms.Add(coefficient.Coefficient(k), [.. polynomial.Exponents(term), .. coefficient.Exponents(k)]);
            }
        }

        return new(flatRing, terms.ToTerms(flatRing.Zero.ToTermList()));
    }

    /// <summary>The polynomial that one of the flat ring stands for.</summary>
    public static Polynomial<T> Unflatten(Polynomial<RationalFunction> polynomial, PolynomialRing<T> target, IAlgebraicExtension<T> extension) =>
        target.Sum(polynomial.CoefficientsIn([.. target.Variables.Select(polynomial.Ring.IndexOf)])
            .Select(part => target.Term(extension.FromPolynomial(part.Value.In(extension.RootRing)), part.Key)));

    public override GroebnerBasis<T> Basis(PolynomialRing<T> target, ComputeOptions options) =>
        Unflatten(flat.Value.Basis(FlatRing(target, extension), options), target);

    public override GroebnerBasis<T> Leads(PolynomialRing<T> target, ComputeOptions options) =>
        Unflatten(flat.Value.Leads(FlatRing(target, extension), options), target);

    public override GenericDegree Degree(ComputeOptions options)
    {
        if (!extension.RootRing.Field.Symbols.IsEmpty && !extension.Relations.IsEmpty)
        {
            return base.Degree(options);
        }

        // Each conjugate of the roots carries one copy of the solutions.
        GenericDegree all = flat.Value.Degree(options);
        BigInteger conjugates = extension.Relations.Aggregate(BigInteger.One, (product, relation) => product * relation.LeadingMonomial.Degree);
        return new(all.Dimension, all.Degree / conjugates, all.Provided, all.Proof);
    }

    private GroebnerBasis<T> Unflatten(GroebnerBasis<RationalFunction> basis, PolynomialRing<T> target)
    {
        IEnumerable<Polynomial<RationalFunction>> wanted = basis.Polynomials is [{ IsConstant: true }]
            ? basis.Polynomials
            : basis.Polynomials.Skip(extension.Relations.Length);
        return new(target, wanted.Select(polynomial => Unflatten(polynomial, target, extension)), basis.Provided, basis.Proof);
    }
}
