using System.Buffers.Binary;
using System.IO.Compression;

namespace Radii.Geometry;

/// <summary>Writes PNG images of up to 256 colours, of which the first is transparent.</summary>
internal static class Png
{
    /// <summary>The image with these rows of indices into a palette of red, green and blue bytes.</summary>
    public static byte[] Encode(int width, byte[] pixels, byte[] palette)
    {
        const byte BitDepth = 8, Indexed = 3, NoFilter = 0;
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            for (int start = 0; start < pixels.Length; start += width)
            {
                packer.WriteByte(NoFilter);
                packer.Write(pixels, start, width);
            }
        }

        return
        [
            0x89, .. "PNG\r\n\x1a\n"u8,
            .. Chunk("IHDR"u8, [.. Word((uint)width), .. Word((uint)(pixels.Length / width)), BitDepth, Indexed, 0, 0, 0]),
            .. Chunk("PLTE"u8, palette),
            .. Chunk("tRNS"u8, [0]),
            .. Chunk("IDAT"u8, packed.ToArray()),
            .. Chunk("IEND"u8, []),
        ];
    }

    private static byte[] Chunk(ReadOnlySpan<byte> name, byte[] data)
    {
        byte[] body = [.. name, .. data];
        return [.. Word((uint)data.Length), .. body, .. Word(Crc32(body))];
    }

    private static byte[] Word(uint value)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }

    private static uint Crc32(byte[] bytes)
    {
        const uint Polynomial = 0xEDB88320;
        uint remainder = uint.MaxValue;
        foreach (byte next in bytes)
        {
            remainder ^= next;
            for (int bit = 0; bit < 8; bit++)
            {
                remainder = (remainder >> 1) ^ ((remainder & 1) * Polynomial);
            }
        }

        return ~remainder;
    }
}
