using System.Text;

namespace Radii.Algebra;

/// <summary>Writes radicals: real terms before imaginary ones, plain roots before nested ones, and integers under every root.</summary>
internal sealed class RadicalText(NestedSurd real, NestedSurd imaginary)
{
    private readonly List<Term> all = [.. Terms(real), .. Terms(imaginary).Select(term => term with { Factor = term.Factor.Length == 0 ? "i" : "i*" + term.Factor })];

    public BigInteger Denominator => Rational.CommonDenominator(all.Select(term => term.Coefficient));

    public string Write(bool asFactor)
    {
        Rational denominator = Denominator;
        string numerator = all.Count == 0 ? "0" : Sum(all, denominator);
        return (all.Count > 1 && (asFactor || !denominator.IsOne) ? $"({numerator})" : numerator) + (denominator.IsOne ? "" : $"/{denominator}");
    }

    private static List<Term> Terms(NestedSurd number) =>
        [.. number.Summands().Select(ToTerm).OrderBy(term => term.Factor.Length).ThenBy(term => term.Factor, StringComparer.Ordinal)];

    private static Term ToTerm(NestedSurd summand)
    {
        if (summand.Ground is { Terms: [var (radicand, coefficient)] })
        {
            (BigInteger root, BigInteger rest) = SquareFactors.SplitThoroughly(radicand);
            return new(coefficient * root, rest.IsOne ? "" : $"sqrt({(Rational)rest})");
        }

        // The square is content · (terms with coprime integers). The square-free part of the content stays under the root.
        List<Term> terms = Terms(summand * summand);
        BigInteger top = terms.Aggregate(BigInteger.Zero, (common, term) => BigMath.Gcd(common, term.Coefficient.Numerator));
        BigInteger bottom = Rational.CommonDenominator(terms.Select(term => term.Coefficient));
        (BigInteger topRoot, _) = SquareFactors.SplitThoroughly(top);
        (BigInteger bottomRoot, BigInteger bottomRest) = SquareFactors.SplitThoroughly(bottom);
        var outside = new Rational(topRoot * summand.Sign, bottomRoot * bottomRest);
        return new(outside, $"sqrt({Sum(terms, outside.Pow(-2))})");
    }

    private static string Sum(List<Term> terms, Rational scale)
    {
        var text = new StringBuilder();
        foreach ((Rational coefficient, string factor) in terms)
        {
            Rational size = coefficient.Abs() * scale;
            text.Append(coefficient.Sign < 0 ? "-" : text.Length > 0 ? "+" : "");
            text.Append(factor.Length == 0 ? size.ToString() : size.IsOne ? factor : $"{size}*{factor}");
        }

        return text.ToString();
    }

    private readonly record struct Term(Rational Coefficient, string Factor);
}
