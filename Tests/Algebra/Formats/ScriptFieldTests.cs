using System.Text.Json;

namespace Radii.Tests;

/// <summary>Singular scripts with parameters or a minimal polynomial, through the commands.</summary>
public sealed class ScriptFieldTests
{
    private const string CubeRoot = "ring R = (0,w),(x,y),dp; minpoly = w2 + w + 1; ideal I = x2 - w*y, y2 - w;";

    [Fact]
    public void Each_command_takes_a_minimal_polynomial()
    {
        Assert.Equal(4, Tool.Json(CubeRoot, "degree", "-").GetProperty("degree").GetInt32());
        Assert.Equal(["y^2 - w", "x^2 - w*y"], Strings(Tool.Json(CubeRoot, "groebner", "-"), "basis"));
        Assert.Equal(4, Tool.Json(CubeRoot, "solve", "-").GetProperty("solutions").GetArrayLength());
        Assert.Equal(["x^2 + w*y", "-w - 1"], Strings(Tool.Json(CubeRoot, "reduce", "-", "--poly", "x^4 - 1", "--cofactors"), "cofactors"));

        string exported = Tool.Run(CubeRoot, "export", "-", "--to", "singular").Output;
        Assert.Equal(["y^2 - w", "x^2 - w*y"], Strings(Tool.Json(exported, "groebner", "-"), "basis"));
    }

    [Theory]
    [InlineData("ideal J = eliminate(ideal(x2 - a, y - ax), x);", "y^2 - a^3", "a")]
    [InlineData("ideal J = eliminate(ideal(a*x + y), a*x);", "", "a")]
    [InlineData("ideal J = eliminate(ideal(x/(a + 1) - y, x - 1), x);", "y - 1/(a + 1)", "a + 1")]
    [InlineData("ideal J = eliminate(ideal(a*x - 1, y), x); ring S = (0,a),y,dp; ideal K = imap(R, J); std(K);", "y", "a")]
    public void Elimination_keeps_its_conditions_on_the_parameters(string statements, string basis, string needed)
    {
        JsonElement json = Tool.Json($"ring R = (0,a),(x,y),dp; {statements}", "groebner", "-");
        Assert.Equal(basis, string.Join(", ", Strings(json, "basis")));
        Assert.Contains(needed, Strings(json, "provided"));
    }

    [Fact]
    public void Elimination_uses_the_minimal_polynomial() =>
        Assert.Equal(["x^4 - 1"], Strings(Tool.Json($"{CubeRoot} ideal J = eliminate(I, y);", "groebner", "-"), "basis"));

    [Fact]
    public void A_basis_with_a_parameter_is_not_moved_to_where_that_has_a_value()
    {
        const string Script = "ring R = (0,a),x,dp; ideal G = std((a2 + 1)*x); ring S = (0,a),x,dp; minpoly = a2 + 1; ideal K = imap(R, G);";
        Assert.Contains("another field", Assert.Throws<InputException>(() => SystemReader.ParseEquations(Script)).Message, StringComparison.Ordinal);
    }

    private static IEnumerable<string?> Strings(JsonElement json, string key) => json.GetProperty(key).EnumerateArray().Select(item => item.GetString());
}
