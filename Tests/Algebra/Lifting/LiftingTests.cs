namespace Radii.Tests;

public sealed class LiftingTests
{
    private static readonly ComputeOptions Options = ComputeOptions.Default;

    [Property]
    public void The_primes_counted_for_a_bound_pass_twice_that_bound(int seed)
    {
        int bits = new Random(seed).Next(400);
        uint[] primes = new PrimeSource(seed).Take(PrimeSource.CountFor(bits));
        Assert.True(Product(primes) >= BigInteger.One << (bits + 1));
        Assert.Equal(primes.Length, primes.Distinct().Count());
        Assert.All(primes, prime => Assert.InRange(prime, 1u << PrimeSource.Bits, 2u << PrimeSource.Bits));
    }

    [Property]
    public void Integers_at_their_bound_return_though_some_primes_do_not_serve(int seed)
    {
        var random = new Random(seed);
        int bits = random.Next(1, 300);
        BigInteger largest = (BigInteger.One << bits) - 1;
        BigInteger[] integers = [largest, -largest, 0, Draw(random, bits)];
        uint[]? Residues(uint prime) => prime % 3 == 1 ? null : Array.ConvertAll(integers, value => Modular.Reduce(value, prime));
        Assert.Equal(integers, BoundedLifting.Integers(bits, new(seed), Residues, Options));
    }

    [Property]
    public void A_product_of_the_first_primes_is_not_taken_for_zero(int seed)
    {
        BigInteger value = Product(new PrimeSource(seed).Endless().Where(prime => prime % 3 != 1).Take(new Random(seed).Next(1, 9)));
        bool IsZero(BigInteger tested) =>
            BoundedLifting.AreZero(BigMath.Bits(value), new(seed), prime => prime % 3 == 1 ? null : (tested % prime).IsZero, "", Options);
        Assert.Equal((false, true), (IsZero(value), IsZero(0)));
    }

    [Property]
    public void Stable_lifting_settles_on_the_integers(int seed)
    {
        var random = new Random(seed);
        int bits = random.Next(1, 300);
        BigInteger[] integers = [Draw(random, bits), Draw(random, bits / 2), 0];
        var lifting = new StableLifting(integers.Length);
        BigInteger[]? guess = null;
        foreach (uint prime in new PrimeSource(seed).Take(PrimeSource.CountFor(bits) + 1))
        {
            guess = lifting.Add(Array.ConvertAll(integers, value => Modular.Reduce(value, prime)), prime);
        }

        Assert.Equal(integers, guess);
    }

    [Property]
    public void Fractions_with_unrelated_denominators_return(int seed)
    {
        var random = new Random(seed);
        Rational[] fractions = [.. Enumerable.Range(0, random.Next(1, 40)).Select(_ => new Rational(Draw(random, 90), BigInteger.Abs(Draw(random, 20)) + 1))];
        int[][]? Image(uint prime) => [FractionLifting.Pack(Array.ConvertAll(fractions, value => Modular.TryReduce(value, prime, out uint residue) ? residue : 0), prime)];
        HeightSearch search = new FractionLifting(new PrimeSource(seed).Next, Image, "", Options).Search(0);
        Assert.Equal(fractions, search.Fractions(search.Find(hint: null))(..fractions.Length));
    }

    /// <summary>Every size is tried, at and just below each power of two, with both signs.</summary>
    [Property(MaxTest = 25)]
    public void The_size_check_passes_what_is_small_and_nothing_that_is_large(int seed)
    {
        var random = new Random(seed);
        var remainders = new ChineseRemainder(new PrimeSource(seed).Take(random.GetItems([1, 2, 3, 4, 7, 8, 16, 33], 1)[0]));
        int modulusBits = BigMath.Bits(remainders.Modulus), bits = random.Next(modulusBits);
        BigInteger scale = random.Next(1, 1 << 20);
        foreach (InstructionSet instructions in (InstructionSet[])[InstructionSet.Portable, InstructionSet.Simd128, InstructionSets.Best])
        {
            for (int size = 0; size < modulusBits - 1; size += size < bits - 2 || size > bits + 40 ? 17 : 1)
            {
                BigInteger power = BigInteger.One << size;
                foreach (BigInteger value in (BigInteger[])[power, -power, power - 1, 1 - power])
                {
                    int place = random.Next(InstructionSets.LargestBatch);
                    SizeCheck check = SizeCheck.For([.. remainders.Primes.ToArray().Select(prime => OneEntry(new(value, scale), place, prime))], remainders, scale, bits);
                    int failed = check.FirstLarge(0, InstructionSets.LargestBatch, instructions);
                    Assert.Contains(failed, (int[])[-1, place]);
                    Assert.True(failed < 0 ? BigMath.Bits(value) <= check.ProvenBits : BigMath.Bits(value) > bits, $"{value} at {bits} bits");
                    Assert.True(check.ProvenBits < bits + SizeCheck.MostExcessBits);
                }
            }
        }
    }

    private static int[] OneEntry(Rational value, int place, uint prime)
    {
        uint[] residues = new uint[InstructionSets.LargestBatch];
        Modular.TryReduce(value, prime, out residues[place]);
        return FractionLifting.Pack(residues, prime);
    }

    private static BigInteger Product(IEnumerable<uint> primes) => primes.Aggregate(BigInteger.One, (product, prime) => product * prime);

    private static BigInteger Draw(Random random, int bits)
    {
        byte[] bytes = new byte[(bits / 8) + 2];
        random.NextBytes(bytes);
        return new BigInteger(bytes) % (BigInteger.One << bits);
    }
}
