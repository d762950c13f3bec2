namespace Radii.Algebra;

/// <summary>
/// A way to the bases of one ideal, in any order. Its provisos assume that the generators have values. Safe for many
/// threads.
/// </summary>
internal abstract class BasisRoute<T>(PolynomialRing<T> ring)
    where T : IFieldElement<T>
{
    /// <summary>The ring of the generators, under grevlex.</summary>
    protected PolynomialRing<T> Graded { get; } = ring.WithOrder(MonomialOrder.GrevLex);

    public static BasisRoute<T> For(PolynomialRing<T> ring, IReadOnlyList<Polynomial<T>> generators) =>
        generators.All(generator => generator.IsOverPrimeField) ? new PrimeFieldRoute<T>(ring, generators)
        : ring.Field is IAlgebraicExtension<T> extension ? new ExtensionRoute<T>(ring, generators, extension)
        : new DirectRoute<T>(ring, generators);

    /// <summary>The reduced basis of the part of the ideal that lies in a ring with some or all of the variables, in their sequence.</summary>
    public abstract GroebnerBasis<T> Basis(PolynomialRing<T> target, ComputeOptions options);

    /// <summary>The leading ideal in a ring with all the variables.</summary>
    public abstract GroebnerBasis<T> Leads(PolynomialRing<T> target, ComputeOptions options);

    public virtual GenericDegree Degree(ComputeOptions options) => Leads(Graded, options).Measure(options.CancellationToken);

    /// <summary>The ring of two lists of variables, under the order in which the first list decides first.</summary>
    protected static PolynomialRing<TField> Stack<TField>(Field<TField> field, PolynomialRing upper, PolynomialRing lower)
        where TField : IFieldElement<TField>
    {
        List<OrderBlock> blocks = [.. upper.Order.Blocks];
        if (blocks[^1].Size == 0)
        {
            blocks[^1] = blocks[^1] with { Size = upper.Variables.Length - blocks.Sum(block => block.Size) };
        }

        MonomialOrder order = lower.Variables.IsEmpty
            ? upper.Order
            : MonomialOrder.Block([.. blocks.Where(block => block.Size > 0), .. lower.Order.Blocks]);
        return new(field, [.. upper.Variables, .. lower.Variables], order);
    }
}
