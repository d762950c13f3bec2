namespace Radii.Algebra;

/// <summary>
/// A sum of rational multiples of square roots of positive integers. The radicands are distinct products of distinct
/// members of a set of coprime non-squares, so their roots are linearly independent and only the empty sum is zero.
/// This needs no factorisation into primes.
/// </summary>
internal sealed class Surd
{
    // Products multiply the number of terms, and an inverse doubles it with every prime.
    private const int MaxTermPairs = 1 << 18;

    // Whether every radicand is known to be square-free, so that sums need no common coprime base.
    private readonly bool squareFree;

    private Surd((BigInteger Radicand, Rational Coefficient)[] terms, bool squareFree)
    {
        Terms = terms;
        this.squareFree = squareFree || AsRational is not null;
    }

    /// <summary>The non-zero terms, by increasing radicand.</summary>
    public (BigInteger Radicand, Rational Coefficient)[] Terms { get; }

    public bool IsZero => Terms.Length == 0;

    public Rational RationalPart => !IsZero && Terms[0].Radicand.IsOne ? Terms[0].Coefficient : Rational.Zero;

    public Rational? AsRational => IsZero || Terms[^1].Radicand.IsOne ? RationalPart : null;

    public static implicit operator Surd(Rational value) => new(value.IsZero ? [] : [(BigInteger.One, value)], true);

    public static Surd operator +(Surd left, Surd right) =>
        left.AsRational is { } a && right.AsRational is { } b ? a + b : Collect([.. left.Terms, .. right.Terms], left.squareFree && right.squareFree);

    public static Surd operator -(Surd left, Surd right) => left + (right * -Rational.One);

    public static Surd operator *(Surd left, Rational right) =>
        right.IsZero ? right : new Surd(Array.ConvertAll(left.Terms, term => (term.Radicand, term.Coefficient * right)), left.squareFree);

    public static Surd operator *(Surd left, Surd right)
    {
        RadicalEffort.Spend(1);
        if ((right.AsRational ?? left.AsRational) is { } factor)
        {
            return (right.AsRational is null ? right : left) * factor;
        }

        RequireSmallProduct(left.Terms.Length, right.Terms.Length);
        List<(BigInteger, Rational)> products = [];
        foreach ((BigInteger m, Rational a) in left.Terms)
        {
            RadicalEffort.Spend(right.Terms.Length);
            foreach ((BigInteger n, Rational b) in right.Terms)
            {
                BigInteger common = BigMath.Gcd(m, n);
                products.Add((m / common * (n / common), a * b * common));
            }
        }

        return Collect(products, left.squareFree && right.squareFree);
    }

    public static void RequireSmallProduct(long leftTerms, long rightTerms)
    {
        if (leftTerms * rightTerms > MaxTermPairs)
        {
            throw new LimitException($"a product of sums of {leftTerms} and {rightTerms} square roots is above the limit of {MaxTermPairs} pairs");
        }
    }

    /// <summary>The reciprocal of a non-zero number, by multiplying with conjugates until the denominator is rational.</summary>
    public Surd Inverse()
    {
        Surd numerator = Rational.One, denominator = this;
        while (denominator.AsRational is null)
        {
            (Surd even, Surd odd, _) = denominator.Halve();
            numerator *= even - odd;
            denominator *= even - odd;
        }

        return numerator * denominator.RationalPart.Inverse();
    }

    /// <summary>A square root, of either sign, that is again such a sum; null if there is none.</summary>
    /// <remarks>
    /// If u + v is such a root of a + b, with the halves of <see cref="Halve"/>, then a² − b² = (u² − v²)² has a root d
    /// among the numbers that made up a, and (a + d) / 2 is u² or v². Each level of the recursion loses one member of the base.
    /// </remarks>
    public Surd? TrySqrt()
    {
        if (AsRational is { } value)
        {
            if (value.Sign <= 0)
            {
                return value.IsZero ? this : null;
            }

            (BigInteger top, BigInteger topRest, bool topCertain) = SquareFactors.Split(value.Numerator);
            (BigInteger bottom, BigInteger bottomRest, bool bottomCertain) = SquareFactors.Split(value.Denominator);
            return new([(topRest * bottomRest, new Rational(top, bottom * bottomRest))], topCertain && bottomCertain);
        }

        // Every conjugate of a square is positive, so the rational part, which is their mean, exceeds every other term.
        Rational mean = RationalPart;
        if (mean.Sign <= 0 || Terms.Skip(1).Any(term => term.Coefficient.Pow(2) * term.Radicand >= mean * mean))
        {
            return null;
        }

        (Surd even, Surd odd, BigInteger pivot) = Halve();
        if (((even * even) - (odd * odd)).TrySqrt() is not { } difference
            || !difference.UsesOnly([.. Terms.Select(term => (term.Radicand % pivot).IsZero ? term.Radicand / pivot : term.Radicand)])
            || ((even + difference) * new Rational(1, 2)).TrySqrt() is not { } half)
        {
            return null;
        }

        return half + (odd * (half + half).Inverse());
    }

    public IEnumerable<Surd> Summands() => Terms.Select(term => new Surd([term], squareFree));

    /// <summary>Integer bounds on this number times 2^bits.</summary>
    public (BigInteger Lower, BigInteger Upper) Enclose(int bits)
    {
        BigInteger lower = BigInteger.Zero;
        foreach ((BigInteger radicand, Rational coefficient) in Terms)
        {
            RadicalEffort.Spend(0);
            BigInteger top = BigInteger.Abs(coefficient.Numerator);
            BigInteger size = (radicand.IsOne ? top << bits : IntegerRoots.Sqrt((top * top * radicand) << (2 * bits))) / coefficient.Denominator;
            lower += coefficient.Sign > 0 ? size : -size - 1;
        }

        return (lower, lower + Terms.Length);
    }

    private static Surd Collect(List<(BigInteger Radicand, Rational Coefficient)> terms, bool squareFree)
    {
        RadicalEffort.Spend(terms.Count / 4);
        List<BigInteger>? coprimeBase = squareFree ? null : SquareFactors.CoprimeBase(terms.Select(term => term.Radicand));
        var sums = new Dictionary<BigInteger, Rational>();
        foreach ((BigInteger radicand, Rational coefficient) in terms)
        {
            (BigInteger root, BigInteger rest) = coprimeBase is null ? (BigInteger.One, radicand) : SquareFactors.Split(radicand, coprimeBase);
            sums[rest] = sums.GetValueOrDefault(rest) + (root.IsOne ? coefficient : coefficient * root);
        }

        terms.Clear();
        foreach ((BigInteger radicand, Rational sum) in sums)
        {
            if (!sum.IsZero)
            {
                terms.Add((radicand, sum));
            }
        }

        terms.Sort((a, b) => a.Radicand.CompareTo(b.Radicand));
        return new([.. terms], squareFree);
    }

    /// <summary>Splits an irrational number into the terms coprime to a non-square pivot and the terms that it divides.</summary>
    private (Surd Even, Surd Odd, BigInteger Pivot) Halve()
    {
        BigInteger pivot = Terms[^1].Radicand;
        foreach ((BigInteger radicand, _) in Terms)
        {
            BigInteger common = BigMath.Gcd(pivot, radicand);
            pivot = common.IsOne ? pivot : common;
        }

        Surd Part(bool divisible) => new(Array.FindAll(Terms, term => (term.Radicand % pivot).IsZero == divisible), squareFree);
        return (Part(false), Part(true), pivot);
    }

    /// <summary>Whether, up to squares, each radicand is made of factors of the given numbers.</summary>
    private bool UsesOnly(List<BigInteger> radicands)
    {
        List<BigInteger> coprimeBase = SquareFactors.CoprimeBase([.. radicands, .. Terms.Select(term => term.Radicand)]);
        List<BigInteger> allowed = radicands.ConvertAll(radicand => SquareFactors.Split(radicand, coprimeBase).Free);
        return Terms.Select(term => SquareFactors.Split(term.Radicand, coprimeBase).Free)
            .All(rest => coprimeBase.All(factor => !(rest % factor).IsZero || allowed.Exists(radicand => (radicand % factor).IsZero)));
    }
}
