using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Radii.Algebra;

/// <summary>The registers that the modular kernels work in. The value is the number of 64-bit lanes in one.</summary>
internal enum InstructionSet
{
    Portable = 1,

    /// <summary>SSE4.1, or AdvSimd on Arm.</summary>
    Simd128 = 2,
    Avx2 = 4,
    Avx512 = 8,
}

/// <summary>What follows from an <see cref="InstructionSet"/>.</summary>
internal static class InstructionSets
{
    public const int RegistersInBatch = 4;

    public const int LargestBatch = RegistersInBatch * (int)InstructionSet.Avx512;

    /// <summary>The widest that this processor has.</summary>
    public static InstructionSet Best =>
        Avx512F.IsSupported ? InstructionSet.Avx512
        : Avx2.IsSupported ? InstructionSet.Avx2
        : Sse41.IsSupported || AdvSimd.IsSupported ? InstructionSet.Simd128
        : InstructionSet.Portable;

    /// <summary>How many rows, or numbers, a kernel treats at once.</summary>
    public static int BatchSize(this InstructionSet set) => RegistersInBatch * (int)set;
}
