namespace Radii.Algebra;

/// <summary>An equation a·x + b = 0 with a and b free of x. Where a ≠ 0, it determines x.</summary>
/// <param name="Equation">The polynomial a·x + b.</param>
/// <param name="Variable">The index of x.</param>
/// <param name="Slope">The polynomial a.</param>
/// <param name="Rest">The polynomial b.</param>
internal sealed record Pivot(Polynomial Equation, int Variable, Polynomial Slope, Polynomial Rest)
{
    /// <summary>The pivot for a variable in which a polynomial has degree 1.</summary>
    public static Pivot Of(Polynomial equation, int variable)
    {
        Polynomial slope = equation.Derivative(variable);
        return new(equation, variable, slope, equation - (slope * equation.Ring.Variable(variable)));
    }

    /// <summary>A pivot for each variable in which a polynomial has degree 1.</summary>
    public static IEnumerable<Pivot> AllOf(Polynomial equation) => PolynomialShape.FoldExponents([equation], 0, Math.Max).Index()
        .Where(degree => degree.Item == 1)
        .Select(degree => Of(equation, degree.Index));

    /// <summary>The numerator of f at x = −b/a. Where the equation holds and a ≠ 0, it vanishes exactly if f does.</summary>
    public Polynomial Eliminate(Polynomial f, CancellationToken token)
    {
        int degree = f.DegreeIn(Variable);
        if (degree <= 0)
        {
            return f;
        }

        // Horner's rule for the sum of c_k · (−b)^k · a^(degree − k).
        Polynomial sum = f.Ring.Zero, slopePower = f.Ring.One, top = -Rest;
        foreach ((int[] power, Polynomial coefficient) in f.CoefficientsIn(Variable).OrderByDescending(entry => entry.Key[0]))
        {
            int gap = degree - power[0];
            slopePower = slopePower.Multiply(Slope.Pow(gap, token), token);
            sum = sum.Multiply(top.Pow(gap, token), token) + coefficient.Multiply(slopePower, token);
            degree = power[0];
        }

        return sum.Multiply(top.Pow(degree, token), token);
    }

    /// <summary>The number of terms that <see cref="Eliminate"/> makes before any are collected; 0 if x does not occur.</summary>
    public double Cost(Polynomial f)
    {
        int degree = f.DegreeIn(Variable);
        double terms = 0;
        for (int term = 0; degree > 0 && term < f.TermCount; term++)
        {
            int power = f.Exponents(term)[Variable];
            terms += TermsOfPower(Rest, power) * TermsOfPower(Slope, degree - power);
        }

        return terms;
    }

    /// <summary>The ways to choose so many terms with repetition. The cap keeps a product of two such numbers finite.</summary>
    private static double TermsOfPower(Polynomial polynomial, int exponent)
    {
        const double Cap = 1e100;
        double ways = 1;
        for (int i = 1; i < polynomial.TermCount && exponent > 0 && ways < Cap; i++)
        {
            ways *= (exponent + (double)i) / i;
        }

        return ways;
    }
}
