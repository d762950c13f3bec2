namespace Radii.Algebra;

/// <summary>A term of a <see cref="Row{T}"/>: of its polynomial if the tag is 0, and otherwise of that cofactor.</summary>
internal readonly record struct RowTerm<T>(int Tag, int[] Monomial, T Coefficient);

/// <summary>
/// A polynomial, up to a constant factor, followed by cofactors if they are wanted. The polynomial then is the sum of
/// each cofactor times what its tag stands for; linear combinations of rows keep that true.
/// </summary>
/// <param name="Terms">Non-zero terms by ascending tag, and within one tag by descending monomial.</param>
/// <param name="Divisors">All polynomials in the parameters by which it, or a row that it came from, was divided.</param>
internal sealed record Row<T>(RowTerm<T>[] Terms, ImmutableHashSet<Polynomial> Divisors)
{
    /// <summary>Whether the polynomial is 0, whatever the cofactors are.</summary>
    public bool IsZero => !HasTerm(0);

    public int[] Lead => Terms[0].Monomial;

    public T LeadingCoefficient => Terms[0].Coefficient;

    /// <summary>Whether the polynomial has a term at an index.</summary>
    public bool HasTerm(int index) => index < Terms.Length && Terms[index].Tag == 0;
}
