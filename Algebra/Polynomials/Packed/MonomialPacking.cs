namespace Radii.Algebra;

/// <summary>
/// Packs each monomial within some degrees into a key of a few words. Keys add, word by word, when monomials multiply,
/// and they ascend lexicographically as monomials descend in the ring's order.
/// </summary>
/// <remarks>
/// The order compares a list of numbers: for each block its degree, if it is graded, and then exponents. Each is a digit
/// whose radix is its bound plus one, so keys are as close together as they can be, and can index an array. Variables
/// that do not occur take no room, and neither does the last exponent of a graded block, which the others imply.
/// </remarks>
internal sealed class MonomialPacking
{
    // Leaves room in a word for the sum or difference of two keys, and for the rounding in Decode.
    private const ulong WordCapacity = 1UL << 62;

    private const int None = -1;

    private readonly Digit[] digits;
    private readonly int digitCount;
    private readonly Word[] words;

    // What a unit of each exponent adds to a key of one word.
    private readonly long[] steps;

    public MonomialPacking(DegreeBounds bounds)
    {
        Invariant.Holds(bounds.CanBePacked);
        Bounds = bounds;
        digits = new Digit[bounds.Ring.Variables.Length];
        digitCount = ListDigits(bounds, digits);
        words = FillWords(digits.AsSpan(0, digitCount));
        steps = words.Length == 1 ? Steps(digits.AsSpan(0, digitCount), digits.Length) : [];
    }

    public DegreeBounds Bounds { get; }

    public int KeyWords => words.Length;

    public void Encode(ReadOnlySpan<int> monomial, Span<long> key)
    {
        if (words.Length == 1)
        {
            long sum = 0;
            ReadOnlySpan<long> units = steps.AsSpan(0, monomial.Length);
            for (int i = 0; i < monomial.Length; i++)
            {
                sum += monomial[i] * units[i];
            }

            key[0] = sum;
            return;
        }

        // Backwards, a block's degree comes after its exponents.
        long grade = 0;
        for (int w = words.Length - 1; w >= 0; w--)
        {
            long sum = 0;
            for (int k = words[w].End - 1; k >= words[w].Start; k--)
            {
                ref Digit digit = ref digits[k];
                long value = monomial[digit.Variable];
                grade += value * digit.Weight;
                if (digit.IsGrade)
                {
                    (value, grade) = (grade, 0);
                }

                sum += value * digit.Place;
            }

            key[w] = sum;
        }
    }

    /// <summary>Writes the exponents of the variables that occur, and leaves the others alone.</summary>
    public void Decode(ReadOnlySpan<long> key, Span<int> monomial)
    {
        int implied = None;
        long grade = 0, weight = 1;
        for (int w = 0; w < words.Length; w++)
        {
            // This is number / capacity in units of 2^−64, rounded up by at most 2. The next number is at least 4 units
            // further, so multiplying by each radix in turn brings the right digits out at the top.
            ref Word word = ref words[w];
            ulong number = (ulong)(key[w] + word.Bias);
            ulong fraction = (number * word.InverseHigh) + Words.High(number, word.InverseLow) + 2;
            foreach (ref Digit digit in digits.AsSpan(word.Start, word.End - word.Start))
            {
                long value = (long)Words.High(fraction, digit.Radix);
                fraction *= digit.Radix;
                value = digit.IsReversed ? value : (long)digit.Radix - 1 - value;
                if (digit.IsGrade)
                {
                    Imply(monomial, implied, grade, weight);
                    (implied, grade, weight) = (digit.Variable, value, digit.Weight);
                }
                else
                {
                    monomial[digit.Variable] = (int)value;
                    grade -= value * digit.Weight;
                }
            }
        }

        Imply(monomial, implied, grade, weight);
    }

    private static void Imply(Span<int> monomial, int variable, long grade, long weight)
    {
        if (variable != None)
        {
            monomial[variable] = (int)(weight == 1 ? grade : grade / weight);
        }
    }

    /// <summary>Lists the digits from the most significant, and returns their number.</summary>
    private static int ListDigits(DegreeBounds bounds, Span<Digit> digits)
    {
        ImmutableArray<OrderBlock> blocks = bounds.Ring.Order.Blocks;
        int count = 0, start = 0;
        for (int b = 0; b < blocks.Length; b++)
        {
            (OrderKind kind, int size, ImmutableArray<int> weights) = blocks[b];
            size = size == 0 ? digits.Length - start : size;
            bool reversed = kind == OrderKind.GrevLex;
            int first = count;
            for (int k = 0; k < size; k++)
            {
                int i = reversed ? size - 1 - k : k;
                if (bounds[start + i] > 0)
                {
                    int weight = kind == OrderKind.Lex ? 0 : weights.IsDefaultOrEmpty ? 1 : weights[i];
                    digits[count++] = new(start + i, weight, (ulong)bounds[start + i] + 1, reversed, IsGrade: false);
                }
            }

            if (kind != OrderKind.Lex && count > first)
            {
                Digit last = digits[count - 1];
                digits[first..(count - 1)].CopyTo(digits[(first + 1)..]);
                digits[first] = last with { Radix = (ulong)bounds.OfBlock(b) + 1, IsReversed = false, IsGrade = true };
            }

            start += size;
        }

        return count;
    }

    /// <summary>Shares out the digits among words, and gives each its place.</summary>
    private static Word[] FillWords(Span<Digit> digits)
    {
        Word[] words = [];
        int end = 0;
        do
        {
            int start = end;
            ulong capacity = 1;
            while (end < digits.Length && (UInt128)capacity * digits[end].Radix <= WordCapacity)
            {
                capacity *= digits[end++].Radix;
            }

            long place = 1, bias = 0;
            for (int k = end - 1; k >= start; k--)
            {
                digits[k].Place = digits[k].IsReversed ? place : -place;
                bias += digits[k].IsReversed ? 0 : place * ((long)digits[k].Radix - 1);
                place *= (long)digits[k].Radix;
            }

            UInt128 inverse = UInt128.MaxValue / capacity;
            words = [.. words, new(start, end, bias, (ulong)(inverse >> 64), (ulong)inverse)];
        }
        while (end < digits.Length);
        return words;
    }

    private static long[] Steps(ReadOnlySpan<Digit> digits, int variables)
    {
        long[] steps = new long[variables];
        long gradePlace = 0;
        foreach (ref readonly Digit digit in digits)
        {
            gradePlace = digit.IsGrade ? digit.Place : gradePlace;
            steps[digit.Variable] = (digit.Weight * gradePlace) + (digit.IsGrade ? 0 : digit.Place);
        }

        return steps;
    }

    /// <summary>An exponent, or the degree of a block, which stands in for the exponent that it implies.</summary>
    /// <param name="Variable">Whose exponent it gives or implies.</param>
    /// <param name="Weight">That variable's share in the degree of its block; 0 if the block is not graded.</param>
    /// <param name="Radix">One more than the greatest value.</param>
    /// <param name="IsReversed">Whether a greater value makes a smaller monomial.</param>
    /// <param name="IsGrade">Whether it is the degree of a block.</param>
    private record struct Digit(int Variable, int Weight, ulong Radix, bool IsReversed, bool IsGrade)
    {
        /// <summary>What a unit adds to its word.</summary>
        public long Place { get; set; }
    }

    /// <summary>A range of digits, what makes their word non-negative, and 2^128 over the product of their radices.</summary>
    private readonly record struct Word(int Start, int End, long Bias, ulong InverseHigh, ulong InverseLow);
}
