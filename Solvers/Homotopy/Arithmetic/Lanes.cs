using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Radii.Solvers;

/// <summary>Masks, constants and memory for arithmetic on lanes.</summary>
internal static class Lanes
{
    /// <summary>The precision of <see cref="ComplexLanes"/> and <see cref="DiscLanes"/>.</summary>
    public const int DoubleBits = 53;

    /// <summary>The precision of <see cref="WideLanes"/>.</summary>
    public const int WideBits = 100;

    /// <summary>The precision to try after one that failed.</summary>
    public static int NextPrecision(int bits) => bits < WideBits ? WideBits : 2 * bits;

    /// <summary>The mask of one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Only(int lane) => Vector256.Equals(Vector256.Create(0.0, 1, 2, 3), Vector256.Create((double)lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Select(Vector256<double> mask, Vector256<double> chosen, Vector256<double> other) =>
        Avx.IsSupported ? Avx.BlendVariable(other, chosen, mask) : Vector256.ConditionalSelect(mask, chosen, other);

    /// <summary>The value <c>minuend − left·right</c>, fused where the processor can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> MultiplySubtract(Vector256<double> left, Vector256<double> right, Vector256<double> minuend) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(left, right, minuend) : Vector256.MultiplyAddEstimate(-left, right, minuend);

    /// <summary>An element of a span, without the bounds check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this Span<T> span, int index) => ref Unsafe.Add(ref MemoryMarshal.GetReference(span), (uint)index);
}
