namespace Radii.Algebra;

/// <summary>
/// Arguments that change the sign of a root. The conjugate of a + b·√r is a − b·√r, and their product, the norm, lacks
/// that root. A conjugate can vanish where the polynomial does not, even on a whole region, so multiplying a fraction
/// by one gives only a guess.
/// </summary>
/// <param name="fractions">The arithmetic.</param>
/// <param name="nonZero">Polynomials that vanish at no point where the input is defined.</param>
/// <param name="place">The place to which the work is charged.</param>
internal sealed class Conjugates(FractionField fractions, IReadOnlyList<RadicalPolynomial> nonZero, Place place)
{
    /// <summary>
    /// Clears roots from the denominator of the input where that shortens it, as in (x − 1) / (√x − 1). The result is
    /// defined, and equal to the input, wherever the input is defined.
    /// </summary>
    public Fraction Shorten(Fraction input)
    {
        Fraction proved = input;
        Fraction guess = input;
        foreach (int root in fractions.Roots)
        {
            if (Cleared(guess, root) is { } cleared && (cleared.TermCount < guess.TermCount || cleared.Denominator.IsConstant))
            {
                guess = cleared;
                if (IsDefinedWithInput(guess, input) && CrossProductsAgree(guess, input))
                {
                    proved = guess;
                }
            }
        }

        return proved;
    }

    /// <summary>Proves that, where the input is defined, a polynomial vanishes only at zeros of a non-zero one without roots.</summary>
    public bool VanishesOnNoRegion(RadicalPolynomial value)
    {
        // Each step keeps every zero at which the input is defined, and removes one root.
        foreach (int root in fractions.Roots)
        {
            if (value.Shape.DegreeIn(root) > 0)
            {
                value = WithoutFactorsOf(nonZero, value);
            }

            if (value.Shape.DegreeIn(root) > 0)
            {
                value = fractions.WithoutSquares(fractions.Times(value, Conjugate(value, root), place), place);
            }
        }

        return !value.IsZero;
    }

    private static RadicalPolynomial Conjugate(RadicalPolynomial value, int root) => RadicalPolynomial.Collect(
        value.Ring, value.Terms.Select(term => (term.Monomial, term.Monomial[root] == 0 ? term.Coefficient : -term.Coefficient)));

    /// <summary>The fraction with a norm as its denominator; null if the denominator lacks the root, or the norm is 0.</summary>
    private Fraction? Cleared(Fraction value, int root)
    {
        if (value.Denominator.Shape.DegreeIn(root) == 0)
        {
            return null;
        }

        RadicalPolynomial conjugate = Conjugate(value.Denominator, root);
        RadicalPolynomial top = fractions.Times(value.Numerator, conjugate, place);
        RadicalPolynomial bottom = fractions.Times(value.Denominator, conjugate, place);
        return fractions.TrySettle(top, bottom, place);
    }

    /// <summary>Proves that each factor of a denominator divides a polynomial that is non-zero where the input is defined.</summary>
    private bool IsDefinedWithInput(Fraction guess, Fraction input)
    {
        RadicalPolynomial rest = WithoutFactorsOf([input.Denominator, .. nonZero], guess.Denominator);
        if (rest.IsConstant)
        {
            return true;
        }

        // The square shows factors that lie under a root: x divides the square of x + √x.
        RadicalPolynomial square = fractions.Times(input.Denominator, input.Denominator, place);
        return WithoutFactorsOf([fractions.WithoutSquares(square, place)], rest).IsConstant;
    }

    /// <summary>Proves that two fractions are equal wherever both are defined.</summary>
    private bool CrossProductsAgree(Fraction left, Fraction right)
    {
        RadicalPolynomial first = fractions.Times(left.Numerator, right.Denominator, place);
        RadicalPolynomial second = fractions.Times(right.Numerator, left.Denominator, place);
        return fractions.WithoutSquares(first - second, place).IsZero;
    }

    /// <summary>A polynomial without the irreducible factors that it shares with others.</summary>
    private RadicalPolynomial WithoutFactorsOf(IEnumerable<RadicalPolynomial> others, RadicalPolynomial value)
    {
        foreach (RadicalPolynomial other in others)
        {
            RadicalPolynomial shared = other;
            while (!shared.IsConstant)
            {
                (value, _, shared) = fractions.Cancel(value, shared);
            }
        }

        return value;
    }
}
