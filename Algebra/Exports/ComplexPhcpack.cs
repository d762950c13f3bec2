namespace Radii.Algebra;

/// <summary>Writes PHCpack's format with the values of constant square roots in the coefficients.</summary>
internal static class ComplexPhcpack
{
    /// <param name="system">The system that knows the roots.</param>
    /// <param name="polynomials">Its polynomials, in a ring that starts with <paramref name="variables"/> and goes on with roots.</param>
    /// <param name="variables">The variables of the file.</param>
    /// <param name="warn">Is told of rounding and renaming.</param>
    public static string Write(EquationSystem system, PolynomialSystem polynomials, PolynomialRing variables, Action<string> warn)
    {
        string[] names = SafeNames.For(ExportFormat.Phcpack, variables.Variables);
        List<Polynomial> supports = [];
        List<string> lines = [];
        bool isRounded = false;
        foreach (Polynomial polynomial in polynomials.Polynomials)
        {
            Dictionary<Polynomial, Radical> coefficients = Coefficients(system, polynomial, variables);
            Polynomial support = variables.Sum(coefficients.Where(term => !term.Value.IsZero).Select(term => term.Key));
            supports.Add(support);
            lines.Add(support.ToString(names, term => Text(coefficients[variables.Term(1, support.Exponents(term))])));
        }

        if (isRounded)
        {
            warn("PHCpack computes with decimals, so irrational and very long coefficients are rounded to 32 digits");
        }

        NameKey.Warn(variables, names, warn);
        return PhcpackWriter.Write(new(variables, supports), names, lines, warn);

        string Text(Radical value) => value.IsReal ? Real(value)
            : $"({Real(value.RealPart)} {(value.ImaginaryPart.Sign < 0 ? '-' : '+')} {Real(value.ImaginaryPart).TrimStart('-')}*i)";

        string Real(Radical value)
        {
            string text = PhcpackWriter.Number(value.AsRational ?? Close(value));
            isRounded |= value.AsRational is null || text.Contains('E');
            return text;
        }
    }

    /// <summary>A fraction that agrees with an irrational number in far more than 32 digits.</summary>
    private static Rational Close(Radical value)
    {
        for (int bits = 160; ; bits *= 2)
        {
            (Rational lower, Rational upper) = value.Enclose(bits);
            if ((upper - lower) * BigInteger.Pow(10, 40) < lower.Abs())
            {
                return lower;
            }
        }
    }

    /// <summary>The value of the coefficient of each monomial in the variables.</summary>
    private static Dictionary<Polynomial, Radical> Coefficients(EquationSystem system, Polynomial polynomial, PolynomialRing variables)
    {
        int width = variables.Variables.Length;
        var parts = new Dictionary<Polynomial, PolynomialBuilder>();
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            int[] exponents = polynomial.Exponents(term).ToArray();
            Polynomial monomial = variables.Term(1, exponents.AsSpan(0, width));
            Array.Clear(exponents, 0, width);
            parts.TryAdd(monomial, new(polynomial.Ring));
            parts[monomial].Add(polynomial.Coefficient(term), exponents);
        }

        return parts.ToDictionary(part => part.Key, part => system.ValueOf(part.Value.Build())!);
    }
}
