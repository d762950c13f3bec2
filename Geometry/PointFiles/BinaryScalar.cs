using System.Buffers.Binary;

namespace Radii.Geometry;

/// <summary>How the bits of a binary number are meant.</summary>
internal enum ScalarKind
{
    Signed,
    Unsigned,
    Float,
}

/// <summary>The type of a number in a binary file.</summary>
/// <param name="Kind">How its bits are meant.</param>
/// <param name="Size">Its bytes: 1, 2, 4 or 8.</param>
internal readonly record struct BinaryScalar(ScalarKind Kind, int Size)
{
    public double Read(ReadOnlySpan<byte> bytes, bool bigEndian)
    {
        ulong bits = Size switch
        {
            1 => bytes[0],
            2 => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
            4 => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
            _ => BinaryPrimitives.ReadUInt64LittleEndian(bytes),
        };
        int unused = 64 - (8 * Size);
        bits = bigEndian ? BinaryPrimitives.ReverseEndianness(bits) >> unused : bits;
        return Kind switch
        {
            ScalarKind.Signed => (long)(bits << unused) >> unused,
            ScalarKind.Unsigned => bits,
            _ => Size == 4 ? BitConverter.UInt32BitsToSingle((uint)bits) : BitConverter.UInt64BitsToDouble(bits),
        };
    }
}
