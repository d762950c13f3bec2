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
