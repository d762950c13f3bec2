namespace Radii.Algebra;

/// <summary>A field of the polynomials in some roots, over Q(a, b, …), modulo a maximal ideal. There may be no parameters.</summary>
internal interface IAlgebraicExtension<T>
{
    /// <summary>The polynomials in the roots, under lex.</summary>
    PolynomialRing<RationalFunction> RootRing { get; }

    /// <summary>The reduced basis of the maximal ideal. Each lead is a power of one root.</summary>
    ImmutableArray<Polynomial<RationalFunction>> Relations { get; }

    /// <summary>The normal form that stands for an element.</summary>
    Polynomial<RationalFunction> ToNormalForm(T value);

    /// <summary>The element that a polynomial in the roots stands for.</summary>
    T FromPolynomial(Polynomial<RationalFunction> polynomial);
}
