using System.Text;
using System.Text.Unicode;

namespace Radii.Algebra;

/// <summary>
/// Turns bytes into text. A byte-order mark decides the encoding; without one, the pattern of zero bytes tells UTF-16
/// and UTF-32. All else is UTF-8, in which a byte that is no part of a valid sequence is read as Windows-1252.
/// </summary>
public static class TextDecoding
{
    private const int SampleSize = 4096;

    /// <summary>Reads to the end, ends every line with a line feed alone, and drops the colour codes of a terminal.</summary>
    /// <exception cref="LimitException">The text is longer than 2^28 bytes.</exception>
    public static string ReadAll(Stream stream) => ReadAll(stream, out _);

    /// <summary>Reads as <see cref="ReadAll(Stream)"/> does, and says whether any byte had to be taken for Windows-1252.</summary>
    internal static string ReadAll(Stream stream, out bool guessed)
    {
        using Stream source = OpenBytes(stream);
        byte[] bytes = new byte[1 << 14];
        int length = 0;
        for (int count; (count = source.Read(bytes.AsSpan(length))) > 0;)
        {
            length += count;
            if (length > InputLimits.Characters)
            {
                throw new LimitException($"the text is longer than the limit of {InputLimits.Characters >> 20} MiB");
            }

            if (length == bytes.Length)
            {
                Array.Resize(ref bytes, Math.Min(length * 4, InputLimits.Characters + 1));
            }
        }

        guessed = !Utf8.IsValid(bytes.AsSpan(0, length));
        string text = Decode(bytes.AsSpan(0, length));
        text = text.Contains('\e') ? WithoutColours(text) : text;
        return text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;
    }

    /// <summary>
    /// For parsers that scan bytes as they arrive: the text with no byte-order mark, and in UTF-8 if it was UTF-16 or UTF-32.
    /// Other bytes and line ends pass unchanged; <see cref="Decode"/> turns any piece into a string. The stream is left open.
    /// </summary>
    internal static Stream OpenBytes(Stream stream)
    {
        byte[] sample = new byte[SampleSize];
        int length = stream.ReadAtLeast(sample, 4, throwOnEndOfStream: false);
        (Encoding? wide, int mark) = Detect(sample.AsSpan(0, length));
        var rest = new PrefixedStream(sample.AsMemory(mark, length - mark), stream);
        return wide is null ? rest : Encoding.CreateTranscodingStream(rest, wide, Encoding.UTF8);
    }

    /// <summary>Decodes a piece of what <see cref="OpenBytes"/> gives.</summary>
    internal static string Decode(ReadOnlySpan<byte> bytes) => (Utf8.IsValid(bytes) ? Encoding.UTF8 : LenientUtf8.Encoding).GetString(bytes);

    private static string WithoutColours(string text) => string.Concat(text.Split("\e[").Select((piece, i) =>
        i == 0 ? piece : piece.AsSpan().TrimStart("0123456789;") is ['m' or 'K', .. var rest] ? rest.ToString() : "\e[" + piece));

    /// <summary>The encoding if it is UTF-16 or UTF-32, and the length of the byte-order mark.</summary>
    private static (Encoding? Wide, int Mark) Detect(ReadOnlySpan<byte> sample) => sample switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (null, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, _, 0, 0, ..] => (Encoding.UTF32, 0),
        [0, 0, _, not 0, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 0),
        _ => (UnmarkedUtf16(sample), 0),
    };

    /// <summary>Digits, signs and line ends have a zero high byte, so the zeros of UTF-16 crowd on one side.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> sample)
    {
        int even = 0, odd = 0, pairs = sample.Length / 2;
        for (int i = 0; i < pairs; i++)
        {
            even += sample[2 * i] == 0 ? 1 : 0;
            odd += sample[(2 * i) + 1] == 0 ? 1 : 0;
        }

        return Math.Abs(even - odd) * 4 <= pairs ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>Bytes already taken from a stream, then the rest of it.</summary>
    private sealed class PrefixedStream(ReadOnlyMemory<byte> prefix, Stream rest) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(Span<byte> buffer)
        {
            if (prefix.IsEmpty)
            {
                return rest.Read(buffer);
            }

            int count = Math.Min(buffer.Length, prefix.Length);
            prefix.Span[..count].CopyTo(buffer);
            prefix = prefix[count..];
            return count;
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
