namespace Radii.Algebra;

/// <summary>
/// Finds a short fraction congruent to a residue. Euclid's algorithm runs until a quotient is far too large for chance
/// (Monagan's maximal quotient rule), so numerator and denominator may differ in length. Steps are found on leading
/// bits, recursively, as in a half-gcd. The answer is a guess for the caller to prove.
/// </summary>
internal static class RationalReconstruction
{
    /// <summary>The bits by which numerator times denominator must fall short of the modulus.</summary>
    public const int Margin = 40;

    private const int WordBits = 62;

    /// <summary>Finds n/d with n ≡ d · residue and |n| · d below about modulus / 2^Margin.</summary>
    public static bool TryReconstruct(BigInteger residue, BigInteger modulus, out Rational value, CancellationToken cancellationToken = default)
    {
        BigInteger a = modulus, b = BigMath.DivRem(residue, modulus).Remainder;
        b = b.Sign < 0 ? b + modulus : b;
        bool zero = b.IsZero;
        Steps steps = Reduce(ref a, ref b, 0, cancellationToken);
        value = b.IsZero ? Rational.Zero : new(b, steps.D);

        // A factor that cancels divides the modulus, and what is left is not congruent to the residue.
        return zero || (!b.IsZero && value.Denominator == BigInteger.Abs(steps.D));
    }

    /// <summary>Shrinks a ≥ b ≥ 0 until b has at most <paramref name="stop"/> bits or the next quotient is huge.</summary>
    private static Steps Reduce(ref BigInteger a, ref BigInteger b, int stop, CancellationToken cancellationToken)
    {
        Steps all = Steps.None;
        int stride = (BigMath.Bits(a) - stop + 1) / 2;
        while (BigMath.Bits(b) > stop && BigMath.Bits(a) - BigMath.Bits(b) < Margin)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int length = BigMath.Bits(a), gain = Math.Min(Math.Min(stride, length - stop), length / 3);
            Steps steps;
            if (gain < 2 * WordBits)
            {
                int shift = Math.Max(0, length - WordBits);
                steps = ReduceWords((long)(a >> shift), (long)(b >> shift), Math.Max((WordBits / 2) + 2, stop - shift));
            }
            else
            {
                int shift = length - (2 * gain) - 4;
                BigInteger topA = a >> shift, topB = b >> shift;
                steps = Reduce(ref topA, ref topB, gain + 4, cancellationToken);
            }

            if (steps.C.IsZero)
            {
                steps = new(0, 1, 1, -(a / b));
            }

            // Truncation can spoil the last quotient. The steps stay unimodular, so restoring signs and order is enough.
            (a, b) = steps.Apply(a, b);
            steps = a.Sign < 0 ? steps with { A = -steps.A, B = -steps.B } : steps;
            steps = b.Sign < 0 ? steps with { C = -steps.C, D = -steps.D } : steps;
            (a, b) = (BigInteger.Abs(a), BigInteger.Abs(b));
            if (a < b)
            {
                (a, b, steps) = (b, a, new(steps.C, steps.D, steps.A, steps.B));
            }

            all = steps.After(all);
        }

        return all;
    }

    private static Steps ReduceWords(long a, long b, int stop)
    {
        long p = 1, q = 0, r = 0, s = 1;
        while (b >> stop != 0)
        {
            long quotient = a / b;
            (a, b, p, q, r, s) = (b, a - (quotient * b), r, s, p - (quotient * r), q - (quotient * s));
        }

        return new(p, q, r, s);
    }

    /// <summary>The unimodular map (a, b) → (A·a + B·b, C·a + D·b).</summary>
    private readonly record struct Steps(BigInteger A, BigInteger B, BigInteger C, BigInteger D)
    {
        public static Steps None => new(1, 0, 0, 1);

        public (BigInteger First, BigInteger Second) Apply(BigInteger a, BigInteger b) =>
            (BigMath.Multiply(A, a) + BigMath.Multiply(B, b), BigMath.Multiply(C, a) + BigMath.Multiply(D, b));

        public Steps After(Steps earlier)
        {
            (BigInteger a, BigInteger c) = Apply(earlier.A, earlier.C);
            (BigInteger b, BigInteger d) = Apply(earlier.B, earlier.D);
            return new(a, b, c, d);
        }
    }
}
