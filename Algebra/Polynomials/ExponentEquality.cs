using System.Runtime.InteropServices;

namespace Radii.Algebra;

/// <summary>Makes arrays of exponents keys by their contents.</summary>
internal sealed class ExponentEquality : IEqualityComparer<int[]>
{
    public static ExponentEquality Instance { get; } = new();

    public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(int[] obj)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
        return hash.ToHashCode();
    }
}
