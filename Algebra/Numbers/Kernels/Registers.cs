using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Radii.Algebra;

/// <summary>A register of signed lanes, with the few operations that row reduction needs.</summary>
internal unsafe interface IResidueRegister<TSelf>
    where TSelf : unmanaged, IResidueRegister<TSelf>
{
    static abstract int Count { get; }

    bool IsZero { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    /// <summary>Multiplies the low halves, as signed numbers, into whole lanes.</summary>
    static abstract TSelf operator *(TSelf left, TSelf right);

    /// <summary>One number in every lane. Narrow lanes keep only its low half.</summary>
    static abstract TSelf Repeat(long value);

    /// <summary>One number in the low half of every lane.</summary>
    static abstract TSelf Broadcast(int* value);

    /// <summary>The high half of each lane, in its low half.</summary>
    TSelf HighHalves();

    /// <summary>The integer nearest to each lane times a factor, in its low half.</summary>
    TSelf RoundedProduct(double factor);
}

/// <summary>A register of signed 64-bit lanes.</summary>
internal unsafe interface IRegister<TSelf> : IResidueRegister<TSelf>
    where TSelf : unmanaged, IRegister<TSelf>
{
    static abstract TSelf operator >>(TSelf value, int bits);

    /// <summary>Consecutive numbers, one to a lane.</summary>
    static abstract TSelf Widen(int* values);
}

/// <summary>One lane, for any processor.</summary>
internal readonly unsafe struct ScalarRegister(long value) : IRegister<ScalarRegister>
{
    /// <summary>Adding 1.5 · 2^52 to a small double leaves the nearest integer in its low bits.</summary>
    public const double Rounder = 6755399441055744.0;

    private readonly long value = value;

    public static int Count => 1;

    public bool IsZero => value == 0;

    public static ScalarRegister operator +(ScalarRegister left, ScalarRegister right) => new(left.value + right.value);

    public static ScalarRegister operator &(ScalarRegister left, ScalarRegister right) => new(left.value & right.value);

    public static ScalarRegister operator |(ScalarRegister left, ScalarRegister right) => new(left.value | right.value);

    public static ScalarRegister operator *(ScalarRegister left, ScalarRegister right) => new((long)(int)left.value * (int)right.value);

    public static ScalarRegister operator >>(ScalarRegister value, int bits) => new(value.value >> bits);

    public static ScalarRegister Repeat(long value) => new(value);

    public static ScalarRegister Broadcast(int* value) => new(*value);

    public static ScalarRegister Widen(int* values) => new(*values);

    public ScalarRegister HighHalves() => new(value >> 32);

    public ScalarRegister RoundedProduct(double factor) => new(BitConverter.DoubleToInt64Bits((value * factor) + Rounder));
}

/// <summary>Two lanes, for SSE4.1 and for Arm's AdvSimd.</summary>
internal readonly unsafe struct Simd128Register(Vector128<long> value) : IRegister<Simd128Register>
{
    private readonly Vector128<long> value = value;

    public static int Count => 2;

    public bool IsZero => value == Vector128<long>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128Register operator +(Simd128Register left, Simd128Register right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128Register operator &(Simd128Register left, Simd128Register right) => new(left.value & right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128Register operator |(Simd128Register left, Simd128Register right) => new(left.value | right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128Register operator *(Simd128Register left, Simd128Register right) => new(
        Sse41.IsSupported ? Sse41.Multiply(left.value.AsInt32(), right.value.AsInt32())
        : AdvSimd.IsSupported ? AdvSimd.MultiplyWideningLower(AdvSimd.ExtractNarrowingLower(left.value), AdvSimd.ExtractNarrowingLower(right.value))
        : ((left.value << 32) >> 32) * ((right.value << 32) >> 32));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128Register operator >>(Simd128Register value, int bits) => new(value.value >> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128Register Repeat(long value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128Register Broadcast(int* value) => new(Avx.IsSupported
        ? Avx.BroadcastScalarToVector128((float*)value).AsInt64()
        : Vector128.Create(*value).AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128Register Widen(int* values) => new(Vector128.WidenLower(Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<long>(values)).AsInt32()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Simd128Register HighHalves() => new(value >>> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Simd128Register RoundedProduct(double factor) => new(((Vector128.ConvertToDouble(value) * factor) + Vector128.Create(ScalarRegister.Rounder)).AsInt64());
}

/// <summary>Four lanes, for AVX2.</summary>
internal readonly unsafe struct Avx2Register(Vector256<long> value) : IRegister<Avx2Register>
{
    private readonly Vector256<long> value = value;

    public static int Count => 4;

    public bool IsZero => value == Vector256<long>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Register operator +(Avx2Register left, Avx2Register right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Register operator &(Avx2Register left, Avx2Register right) => new(left.value & right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Register operator |(Avx2Register left, Avx2Register right) => new(left.value | right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Register operator *(Avx2Register left, Avx2Register right) => new(Avx2.Multiply(left.value.AsInt32(), right.value.AsInt32()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Register operator >>(Avx2Register value, int bits) => new(value.value >> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Register Repeat(long value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Register Broadcast(int* value) => new(Avx2.BroadcastScalarToVector256(value).AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Register Widen(int* values) => new(Avx2.ConvertToVector256Int64(values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Avx2Register HighHalves() => new(value >>> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Avx2Register RoundedProduct(double factor) => new(((Vector256.ConvertToDouble(value) * factor) + Vector256.Create(ScalarRegister.Rounder)).AsInt64());
}

/// <summary>Eight lanes, for AVX-512. Elsewhere the runtime emulates them, slowly, which lets any machine test this path.</summary>
internal readonly unsafe struct Avx512Register(Vector512<long> value) : IRegister<Avx512Register>
{
    private readonly Vector512<long> value = value;

    public static int Count => 8;

    public bool IsZero => value == Vector512<long>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Register operator +(Avx512Register left, Avx512Register right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Register operator &(Avx512Register left, Avx512Register right) => new(left.value & right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Register operator |(Avx512Register left, Avx512Register right) => new(left.value | right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Register operator *(Avx512Register left, Avx512Register right) => new(Avx512F.IsSupported
        ? Avx512F.Multiply(left.value.AsInt32(), right.value.AsInt32())
        : ((left.value << 32) >> 32) * ((right.value << 32) >> 32));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Register operator >>(Avx512Register value, int bits) => new(value.value >> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Register Repeat(long value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Register Broadcast(int* value) => new(Vector512.Create(*value).AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Register Widen(int* values) => new(Vector512.WidenLower(Vector256.Load(values).ToVector512Unsafe()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Avx512Register HighHalves() => new(value >>> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Avx512Register RoundedProduct(double factor) => new(((Vector512.ConvertToDouble(value) * factor) + Vector512.Create(ScalarRegister.Rounder)).AsInt64());
}
