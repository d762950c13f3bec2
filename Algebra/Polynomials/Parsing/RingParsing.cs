namespace Radii.Algebra;

/// <summary>Lets a ring read its own polynomials.</summary>
public static class RingParsing
{
    /// <summary>Reads a polynomial of this ring, such as <c>x^2 - 3/4*x*y</c>.</summary>
    /// <exception cref="InputException">The text is no polynomial of the ring.</exception>
    /// <exception cref="LimitException">The text, or its expansion, is too large.</exception>
    public static Polynomial Parse(this PolynomialRing ring, string text) => PolynomialParser.Parse(text, ring);
}
