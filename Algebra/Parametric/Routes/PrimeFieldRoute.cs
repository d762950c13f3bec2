namespace Radii.Algebra;

/// <summary>For generators over Q or GF(p). A basis stays one when the field grows, so F4 finds it.</summary>
internal sealed class PrimeFieldRoute<T>(PolynomialRing<T> ring, IEnumerable<Polynomial<T>> generators) : BasisRoute<T>(ring)
    where T : IFieldElement<T>
{
    private readonly Ideal ideal = new(ring.OverPrimeField, generators.Select(generator => generator.ToPolynomial()));

    public override GroebnerBasis<T> Basis(PolynomialRing<T> target, ComputeOptions options) => Wrap(
        target,
        target.Variables.Length == Graded.Variables.Length
            ? ideal.WithOrder(target.Order).GroebnerBasis(options)
            : OrderChange.Convert(ideal.Graded, target.OverPrimeField, options));

    public override GroebnerBasis<T> Leads(PolynomialRing<T> target, ComputeOptions options) =>
        Wrap(target, ideal.WithOrder(target.Order).LeadingIdeal(options));

    public override GenericDegree Degree(ComputeOptions options)
    {
        IdealDegree size = ideal.Degree(options);
        return new(size.Dimension, size.Degree, Provisos.None(Graded.Field), size.Proof);
    }

    private static GroebnerBasis<T> Wrap(PolynomialRing<T> target, GroebnerBasis basis) =>
        new(target, basis.Polynomials.Select(target.From), Provisos.None(target.Field), basis.Proof);
}
