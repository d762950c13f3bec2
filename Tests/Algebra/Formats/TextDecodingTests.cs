using System.IO.Pipes;
using System.Text;

namespace Radii.Tests;

public class TextDecodingTests
{
    private const string Text = "x² – 2×y # größe\n\ny = 1\n";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    [InlineData("windows-1252")]
    public void Every_encoding_gives_the_same_text_with_or_without_a_mark(string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        foreach (string end in new[] { "\n", "\r\n", "\r" })
        {
            foreach (byte[] mark in new[] { [], encoding.GetPreamble() })
            {
                byte[] bytes = [.. mark, .. encoding.GetBytes(Text.ReplaceLineEndings(end))];
                Assert.Equal(Text, TextDecoding.ReadAll(new MemoryStream(bytes)));
            }
        }
    }

    [Fact]
    public void A_legacy_byte_is_read_wherever_it_first_appears()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(new string('é', 100_000)), 0xE9, 0xB2, (byte)'x', 0xE9];
        Assert.Equal(new string('é', 100_001) + "²xé", TextDecoding.ReadAll(new MemoryStream(bytes)));
    }

    [Fact]
    public void Colour_codes_are_dropped() => Assert.Equal("x - 1", TextDecoding.ReadAll(new MemoryStream("\e[1;31mx\e[0m\e[K - 1"u8.ToArray())));

    [Fact]
    public void A_variable_that_depends_on_the_code_page_is_not_taken_silently()
    {
        var warnings = new List<string>();
        Assert.Equal("größe", SystemReader.Read(new MemoryStream(Encoding.Latin1.GetBytes("größe")), new() { Warn = warnings.Add }).ToString());
        Assert.Contains("UTF-8", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Throws<InputException>(() => SystemReader.Read(new MemoryStream(CodePagesEncodingProvider.Instance.GetEncoding(850)!.GetBytes("x² - 2"))));
    }

    [Fact]
    public void A_line_is_delivered_before_the_stream_ends()
    {
        using var writer = new AnonymousPipeServerStream(PipeDirection.Out);
        using var pipe = new AnonymousPipeClientStream(PipeDirection.In, writer.ClientSafePipeHandle);
        writer.Write("1 2 3\n"u8);
        using var reader = new StreamReader(TextDecoding.OpenBytes(pipe));
        Assert.Equal("1 2 3", reader.ReadLine());
    }

    [Property]
    public void Any_bytes_give_a_system_or_a_reported_fault(byte[] bytes) =>
        Assert.True(Record.Exception(() => SystemReader.Read(new MemoryStream(bytes))) is null or RadiiException);
}
