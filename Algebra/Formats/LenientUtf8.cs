using System.Text;

namespace Radii.Algebra;

/// <summary>Reads the bytes that are not valid UTF-8 as Windows-1252, the code page of most files that are not Unicode.</summary>
internal sealed class LenientUtf8 : DecoderFallback
{
    /// <summary>UTF-8 with this fallback.</summary>
    public static Encoding Encoding { get; } = Create();

    public override int MaxCharCount => 1;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private static Encoding Create()
    {
        var encoding = (Encoding)new UTF8Encoding(encoderShouldEmitUTF8Identifier: false).Clone();
        encoding.DecoderFallback = new LenientUtf8();
        return encoding;
    }

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (text, next) = (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

        public override bool MovePrevious()
        {
            bool moved = next > 0;
            next -= moved ? 1 : 0;
            return moved;
        }
    }
}
