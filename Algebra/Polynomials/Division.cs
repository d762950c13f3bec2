namespace Radii.Algebra;

/// <summary>Division of sparse polynomials, over any field.</summary>
internal static class Division
{
    /// <summary>The quotient, and a remainder of which the divisor's leading monomial divides no term.</summary>
    /// <param name="dividend">Any polynomial.</param>
    /// <param name="divisor">Another of the same ring.</param>
    /// <param name="one">The coefficient 1.</param>
    /// <param name="exact">Whether to give up, with null, as soon as a remainder appears.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static (TermList<T> Quotient, TermList<T> Remainder)? Divide<T>(
        TermList<T> dividend, TermList<T> divisor, T one, bool exact, CancellationToken cancellationToken)
        where T : IFieldElement<T>
    {
        if (divisor.Count == 0)
        {
            throw new DivideByZeroException("The divisor is the zero polynomial.");
        }

        T inverse = divisor.Reduce(one / divisor.Coefficients[0]);
        var rest = new RunningRemainder<T>(dividend, cancellationToken);
        TermList<T>.Appender quotient = new(), remainder = new();
        while (rest.TryTake(out T? coefficient))
        {
            if (Divides(divisor.Exponents(0), rest.Monomial))
            {
                T factor = dividend.Reduce(coefficient * inverse);
                quotient.Add(factor, rest.Subtract(factor, divisor));
            }
            else if (exact)
            {
                return null;
            }
            else
            {
                remainder.Add(coefficient, rest.Monomial);
            }
        }

        return (quotient.ToTerms(dividend), remainder.ToTerms(dividend));
    }

    /// <summary>
    /// The remainder on division by non-zero polynomials: no leading monomial of theirs divides a term of it.
    /// </summary>
    public static Polynomial Remainder(
        Polynomial dividend, IReadOnlyList<Polynomial> divisors, CancellationToken cancellationToken)
    {
        var rest = new RunningRemainder<Rational>(dividend.TermList, cancellationToken);
        var remainder = new TermList<Rational>.Appender();
        while (rest.TryTake(out Rational coefficient))
        {
            if (divisors.FirstOrDefault(candidate => Divides(candidate.Exponents(0), rest.Monomial)) is { } divisor)
            {
                rest.Subtract(dividend.Ring.Normalize(coefficient / divisor.LeadingCoefficient), divisor.TermList);
            }
            else
            {
                remainder.Add(coefficient, rest.Monomial);
            }
        }

        return new(dividend.Ring, remainder.ToTerms(dividend.TermList));
    }

    /// <summary>Whether one monomial divides another.</summary>
    public static bool Divides(ReadOnlySpan<int> divisor, ReadOnlySpan<int> multiple)
    {
        for (int i = 0; i < divisor.Length; i++)
        {
            if (divisor[i] > multiple[i])
            {
                return false;
            }
        }

        return true;
    }
}
