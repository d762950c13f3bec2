namespace Radii.Tests;

public class PackedArithmeticTests
{
    private static readonly int[] BoundaryBits = [1, 2, 15, 29, 30, 31, 32, 33, 59, 60, 61, 62, 63, 64, 65, 126, 127, 128, 129, 320, 700];
    private static readonly int[] Characteristics = [0, 0, 0, 0, 0, 2, 3, 32003, int.MaxValue];

    [Property]
    public void Every_method_multiplies_and_divides_as_the_definition_says(int seed)
    {
        var random = new Random(seed);
        for (int round = 0; round < 6; round++)
        {
            PolynomialRing ring = AnyRing(random, random.Next(1, 5));
            int degree = random.Next(1, ring.Variables.Length == 1 ? 400 : 5);
            Polynomial a = AnyPolynomial(random, ring, 25, () => random.Next(degree + 1));
            Polynomial b = AnyPolynomial(random, ring, 25, () => random.Next(degree + 1));
            Polynomial product = NaiveProduct(a, b);

            // One far longer coefficient would keep the dividend from being packed.
            Polynomial near = product + AnyPolynomial(random, ring, 1, () => random.Next(degree + 1), mostBits: 320);
            foreach (ArithmeticMethod method in Enum.GetValues<ArithmeticMethod>())
            {
                var plan = new ArithmeticPlan(method, random.Next(Window.LeastShift, 9));
                Assert.Equal(product, a.MultiplyPacked(b, plan, default));
                if (method != ArithmeticMethod.Kronecker || ring.Characteristic == 0)
                {
                    Assert.Equal(a, Quotient(product, b, plan));
                    Assert.Equal(NaiveQuotient(near, b), near.IsZero ? near : Quotient(near, b, plan));
                }
            }
        }
    }

    [Property]
    public void Keys_of_many_words_keep_the_order(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = AnyRing(random, random.Next(1, 70));
        int top = (1 << random.Next(1, 31)) - random.Next(2), share = random.Next(1, 9);
        int Exponent() => random.Next(share) > 0 ? 0 : random.GetItems([1, top / 2, top - 1], 1)[0];
        Polynomial a = AnyPolynomial(random, ring, 15, Exponent), b = AnyPolynomial(random, ring, 15, Exponent) + a;
        Polynomial product = NaiveProduct(a, b);
        Assert.Equal(product, a * b);
        Assert.Equal(b, product / a);
        Assert.Equal(b, a * b / a);
    }

    [Property]
    public void Chains_of_packed_results_are_right(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = AnyRing(random, random.Next(1, 7));
        Polynomial Next() => AnyPolynomial(random, ring, 8, () => random.Next(4));
        Polynomial a = Next(), b = Next(), c = Next(), all = a * b * c, expected = NaiveProduct(NaiveProduct(a, b), c);
        Assert.Equal(expected.DegreeIn(0), all.DegreeIn(0));
        Assert.Equal(Enumerable.Range(0, expected.TermCount).Max(expected.TermDegree), all.Degree);
        Assert.Equal(expected.LeadingCoefficient, all.LeadingCoefficient);
        Assert.Equal(NaiveProduct(c, c), all / a / b * (all / (b * a)));
        Assert.Equal(expected, all);
        Assert.Equal(expected.GetHashCode(), all.GetHashCode());
    }

    [Property]
    public void Powers_are_repeated_products(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = AnyRing(random, random.Next(1, 4));
        int exponent = random.Next(2, ring.Variables.Length == 1 ? 45 : 7);
        Polynomial root = AnyPolynomial(random, ring, 4, () => random.Next(4), mostBits: 65);
        Assert.Equal(Enumerable.Repeat(root, exponent).Aggregate(NaiveProduct), root.Pow(exponent));
    }

    [Property]
    public void High_powers_of_short_coefficients_are_repeated_products(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = AnyRing(random, random.Next(1, 3));
        int exponent = random.Next(5, 16);
        Polynomial root = AnyPolynomial(random, ring, 4, () => random.Next(3), mostBits: random.Next(1, 60));
        Assert.Equal(Enumerable.Repeat(root, exponent).Aggregate(NaiveProduct), root.Pow(exponent));
    }

    [Property]
    public void Packed_results_have_the_residues_and_primitive_parts_of_plain_ones(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(2);
        Polynomial Next() => AnyPolynomial(random, ring, 6, () => random.Next(4)) + ring.Term(1, 5, 0);
        Polynomial a = Next() * 6, b = Next(), packed = (a * b).Primitive(), plain = NaiveProduct(a, b).Primitive();
        Assert.All(new uint[] { 2, 32003, int.MaxValue }, prime => Assert.Equal(plain.Residues(prime), packed.Residues(prime)));
        Assert.Equal(NaiveProduct(a, b).SumOfSizes(), (a * b).SumOfSizes());
        Assert.Equal(plain, packed);
        Assert.Equal(plain, (-a * b).Primitive());
    }

    [Fact]
    public void High_powers_in_several_variables_are_repeated_products()
    {
        Polynomial root = Polynomial.Parse("3*x^2 - y*z/2 + 5*x*y");
        Assert.Equal(Enumerable.Repeat(root, 40).Aggregate(NaiveProduct), root.Pow(40));
    }

    [Fact]
    public void Sums_that_fill_their_words_do_not_overflow()
    {
        PolynomialRing ring = Randoms.Ring(1, 0);
        foreach (int count in new[] { 2, 3, 4, 7, 8 })
        {
            Polynomial ones = ring.Sum(Enumerable.Range(0, count).Select(k => ring.Term(1, k)));
            foreach (int bits in Enumerable.Range(27, 7).Concat(Enumerable.Range(58, 8)).Concat(Enumerable.Range(93, 4)))
            {
                BigInteger power = BigInteger.One << bits;
                Polynomial[] extremes = [ones * -power, ones * (power - 1), (ones * -power) + 1, (ones * power) - 1];
                foreach ((Polynomial a, Polynomial b) in extremes.SelectMany(a => extremes.Select(b => (a, b))))
                {
                    Assert.Equal(NaiveProduct(a, b), a * b);
                    Assert.Equal(a, a * b / b);
                }
            }
        }
    }

    [Theory]
    [InlineData(30)]
    [InlineData(45)]
    public void A_quotient_may_be_far_longer_than_the_dividend(int exponent)
    {
        Polynomial x = Randoms.Ring(1, 0).Variable(0), dividend = (x.Pow(40) - 1).Pow(exponent), divisor = (x - 1).Pow(exponent);
        Polynomial expected = NaiveQuotient(x.Pow(40) - 1, x - 1)!.Pow(exponent);
        Assert.All(Enum.GetValues<ArithmeticMethod>(), method => Assert.Equal(expected, Quotient(dividend, divisor, new(method, 6))));
    }

    [Fact]
    public void A_quotient_of_the_keys_alone_is_no_quotient()
    {
        // With y^3 for x, the divisor divides.
        PolynomialRing ring = new(["x", "y"], order: MonomialOrder.Lex);
        Polynomial x = ring.Variable(0), y = ring.Variable(1), dividend = x + (2 * y * y) + (2 * y) + 1;
        Assert.All(Enum.GetValues<ArithmeticMethod>(), method => Assert.Null(Quotient(dividend, y + 1, new(method, 5))));
    }

    [Fact]
    public void Operands_that_cannot_be_packed_are_still_multiplied()
    {
        PolynomialRing ring = Randoms.Ring(1, 0);
        Polynomial uneven = ring.Sum(Enumerable.Range(1, 60).Select(k => ring.Term(k, k))) + BigInteger.Pow(3, 5000);
        PolynomialRing heavy = Randoms.Ring(2, 0, MonomialOrder.Block(new OrderBlock(OrderKind.GrevLex, Weights: [int.MaxValue, 1])));
        foreach (Polynomial a in new[] { uneven, heavy.Term(1, 1_100_000_000, 0) + heavy.Variable(1) })
        {
            Polynomial b = a.Ring.Variable(0) + 2;
            Assert.Null(a.MultiplyPacked(b, null, default));
            Assert.Equal(NaiveProduct(a, b), a * b);
            Assert.Equal(b, a * b / a);
        }
    }

    [Fact]
    public void Fatemans_product_is_expanded_and_a_hopeless_one_is_refused()
    {
        Polynomial product = Polynomial.Parse("(1+x+y+z+t)^20*((1+x+y+z+t)^20+1)"), root = product.Ring.Sum(Enumerable.Range(0, 4).Select(product.Ring.Variable)) + 1;
        Assert.Equal(135_751, product.TermCount);
        Assert.Equal(root.Pow(40) + root.Pow(20), product);
        Assert.Throws<LimitException>(() => Polynomial.Parse("(1+x+y+z+t)^45*((1+x+y+z+t)^45+1)"));
    }

    [Fact]
    public void A_long_product_is_read_term_by_term()
    {
        const int Side = 520;
        PolynomialRing ring = Randoms.Ring(2, 0, MonomialOrder.Lex);
        Polynomial product = ring.Sum(Enumerable.Range(0, Side).Select(k => ring.Term((k + 1L) << 40, k, 0)))
            * ring.Sum(Enumerable.Range(0, Side).Select(k => ring.Term(-k - 1, 0, k)));
        Assert.Equal(Side * Side, product.TermCount);
        Assert.True(Enumerable.Range(0, product.TermCount)
            .All(term => product.Coefficient(term) == -((long)(Side - (term / Side)) * (Side - (term % Side)) << 40)));
        Assert.Throws<IndexOutOfRangeException>(() => product.Coefficient(product.TermCount));
    }

    [Fact]
    public void Threads_may_read_one_product_at_once()
    {
        Polynomial root = Polynomial.Parse("(1 + x + 2*y - z/3)^6"), product = root * root, expected = NaiveProduct(root, root);
        Parallel.For(0, 8, _ => Assert.Equal(expected, product));
    }

    private static Polynomial? Quotient(Polynomial dividend, Polynomial divisor, ArithmeticPlan plan)
    {
        Assert.True(dividend.DividePacked(divisor, plan, out Polynomial? quotient, default));
        return quotient;
    }

    private static Polynomial NaiveProduct(Polynomial a, Polynomial b) =>
        a.Ring.Sum(Enumerable.Range(0, a.TermCount).Select(term => b.MultiplyByTerm(a.Coefficient(term), a.Exponents(term))));

    private static Polynomial? NaiveQuotient(Polynomial a, Polynomial b) =>
        Division.Divide(a.TermList, b.TermList, Rational.One, exact: true, default) is { } division ? new(a.Ring, division.Quotient) : null;

    private static PolynomialRing AnyRing(Random random, int variables)
    {
        List<OrderBlock> blocks = [];
        for (int left = variables; left > 0; left -= blocks[^1].Size)
        {
            int size = random.Next(2) == 0 ? left : random.Next(1, left + 1);
            var kind = (OrderKind)random.Next(3);
            bool weighted = kind != OrderKind.Lex && random.Next(3) == 0;
            blocks.Add(new(kind, size, weighted ? [.. Enumerable.Range(0, size).Select(_ => random.Next(1, 4))] : default));
        }

        return Randoms.Ring(variables, Characteristics[random.Next(Characteristics.Length)], MonomialOrder.Block([.. blocks]));
    }

    /// <summary>A non-zero polynomial whose coefficients are often next to a power of two that ends a word.</summary>
    private static Polynomial AnyPolynomial(Random random, PolynomialRing ring, int mostTerms, Func<int> exponent, int mostBits = 700)
    {
        int bits = Math.Min(BoundaryBits[random.Next(BoundaryBits.Length)], mostBits);
        bool hasFractions = ring.Characteristic == 0 && random.Next(4) == 0;
        Rational Coefficient()
        {
            BigInteger size = random.Next(3) == 0 ? (BigInteger)random.NextInt64() << bits >> 63 : (BigInteger.One << bits) - random.Next(2);
            return new(random.Next(2) == 0 ? size : -size, hasFractions ? random.Next(1, 7) : 1);
        }

        Polynomial sum = ring.Sum(Enumerable.Range(0, random.Next(1, mostTerms + 1))
            .Select(_ => ring.Term(Coefficient(), [.. ring.Variables.Select(_ => exponent())])));
        return sum.IsZero ? ring.One : sum;
    }
}
