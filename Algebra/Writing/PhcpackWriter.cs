using System.Globalization;
using System.Text;

namespace Radii.Algebra;

/// <summary>Writes PHCpack's format. The limits are those of PHCpack 2.4.86.</summary>
internal static class PhcpackWriter
{
    /// <summary>As many as PHCpack's double doubles hold.</summary>
    private const int DecimalDigits = 32;

    /// <summary>The largest power of ten, up or down, at which a double keeps its full precision.</summary>
    private const int MaxMagnitude = 307;

    /// <summary>Of an integer this large PHCpack keeps the first 18 digits, and forgets that there were more.</summary>
    private static readonly BigInteger TooLong = BigInteger.Pow(10, 18);

    public static string Write(PolynomialSystem system, string[] names, Action<string> warn) =>
        Write(system, names, [.. system.Polynomials.Select(polynomial => Write(polynomial, names))], warn);

    /// <summary>Writes a file from the text of each polynomial, whose terms are those of <paramref name="system"/>.</summary>
    public static string Write(PolynomialSystem system, string[] names, List<string> texts, Action<string> warn)
    {
        List<Polynomial> polynomials = [.. system.Polynomials.Where(p => !p.IsZero)];
        if (polynomials.Count == 0)
        {
            throw new InputException("PHCpack cannot read a system whose polynomials are all zero");
        }

        bool isSquare = polynomials.Count == names.Length;
        List<string> lines = [.. texts.Where((_, i) => !system.Polynomials[i].IsZero)];

        // PHCpack numbers variables as they appear; if that would lose one or change their order, zero terms name them first.
        if (!AppearInOrder(polynomials, names.Length))
        {
            string zeros = string.Join(" + ", names.Select(name => $"0*{name}"));
            lines[0] = lines[0][0] == '-' ? $"{zeros} - {lines[0][1..]}" : $"{zeros} + {lines[0]}";
        }

        if (polynomials.Exists(p => Enumerable.Range(0, p.TermCount).Any(term => IsTooLong(p.Coefficient(term)))))
        {
            warn($"PHCpack misreads integers of more than 18 digits, so coefficients that have them are rounded to decimals of {DecimalDigits} digits");
        }

        if (!isSquare)
        {
            warn($"phc -b lists the solutions only of a square system, and this one has {polynomials.Count} equation(s) in {names.Length} variable(s)");
        }

        string counts = isSquare ? $"{names.Length}" : $"{polynomials.Count} {names.Length}";
        return $"{counts}\n{string.Concat(lines.Select(line => $" {line};\n"))}";
    }

    /// <summary>Writes a polynomial as Radii does, but with decimals for the coefficients that PHCpack would misread.</summary>
    public static string Write(Polynomial polynomial, string[] names)
    {
        var text = new StringBuilder();
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            Rational coefficient = polynomial.Coefficient(term);
            text.Append(coefficient.Sign < 0 ? (term == 0 ? "-" : " - ") : (term == 0 ? "" : " + "));
            text.Append(Term(polynomial.Ring, coefficient.Abs(), polynomial.Exponents(term), names));
        }

        return polynomial.IsZero ? "0" : text.ToString();
    }

    /// <summary>A real number, as a decimal if PHCpack would misread its fraction.</summary>
    public static string Number(Rational value) => IsTooLong(value) ? (value.Sign < 0 ? "-" : "") + Scientific(value.Abs()) : value.ToString();

    private static string Term(PolynomialRing ring, Rational size, ReadOnlySpan<int> exponents, string[] names)
    {
        if (!IsTooLong(size))
        {
            return ring.Term(size, exponents).ToString(names);
        }

        return exponents.ContainsAnyExcept(0) ? $"{Scientific(size)}*{ring.Term(1, exponents).ToString(names)}" : Scientific(size);
    }

    private static bool IsTooLong(Rational value) => BigInteger.Abs(value.Numerator) >= TooLong || value.Denominator >= TooLong;

    /// <summary>A positive number, rounded to <see cref="DecimalDigits"/> digits, as in <c>1.25E+30</c>.</summary>
    private static string Scientific(Rational size)
    {
        // The logarithm may be off by one next to a power of ten, so it is only a scale; the digits tell the magnitude.
        int magnitude = (int)Math.Floor(BigInteger.Log10(size.Numerator) - BigInteger.Log10(size.Denominator));
        if (Math.Abs(magnitude) > MaxMagnitude)
        {
            throw new InputException($"PHCpack computes in doubles, which cannot hold a coefficient of about 1E{magnitude}; scale the equation or its variables");
        }

        int shift = DecimalDigits - 1 - magnitude;
        string digits = BigMath.ToDecimal(((size * ((Rational)10).Pow(shift)) + new Rational(1, 2)).Floor());
        int exponent = digits.Length - 1 - shift;
        string fraction = digits[1..].TrimEnd('0').PadRight(1, '0');
        return $"{digits[0]}.{fraction}E{exponent.ToString("+00;-00", CultureInfo.InvariantCulture)}";
    }

    private static bool AppearInOrder(List<Polynomial> polynomials, int variables)
    {
        int seen = 0;
        foreach (Polynomial polynomial in polynomials)
        {
            for (int term = 0; term < polynomial.TermCount; term++)
            {
                ReadOnlySpan<int> exponents = polynomial.Exponents(term);
                while (seen < variables && exponents[seen] > 0)
                {
                    seen++;
                }

                if (exponents[seen..].ContainsAnyExcept(0))
                {
                    return false;
                }
            }
        }

        return seen == variables;
    }
}
