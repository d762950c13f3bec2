using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Radii.Algebra;

/// <summary>
/// Lanes of 32 bits, for primes below 2^15. A product also adds the product of the high halves. So either both factors
/// are pairs, or one comes from <see cref="Repeat"/> or <see cref="Broadcast"/>, which leave the high half zero.
/// </summary>
internal readonly unsafe struct NarrowRegister(Vector<int> value) : IResidueRegister<NarrowRegister>
{
    // Adding 1.5 · 2^23 to a small float leaves the nearest integer in its low bits.
    private const float Rounder = 12582912f;

    private readonly Vector<int> value = value;

    public static int Count => Vector<int>.Count;

    public bool IsZero => value == Vector<int>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowRegister operator +(NarrowRegister left, NarrowRegister right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowRegister operator &(NarrowRegister left, NarrowRegister right) => new(left.value & right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowRegister operator |(NarrowRegister left, NarrowRegister right) => new(left.value | right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowRegister operator *(NarrowRegister left, NarrowRegister right) => new(
        Avx2.IsSupported && Count == 8 ? Avx2.MultiplyAddAdjacent(left.value.AsVector256().AsInt16(), right.value.AsVector256().AsInt16()).AsVector()
        : Sse2.IsSupported && Count == 4 ? Sse2.MultiplyAddAdjacent(left.value.AsVector128().AsInt16(), right.value.AsVector128().AsInt16()).AsVector()
        : AdvSimd.Arm64.IsSupported && Count == 4 ? MultiplyOnArm(left.value.AsVector128().AsInt16(), right.value.AsVector128().AsInt16()).AsVector()
        : (((left.value << 16) >> 16) * ((right.value << 16) >> 16)) + ((left.value >> 16) * (right.value >> 16)));

    /// <summary>Whether a prime's residues fit a half, and so does the quotient of a folded lane, at most 2^14 + 2^16/p.</summary>
    public static bool Suits(uint prime) => prime is >= 5 and < 1 << 15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowRegister Repeat(long value) => new(new Vector<int>((ushort)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowRegister Broadcast(int* value) => new(new Vector<int>(*value) & new Vector<int>(ushort.MaxValue));

    /// <summary>The low halves of two registers, as the halves of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowRegister Pair(NarrowRegister low, NarrowRegister high) =>
        new((low.value & new Vector<int>(ushort.MaxValue)) | (high.value << 16));

    /// <summary>Two numbers as the halves of every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowRegister BroadcastPair(int* low, int* high) => Pair(new(new Vector<int>(*low)), new(new Vector<int>(*high)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowRegister HighHalves() => new(value >>> 16);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowRegister RoundedProduct(double factor) =>
        new(Vector.AsVectorInt32((Vector.ConvertToSingle(value) * (float)factor) + new Vector<float>(Rounder)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> MultiplyOnArm(Vector128<short> left, Vector128<short> right) =>
        AdvSimd.Arm64.AddPairwise(AdvSimd.MultiplyWideningLower(left.GetLower(), right.GetLower()), AdvSimd.MultiplyWideningUpper(left, right));
}
