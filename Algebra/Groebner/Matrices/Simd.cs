using System.Runtime.Intrinsics.X86;

namespace Radii.Algebra;

/// <summary>The modular kernels for one instruction set. Each works on a batch of four registers.</summary>
internal abstract class Simd
{
    public const int MostLanes = 32;

    public static Simd Best { get; } = Avx512F.IsSupported ? new Simd<Avx512Lanes>() : Avx2.IsSupported ? new Simd<Avx2Lanes>() : new Simd<ScalarLane>();

    /// <summary>The rows in a batch.</summary>
    public abstract int Lanes { get; }

    public abstract RowReducer NewReducer();

    /// <inheritdoc cref="SmallnessTest.FirstLarge{T}"/>
    public abstract int FirstLarge(SmallnessTest test, int start, int end);
}

/// <inheritdoc/>
internal sealed class Simd<T> : Simd
    where T : unmanaged, ILanes<T>
{
    public override int Lanes => 4 * T.Count;

    public override RowReducer NewReducer() => new RowReducer<T>();

    public override int FirstLarge(SmallnessTest test, int start, int end) => test.FirstLarge<T>(start, end);
}
