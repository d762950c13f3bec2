using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Radii.Algebra;

/// <summary>A register of signed 64-bit lanes, with the few operations that the modular kernels need.</summary>
internal unsafe interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract int Count { get; }

    bool IsZero { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    /// <summary>Multiplies the low halves, as signed numbers, into whole lanes.</summary>
    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator >>(TSelf value, int bits);

    static abstract TSelf Repeat(long value);

    /// <summary>One number in the low half of every lane.</summary>
    static abstract TSelf Broadcast(int* value);

    /// <summary>Consecutive numbers, one to a lane.</summary>
    static abstract TSelf Widen(int* values);

    /// <summary>The high half of each lane, in its low half.</summary>
    TSelf HighHalves();

    /// <summary>The integer nearest to each lane times a factor, in its low half.</summary>
    TSelf RoundedProduct(double factor);
}

/// <summary>One lane, for any processor.</summary>
internal readonly unsafe struct ScalarLane(long value) : ILanes<ScalarLane>
{
    /// <summary>Adding 1.5 · 2^52 to a small double leaves the nearest integer in its low bits.</summary>
    public const double Rounder = 6755399441055744.0;

    private readonly long value = value;

    public static int Count => 1;

    public bool IsZero => value == 0;

    public static ScalarLane operator +(ScalarLane left, ScalarLane right) => new(left.value + right.value);

    public static ScalarLane operator &(ScalarLane left, ScalarLane right) => new(left.value & right.value);

    public static ScalarLane operator |(ScalarLane left, ScalarLane right) => new(left.value | right.value);

    public static ScalarLane operator *(ScalarLane left, ScalarLane right) => new((long)(int)left.value * (int)right.value);

    public static ScalarLane operator >>(ScalarLane value, int bits) => new(value.value >> bits);

    public static ScalarLane Repeat(long value) => new(value);

    public static ScalarLane Broadcast(int* value) => new(*value);

    public static ScalarLane Widen(int* values) => new(*values);

    public ScalarLane HighHalves() => new(value >> 32);

    public ScalarLane RoundedProduct(double factor) => new(BitConverter.DoubleToInt64Bits((value * factor) + Rounder));
}

/// <summary>Four lanes, for AVX2.</summary>
internal readonly unsafe struct Avx2Lanes(Vector256<long> value) : ILanes<Avx2Lanes>
{
    private readonly Vector256<long> value = value;

    public static int Count => 4;

    public bool IsZero => value == Vector256<long>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes operator +(Avx2Lanes left, Avx2Lanes right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes operator &(Avx2Lanes left, Avx2Lanes right) => new(left.value & right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes operator |(Avx2Lanes left, Avx2Lanes right) => new(left.value | right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes operator *(Avx2Lanes left, Avx2Lanes right) => new(Avx2.Multiply(left.value.AsInt32(), right.value.AsInt32()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes operator >>(Avx2Lanes value, int bits) => new(value.value >> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes Repeat(long value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes Broadcast(int* value) => new(Avx2.BroadcastScalarToVector256(value).AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes Widen(int* values) => new(Avx2.ConvertToVector256Int64(values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Avx2Lanes HighHalves() => new(value >>> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Avx2Lanes RoundedProduct(double factor) => new(((Vector256.ConvertToDouble(value) * factor) + Vector256.Create(ScalarLane.Rounder)).AsInt64());
}

/// <summary>Eight lanes, for AVX-512. Elsewhere the runtime emulates them, slowly, which lets any machine test this path.</summary>
internal readonly unsafe struct Avx512Lanes(Vector512<long> value) : ILanes<Avx512Lanes>
{
    private readonly Vector512<long> value = value;

    public static int Count => 8;

    public bool IsZero => value == Vector512<long>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes operator +(Avx512Lanes left, Avx512Lanes right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes operator &(Avx512Lanes left, Avx512Lanes right) => new(left.value & right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes operator |(Avx512Lanes left, Avx512Lanes right) => new(left.value | right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes operator *(Avx512Lanes left, Avx512Lanes right) => new(Avx512F.IsSupported
        ? Avx512F.Multiply(left.value.AsInt32(), right.value.AsInt32())
        : ((left.value << 32) >> 32) * ((right.value << 32) >> 32));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes operator >>(Avx512Lanes value, int bits) => new(value.value >> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes Repeat(long value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes Broadcast(int* value) => new(Vector512.Create(*value).AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes Widen(int* values) => new(Vector512.WidenLower(Vector256.Load(values).ToVector512Unsafe()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Avx512Lanes HighHalves() => new(value >>> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Avx512Lanes RoundedProduct(double factor) => new(((Vector512.ConvertToDouble(value) * factor) + Vector512.Create(ScalarLane.Rounder)).AsInt64());
}
