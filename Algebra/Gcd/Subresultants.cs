namespace Radii.Algebra;

/// <summary>The subresultant remainder sequence of Collins and Brown, which works over any field and in any number of variables.</summary>
internal static class Subresultants
{
    /// <summary>The last non-zero remainder of two non-zero polynomials in a variable, and their resultant.</summary>
    public static (Polynomial Last, Polynomial Resultant) Run(Polynomial a, Polynomial b, int variable, CancellationToken token)
    {
        PolynomialRing ring = a.Ring;
        (int m, int n) = (a.DegreeIn(variable), b.DegreeIn(variable));
        int sign = m < n && (m & n & 1) == 1 ? -1 : 1;
        (a, b, m, n) = m < n ? (b, a, n, m) : (a, b, m, n);
        Polynomial g = ring.One, h = ring.One;
        Polynomial Next(Polynomial leading, int gap) => gap == 0 ? h : leading.Pow(gap, token).TryDivide(h.Pow(gap - 1, token), token)!;
        while (n > 0)
        {
            sign = (m & n & 1) == 1 ? -sign : sign;
            Polynomial remainder = PseudoRemainder(a, b, variable, token);
            if (remainder.IsZero)
            {
                return (b, ring.Zero);
            }

            (a, b) = (b, remainder.TryDivide(g.Multiply(h.Pow(m - n, token), token), token)!);
            g = Split(a, variable).Leading;
            (h, m, n) = (Next(g, m - n), n, b.DegreeIn(variable));
        }

        return (b, Next(b, m) * sign);
    }

    /// <summary>The remainder of lc(b)^(deg a − deg b + 1) · a by b.</summary>
    private static Polynomial PseudoRemainder(Polynomial a, Polynomial b, int variable, CancellationToken token)
    {
        (Polynomial leading, Polynomial tail) = Split(b, variable);
        int degree = b.DegreeIn(variable), unused = a.DegreeIn(variable) - degree + 1;
        for (int gap; (gap = a.DegreeIn(variable) - degree) >= 0; unused--)
        {
            token.ThrowIfCancellationRequested();
            (Polynomial top, Polynomial rest) = Split(a, variable);
            a = rest.Multiply(leading, token) - tail.Multiply(top * a.Ring.Variable(variable).Pow(gap, token), token);
        }

        return a.Multiply(leading.Pow(unused, token), token);
    }

    private static (Polynomial Leading, Polynomial Tail) Split(Polynomial polynomial, int variable)
    {
        int degree = polynomial.DegreeIn(variable);
        Polynomial leading = polynomial.CoefficientsIn(variable)[[degree]];
        return (leading, polynomial - (leading * polynomial.Ring.Variable(variable).Pow(degree)));
    }
}
