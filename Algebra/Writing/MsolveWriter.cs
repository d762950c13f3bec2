namespace Radii.Algebra;

/// <summary>Writes msolve's format. The limits are those of msolve 0.10.</summary>
internal static class MsolveWriter
{
    /// <summary>msolve keeps exponents and total degrees in 16 bits, and lets them wrap without a word.</summary>
    private const int MaxDegree = ushort.MaxValue;

    /// <summary>From this prime on, msolve computes bases but no solutions.</summary>
    private const int TooLargeToSolve = 1_518_500_213;

    /// <summary>msolve stops at a term of this many characters.</summary>
    private const int TooLongTerm = 50_000;

    public static string Write(PolynomialSystem system, string[] names, Action<string> warn)
    {
        // msolve mishandles zero polynomials, and they say nothing.
        List<Polynomial> polynomials = [.. system.Polynomials.Where(p => !p.IsZero)];
        if (polynomials.Count == 0)
        {
            throw new InputException("msolve cannot read a system whose polynomials are all zero");
        }

        int degree = polynomials.Max(p => p.Degree);
        if (degree > MaxDegree)
        {
            throw new InputException($"msolve would read another system: its degrees wrap at 65,536, and this one has degree {InputLimits.Grouped(degree)}");
        }

        List<string> lines = polynomials.ConvertAll(p => p.ToString(names).Replace(" ", "", StringComparison.Ordinal));
        if (lines.Exists(HasTooLongTerm))
        {
            throw new InputException($"msolve cannot read a term of {InputLimits.Grouped(TooLongTerm)} characters or more, and this system has one");
        }

        PolynomialRing ring = system.Ring;
        if (ring.Characteristic >= TooLargeToSolve)
        {
            warn($"msolve gives a basis (-g 2) but no solutions modulo a prime of {InputLimits.Grouped(TooLargeToSolve)} or more");
        }

        if (!ring.Order.Equals(MonomialOrder.GrevLex))
        {
            warn($"an msolve file holds no monomial order: msolve will use grevlex, not {ring.Order}");
        }

        return $"{string.Join(',', names)}\n{ring.Characteristic}\n{string.Join(",\n", lines)}\n";
    }

    private static bool HasTooLongTerm(string line)
    {
        foreach (Range term in line.AsSpan().SplitAny('+', '-'))
        {
            // msolve counts the sign and a closing zero too.
            if (term.GetOffsetAndLength(line.Length).Length + 2 >= TooLongTerm)
            {
                return true;
            }
        }

        return false;
    }
}
