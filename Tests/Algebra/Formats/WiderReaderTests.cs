namespace Radii.Tests;

public sealed class WiderReaderTests
{
    [Theory]
    [InlineData("x - sqrt(2)")]
    [InlineData("1/x")]
    [InlineData("x^-1")]
    [InlineData("x^(1/2)")]
    public void The_reader_of_polynomials_names_the_reader_of_equations_and_the_tool_does_not(string text)
    {
        const string Name = nameof(SystemReader.ParseEquations);
        Assert.Contains(Name, Assert.Throws<InputException>(() => SystemReader.Parse(text)).Message, StringComparison.Ordinal);
        Assert.Single(SystemReader.ParseEquations(text).Equations);

        Outcome refused = Tool.Run(text, "symmetrize", "-");
        Assert.Equal(2, refused.ExitCode);
        Assert.DoesNotContain(Name, refused.Error, StringComparison.Ordinal);
    }
}
