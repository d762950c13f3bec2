namespace Radii.Solvers;

/// <summary>Encloses the values of polynomials over Q on boxes, at the precision of the box.</summary>
internal static class BallEvaluation
{
    public static ComplexBall Enclose(this Polynomial polynomial, params ReadOnlySpan<ComplexBall> point)
    {
        int precision = Ball.LeastPrecision;
        foreach (ComplexBall coordinate in point)
        {
            precision = Math.Max(precision, coordinate.Precision);
        }

        var powers = new Dictionary<long, ComplexBall>();
        ComplexBall sum = ComplexBall.From(0, precision);
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            ComplexBall product = ComplexBall.From(polynomial.Coefficient(term), precision);
            ReadOnlySpan<int> exponents = polynomial.Exponents(term);
            for (int i = 0; i < exponents.Length; i++)
            {
                if (exponents[i] > 0)
                {
                    long key = ((long)exponents[i] * exponents.Length) + i;
                    product *= powers.TryGetValue(key, out ComplexBall power) ? power : powers[key] = point[i].WithPrecision(precision).Pow(exponents[i]);
                }
            }

            sum += product;
        }

        return sum;
    }
}
