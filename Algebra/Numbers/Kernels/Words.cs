using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Radii.Algebra;

/// <summary>Integers as runs of 64-bit words in two's complement, the least significant first.</summary>
internal static unsafe class Words
{
    /// <summary>How many words hold any integer from −2^bits to 2^bits − 1.</summary>
    public static int For(long bits) => checked((int)((bits / 64) + 1));

    /// <summary>The upper word of an unsigned product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong High(ulong left, ulong right) =>
        Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(left, right)
        : ArmBase.Arm64.IsSupported ? ArmBase.Arm64.MultiplyHigh(left, right)
        : Math.BigMul(left, right, out _);

    /// <summary>The upper word of a signed product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long High(long left, long right) => ArmBase.Arm64.IsSupported
        ? ArmBase.Arm64.MultiplyHigh(left, right)
        : (long)High((ulong)left, (ulong)right) - ((left >> 63) & right) - ((right >> 63) & left);

    /// <summary>1 if an addition that gave this sum from this summand overflowed, otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Carry(long sum, long summand) => (ulong)sum < (ulong)summand ? 1 : 0;

    /// <summary>The least b with −2^b ≤ value &lt; 2^b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Bits(ReadOnlySpan<long> value)
    {
        long sign = value[^1] >> 63;
        int top = value.Length - 1;
        while (top > 0 && value[top] == sign)
        {
            top--;
        }

        return (64L * top) + 64 - BitOperations.LeadingZeroCount((ulong)(value[top] ^ sign));
    }

    public static BigInteger Read(ReadOnlySpan<long> value) =>
        value.Length == 1 || Bits(value) < 64 ? value[0] : new BigInteger(MemoryMarshal.AsBytes(value));

    /// <summary>Writes an integer that fits.</summary>
    public static void Write(BigInteger value, Span<long> target)
    {
        if (target.Length == 1)
        {
            target[0] = (long)value;
            return;
        }

        target.Fill(value.Sign < 0 ? -1 : 0);
        bool fits = value.TryWriteBytes(MemoryMarshal.AsBytes(target), out _);
        Invariant.Holds(fits);
    }

    /// <summary>Adds a signed value of any length, modulo the size of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(long* target, int length, ReadOnlySpan<long> value)
    {
        long sign = value[^1] >> 63, carry = 0;
        for (int i = 0; i < length; i++)
        {
            long word = i < value.Length ? value[i] : sign, partial = target[i] + word, sum = partial + carry;
            carry = Carry(partial, word) + Carry(sum, carry);
            target[i] = sum;
        }
    }

    public static void Negate(Span<long> value)
    {
        long carry = 1;
        foreach (ref long word in value)
        {
            word = ~word + carry;
            carry = Carry(word, carry);
        }
    }

    /// <summary>Adds factor · source to as many words of the target, all unsigned, and returns the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long AddMultiple(long* target, long* source, nint length, long factor)
    {
        long carry = 0;
        for (nint i = 0; i < length; i++)
        {
            long low = source[i] * factor, high = (long)High((ulong)source[i], (ulong)factor);
            long partial = target[i] + low, sum = partial + carry;
            carry = high + Carry(partial, low) + Carry(sum, carry);
            target[i] = sum;
        }

        return carry;
    }

    /// <summary>Adds factor · value, both signed, to a target that is one word longer than the value, modulo its size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddSignedMultiple(long* target, ReadOnlySpan<long> value, long factor)
    {
        fixed (long* source = value)
        {
            // Read as unsigned, a negative value is too large by 2^(64·length), and a negative factor by 2^64.
            long top = AddMultiple(target, source, value.Length, factor);
            target[value.Length] += top - ((value[^1] >> 63) & factor);
            long borrow = 0;
            for (int i = 0; factor < 0 && i < value.Length; i++)
            {
                long before = target[i + 1], partial = before - source[i];
                target[i + 1] = partial - borrow;
                borrow = Carry(before, source[i]) + Carry(partial, borrow);
            }
        }
    }

    /// <summary>The inverse of an odd number modulo 2^64.</summary>
    public static long Inverse(long odd)
    {
        // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the right bits.
        long inverse = odd;
        for (int bits = 3; bits < 64; bits *= 2)
        {
            inverse *= 2 - (odd * inverse);
        }

        return inverse;
    }

    /// <summary>Divides in place by a divisor below 2^63 in size, from the lowest word up (Jebelean).</summary>
    public static void DivideExactly(Span<long> value, long divisor)
    {
        int twos = BitOperations.TrailingZeroCount(divisor);
        long odd = Math.Abs(divisor) >> twos, inverse = Inverse(odd), borrow = 0;
        for (int i = 0; i < value.Length; i++)
        {
            long above = i + 1 < value.Length ? value[i + 1] : value[i] >> 63;
            long word = (value[i] >>> twos) | (above << 1 << (63 - twos));
            value[i] = (word - borrow) * inverse;
            borrow = (long)High((ulong)value[i], (ulong)odd) + Carry(word, borrow);
        }

        if (divisor < 0)
        {
            Negate(value);
        }
    }

    /// <summary>Adds an unsigned word to the words from the target up to the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Propagate(long* target, long* end, long carry)
    {
        do
        {
            *target += carry;
            carry = Carry(*target, carry);
        }
        while (carry != 0 && ++target < end);
    }
}
