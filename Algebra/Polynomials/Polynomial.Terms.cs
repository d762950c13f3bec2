using System.Collections;

namespace Radii.Algebra;

public sealed partial class Polynomial
{
    /// <summary>The non-zero terms, from the leading one downwards. The list is a view, and copies nothing.</summary>
    public IReadOnlyList<PolynomialTerm> Terms => new TermView(this);

    private sealed class TermView(Polynomial polynomial) : IReadOnlyList<PolynomialTerm>
    {
        public int Count => polynomial.TermCount;

        public PolynomialTerm this[int index] =>
            (uint)index < (uint)Count ? new(polynomial, index) : throw new ArgumentOutOfRangeException(nameof(index));

        public IEnumerator<PolynomialTerm> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
