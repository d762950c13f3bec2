namespace Radii.Geometry;

/// <summary>Unpacks LZF, the compression of PCD files: runs of literal bytes, and copies of earlier output.</summary>
internal static class Lzf
{
    /// <summary>Three bytes copy at most 264.</summary>
    public const int GreatestRatio = 88;

    private const int LongCopy = 7;

    /// <summary>Whether the input is well formed and fills the output exactly.</summary>
    public static bool TryUnpack(ReadOnlySpan<byte> input, Span<byte> output)
    {
        int written = 0;
        while (input is [byte control, .. var rest])
        {
            (int kind, int low) = (control >> 5, control & 31);
            int used = kind == 0 ? low + 1 : kind == LongCopy ? 2 : 1;
            if (used > rest.Length)
            {
                return false;
            }

            int length = kind == 0 ? used : kind + 2 + (kind == LongCopy ? rest[0] : 0);
            int distance = kind == 0 ? 0 : (low << 8) + rest[used - 1] + 1;
            if (length > output.Length - written || distance > written)
            {
                return false;
            }

            // A copy may overlap what it writes, so it goes byte by byte.
            for (int i = 0; i < length; i++, written++)
            {
                output[written] = kind == 0 ? rest[i] : output[written - distance];
            }

            input = rest[used..];
        }

        return written == output.Length;
    }
}
