using System.Buffers.Binary;
using System.Text;

namespace Radii.Geometry;

/// <summary>The paths of a homotopy in chunks, as records of a shard file: in Base64, each path's status and then its end in little-endian doubles.</summary>
internal static class PathChunks
{
    // Small enough that a kill loses under a second, and large enough to keep the lanes of the tracker full.
    private const int Size = 128;

    public static long Count(CylinderHomotopy homotopy) => (homotopy.Paths + Size - 1) / Size;

    public static byte[] Track(CylinderHomotopy homotopy, long chunk, ComputeOptions options)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (PathEnd end in PathTracker.Track(homotopy, chunk * Size, PathsIn(homotopy, chunk), Precisions.DoubleDoubleBits, options))
        {
            writer.Write(end.Status == PathStatus.Arrived);
            foreach (Complex coordinate in end.Point)
            {
                writer.Write(coordinate.Real);
                writer.Write(coordinate.Imaginary);
            }
        }

        return Encoding.ASCII.GetBytes(Convert.ToBase64String(bytes.ToArray()));
    }

    /// <summary>Puts the ends of one chunk in their places among all; false if the record is no such chunk.</summary>
    public static bool TryRead(CylinderHomotopy homotopy, long chunk, byte[] record, PathEnd[] ends)
    {
        int count = PathsIn(homotopy, chunk), width = 1 + (16 * homotopy.Size);
        byte[] bytes = new byte[count * width];
        if (!Convert.TryFromBase64String(Encoding.ASCII.GetString(record), bytes, out int length) || length != bytes.Length)
        {
            return false;
        }

        for (int i = 0; i < count; i++)
        {
            var point = new Complex[homotopy.Size];
            for (int j = 0, at = (i * width) + 1; j < point.Length; j++, at += 16)
            {
                point[j] = new(BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(at)), BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(at + 8)));
            }

            ends[(chunk * Size) + i] = new(point, null, bytes[i * width] != 0 ? PathStatus.Arrived : PathStatus.Lost, Precisions.DoubleBits, 0, 0);
        }

        return true;
    }

    private static int PathsIn(CylinderHomotopy homotopy, long chunk) => (int)Math.Min(Size, homotopy.Paths - (chunk * Size));
}
