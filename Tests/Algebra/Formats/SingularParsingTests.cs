namespace Radii.Tests;

/// <summary>What is parsed when, and which of several faults is reported.</summary>
public class SingularParsingTests
{
    private const string Ring = "ring r = 0,(x,y),(dp,L(100));\n";

    [Theory]
    [InlineData("if (0) { list L = ) [ ; map {} ( } else { ideal i = x; }")]
    [InlineData("proc unused(a) { qring q = * ; } ideal i = x;")]
    [InlineData("ideal i = x; for (int k = 0; k < 0; ] ?) { execute(; }")]
    [InlineData("ideal i = x; while (1) { break; ) ( }")]
    [InlineData("proc f(a) { return(a); ] } ideal i = f(x);")]
    [InlineData("ideal i = x; if (1) { quit; } ideal j = ;")]
    public void Code_that_does_not_run_may_be_malformed(string statements) =>
        Assert.Equal("x", SystemReader.Parse(Ring + statements).ToString());

    [Fact]
    public void Braces_that_are_passed_over_do_not_count_as_nesting() =>
        Assert.Equal("x", SystemReader.Parse($"{Ring}ideal i = x; if (0) {new string('{', 5000)}{new string('}', 5000)}").ToString());

    [Theory]
    [InlineData("ideal i = w + ;", 11, "'w' is not declared")]
    [InlineData("ideal i = x + ;", 15, "expected a number")]
    [InlineData("ideal i = (w;", 12, "'w' is not declared")]
    [InlineData("proc f(a, b) { } f(1;", 21, "expected ')'")]
    [InlineData("ring s = 6,(x,y) dp;", 10, "prime")]
    [InlineData("ring s = 0,(x,x),ds;", 15, "listed twice")]
    [InlineData("if (w) x;", 5, "'w' is not declared")]
    [InlineData("if (1) { w;", 10, "'w' is not declared")]
    [InlineData("ideal i = imap(r, i + 1);", 21, "expected ')'")]
    [InlineData("proc p() { return(); } poly f(p());", 30, "brackets are empty")]
    public void The_first_fault_is_reported_whether_of_syntax_or_of_meaning(string statements, int column, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => SystemReader.Parse(Ring + statements));
        Assert.Equal((2, column), (fault.Line, fault.Column));
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x - y + 1, -x, 2 - 3", "x - y + 1; -x; -1")]
    [InlineData("x, 1 + 1 == 2, 1 + 1..3", "x; 1; 2; 3")]
    [InlineData("(1..2), x + (1 < 2)", "1; 2; x + 1")]
    public void A_statement_means_the_same_inside_and_outside_a_block(string generators, string expected)
    {
        Assert.Equal(expected, string.Join("; ", SystemReader.Parse($"{Ring}ideal i = {generators};").Polynomials));
        Assert.Equal(expected, string.Join("; ", SystemReader.Parse($"{Ring}if (1) {{ ideal i = {generators}; }}").Polynomials));
    }

    [Fact]
    public void A_long_list_in_brackets_can_run_twice_and_has_its_faults_found()
    {
        string sum = string.Join(" + ", Enumerable.Repeat("x", 6000));
        string script = $"{Ring}ideal i; for (int k = 1; k <= 3; k++) {{ i = i + ideal({sum} + k, y); }}";
        Assert.Equal("6000*x + 1; y; 6000*x + 2; 6000*x + 3", string.Join("; ", SystemReader.Parse(script).Polynomials));
        InputException fault = Assert.Throws<InputException>(() => SystemReader.Parse($"{Ring}std(ideal({sum}\n y));"));
        Assert.Equal((3, 2, "expected ')', but found 'y'"), (fault.Line, fault.Column, fault.Cause));
    }

    [Fact]
    public void Many_warnings_of_one_kind_hide_no_other()
    {
        string quotients = string.Join(", ", Enumerable.Range(2, 20).Select(n => $"e + 1 / {n}"));
        string script = $"ring r = 0,(e,y),dp; ideal i = {quotients}, 2^70*y;";
        string[] lines = Tool.Run(script, "export", "-", "--to", "phcpack").Error.Split('\n');
        Assert.Equal(6, lines.Count(line => line.Contains("drops its remainder", StringComparison.Ordinal)));
        Assert.All(["may overflow", "stands for 'e'", "32 digits"], kind => Assert.Single(lines, line => line.Contains(kind, StringComparison.Ordinal)));
    }
}
