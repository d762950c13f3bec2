namespace Radii.Geometry;

/// <summary>Guesses the exact directions behind approximate heights. Nothing here is proved.</summary>
internal static class HeightGuesses
{
    // The ends of paths at a multiple solution have only a few correct digits.
    private const int RoughBits = 13, RoughDenominatorBits = 5;

    // A fraction is believed if it is this much closer than one of its size would be by chance.
    private const int SurplusBits = 16;

    /// <summary>Heights in the ratios of small integers.</summary>
    public static Rational[]? Simple(Complex[] heights)
    {
        Complex largest = heights.MaxBy(height => height.Magnitude);
        var fractions = new Rational[heights.Length];
        for (int i = 0; i < fractions.Length; i++)
        {
            Complex ratio = heights[i] / largest;
            if (!Complex.IsFinite(ratio)
                || Math.Abs(ratio.Imaginary) > Math.ScaleB(1, -RoughBits)
                || Ball.FromDouble(ratio.Real).Widen(Magnitude.PowerOfTwo(-RoughBits)).ShortFraction(RoughDenominatorBits) is not { } fraction)
            {
                return null;
            }

            fractions[i] = fraction;
        }

        return fractions;
    }

    /// <summary>
    /// Algebraic heights, from enclosures of distinct directions that include all their conjugates. Conjugates have their
    /// zeros in the same places, so each such group is treated by itself.
    /// </summary>
    public static IEnumerable<ExactHeights> Algebraic(IEnumerable<ComplexBall[]> directions, ComputeOptions options) => directions
        .Where(heights => Array.Exists(heights, height => height.ExcludesZero))
        .GroupBy(heights => string.Concat(heights.Select(height => height.ExcludesZero ? '*' : '0')))
        .SelectMany(group => OfConjugates([.. group.Select(Normalize)], options));

    private static ComplexBall[] Normalize(ComplexBall[] heights)
    {
        ComplexBall first = Array.Find(heights, height => height.ExcludesZero);
        return Array.ConvertAll(heights, height => height / first);
    }

    /// <summary>With the keys θⱼ, both P = Π (t − θⱼ) and N = Σ yⱼ·P/(t − θⱼ) are rational, and the height yⱼ is N(θⱼ)/P′(θⱼ).</summary>
    private static IEnumerable<ExactHeights> OfConjugates(ComplexBall[][] directions, ComputeOptions options)
    {
        ComplexBall[] product = [1];
        ComplexBall[][] sums = [.. directions[0].Select(_ => Array.Empty<ComplexBall>())];
        foreach (ComplexBall[] heights in directions)
        {
            ComplexBall key = ExactHeights.Key(heights, (a, b) => a + b);
            sums = [.. sums.Select((sum, i) => TimesLinear(sum, key).Zip(product, (a, b) => a + (heights[i] * b)).ToArray())];
            product = TimesLinear(product, key);
        }

        Polynomial[] exact = [.. sums.Prepend(product).Select(Round).OfType<Polynomial>()];
        if (exact.Length <= sums.Length || exact[0].IsConstant)
        {
            yield break;
        }

        foreach (Polynomial factor in exact[0].Factor(options).Factors.Where(part => part.Multiplicity == 1).Select(part => part.Factor))
        {
            NumberField field = NumberField.Of(factor, options);
            NumberFieldElement inverse = field.From(exact[0].Derivative(ExactHeights.Ring.Variables[0])).Inverse();
            if (ExactHeights.Of([.. exact.Skip(1).Select(sum => field.From(sum) * inverse)]) is { } heights)
            {
                yield return heights;
            }
        }
    }

    /// <summary>The product of a polynomial, with its constant term first, and t − root.</summary>
    private static ComplexBall[] TimesLinear(ComplexBall[] polynomial, ComplexBall root) =>
        [.. polynomial.Prepend(default).Zip(polynomial.Append(default), (shifted, own) => shifted - (root * own))];

    private static Polynomial? Round(ComplexBall[] coefficients)
    {
        Polynomial sum = ExactHeights.Ring.Zero;
        for (int power = 0; power < coefficients.Length; power++)
        {
            if (coefficients[power].Im.ExcludesZero || Fraction(coefficients[power].Re) is not { } fraction)
            {
                return null;
            }

            sum += ExactHeights.Ring.Term(fraction, power);
        }

        return sum;
    }

    /// <summary>The first convergent of the midpoint that lies in a ball, if it is short enough to be believed.</summary>
    private static Rational? Fraction(Ball ball)
    {
        if (!ball.IsFinite)
        {
            return null;
        }

        (BigInteger p, BigInteger q, BigInteger lastP, BigInteger lastQ) = (1, 0, 0, 1);
        for (Rational rest = ball.Midpoint; (2 * q.GetBitLength()) + SurplusBits < -ball.Radius.Log2;)
        {
            BigInteger whole = rest.Floor();
            (p, q, lastP, lastQ) = ((whole * p) + lastP, (whole * q) + lastQ, p, q);
            if (ball.Contains(new Rational(p, q)))
            {
                return new Rational(p, q);
            }

            rest = 1 / (rest - whole);
        }

        return null;
    }
}
