using System.Buffers.Binary;

namespace Radii.Geometry;

/// <summary>
/// SHA-256, as in FIPS 180-4, whose letters the rounds keep. On Linux the framework's own needs OpenSSL, and aborts
/// the process on a machine that has none.
/// </summary>
internal static class Sha256
{
    private const int BlockBytes = 64, Rounds = 64, StateWords = 8;

    /// <summary>The first 32 bits of the fractional parts of the square roots of the first 8 primes.</summary>
    private static ReadOnlySpan<uint> InitialState =>
    [
        0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19,
    ];

    /// <summary>The first 32 bits of the fractional parts of the cube roots of the first 64 primes.</summary>
    private static ReadOnlySpan<uint> RoundConstants =>
    [
        0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
        0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
        0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
        0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
        0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
        0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
        0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
        0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
    ];

    public static byte[] Hash(ReadOnlySpan<byte> message)
    {
        Span<uint> state = stackalloc uint[StateWords];
        InitialState.CopyTo(state);
        return Finish(state, message, message.Length);
    }

    /// <summary>The hash of the rest of a stream.</summary>
    public static byte[] Hash(Stream message, CancellationToken cancellationToken)
    {
        uint[] state = [.. InitialState];
        byte[] buffer = new byte[1024 * BlockBytes];
        long length = 0;
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int count = message.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            length += count;
            if (count < buffer.Length)
            {
                return Finish(state, buffer.AsSpan(0, count), length);
            }

            Absorb(state, buffer);
        }
    }

    /// <summary>Absorbs the end of a message, then a one bit, zeros, and the length of the whole in bits.</summary>
    private static byte[] Finish(Span<uint> state, ReadOnlySpan<byte> end, long messageBytes)
    {
        int spare = end.Length % BlockBytes;
        Absorb(state, end[..^spare]);

        bool fitsOneBlock = spare + 1 + sizeof(long) <= BlockBytes;
        Span<byte> padded = stackalloc byte[fitsOneBlock ? BlockBytes : 2 * BlockBytes];
        padded.Clear();
        end[^spare..].CopyTo(padded);
        padded[spare] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padded[^sizeof(long)..], 8 * messageBytes);
        Absorb(state, padded);

        byte[] hash = new byte[StateWords * sizeof(uint)];
        for (int i = 0; i < StateWords; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(hash.AsSpan(i * sizeof(uint)), state[i]);
        }

        return hash;
    }

    private static void Absorb(Span<uint> state, ReadOnlySpan<byte> blocks)
    {
        Span<uint> schedule = stackalloc uint[Rounds];
        for (int start = 0; start < blocks.Length; start += BlockBytes)
        {
            Expand(blocks.Slice(start, BlockBytes), schedule);
            Compress(state, schedule);
        }
    }

    private static void Expand(ReadOnlySpan<byte> block, Span<uint> schedule)
    {
        for (int t = 0; t < 16; t++)
        {
            schedule[t] = BinaryPrimitives.ReadUInt32BigEndian(block[(t * sizeof(uint))..]);
        }

        for (int t = 16; t < Rounds; t++)
        {
            uint far = schedule[t - 15], near = schedule[t - 2];
            uint sigma0 = uint.RotateRight(far, 7) ^ uint.RotateRight(far, 18) ^ (far >> 3);
            uint sigma1 = uint.RotateRight(near, 17) ^ uint.RotateRight(near, 19) ^ (near >> 10);
            schedule[t] = schedule[t - 16] + sigma0 + schedule[t - 7] + sigma1;
        }
    }

    private static void Compress(Span<uint> state, ReadOnlySpan<uint> schedule)
    {
        uint a = state[0], b = state[1], c = state[2], d = state[3];
        uint e = state[4], f = state[5], g = state[6], h = state[7];
        for (int t = 0; t < Rounds; t++)
        {
            uint sum0 = uint.RotateRight(a, 2) ^ uint.RotateRight(a, 13) ^ uint.RotateRight(a, 22);
            uint sum1 = uint.RotateRight(e, 6) ^ uint.RotateRight(e, 11) ^ uint.RotateRight(e, 25);
            uint choice = (e & f) ^ (~e & g);
            uint majority = (a & b) ^ (a & c) ^ (b & c);
            uint mixed = h + RoundConstants[t] + schedule[t] + choice + sum1;
            (h, g, f, e) = (g, f, e, d + mixed);
            (d, c, b, a) = (c, b, a, mixed + sum0 + majority);
        }

        ReadOnlySpan<uint> result = [a, b, c, d, e, f, g, h];
        for (int i = 0; i < StateWords; i++)
        {
            state[i] += result[i];
        }
    }
}
