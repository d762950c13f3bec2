namespace Radii.Tests;

/// <summary>Scripts that build their ideal with loops, procedures and matrices.</summary>
public class SingularProgramTests
{
    private const string Ring = "LIB \"polylib.lib\"; ring r = 0,(x,y,z),dp; int i, j; ideal I;\n";

    public static TheoryData<string, string> Programs { get; } = new()
    {
        { "for (i = 1; i <= nvars(r); i++) { I[i] = var(i)^i - 1; }", "x - 1; y^2 - 1; z^3 - 1" },
        { "poly f; for (i = 3; i > 0; i--) { for (j = 1; j < i; j = j + 1) { f = f + var(i)*var(j); } } I = f;", "x*y + x*z + y*z" },
        { "for (int k = 1; k <= 2; k++) { poly f(k) = x^k + y; }; I = f(1..2);", "x + y; x^2 + y" },
        { "while (1) { i++; if (i > 3) { break; } if (i mod 2 == 0) { I = I + y^i; } else { I = I + x^i; } }", "x; y^2; x^3" },
        { "for (i = 1; i <= 4; i++) { if (i == 2) { i++; continue; } if (i == 4) break; I = I + (x - i); }", "x - 1; x - 3" },
        { "I = (1 or 0 and 0) + (!0 + 1)*x + (2 == 2 < 3)*y + (x != y && 1 <> 2 || not 1)*z;", "2*x + z" },
        { "I = x; if (0) { quit; } I = I, y;", "x; y" },
        { "proc t(int n) \"Chebyshev\" { if (n < 2) { return(x^n); } return(2*x*t(n - 1) - t(n - 2)); }\nI = t(3);", "4*x^3 - 3*x" },
        { "proc pair(poly f, g) { int i = 5; j++; ideal K = f + i, g; return(K); }\nI = pair(x, y), i + j*z;", "x + 5; y; z" },
        { "intvec v; v[3] = 2; v[1] = 1; for (i = 1; i <= size(v); i++) { I[i] = var(i)^v[i]; }", "x; 1; z^2" },
        { "matrix m[2][2] = x, y, 1; m[2,2] = z; I = det(m - 1), m[1,2], ideal(transpose(m)*m - 2*m);", "x*z - x - y - z + 1; y; x^2 - 2*x + 1; x*y - 2*y + z; x*y + z - 2; y^2 + z^2 - 2*z" },
        { "ideal K = xy, z2; matrix m = jacob(K); I = m[2,3], nrows(m)*x + ncols(m), sum(K), product(K);", "2*z; 2*x + 3; x*y + z^2; x*y*z^2" },
        { "system(\"--ticks-per-sec\", 1000); I = I, x, 0, ideal(y*unitmat(2)); I = simplify(I, 2);", "x; y; y" },
        { "I = cyclic(3), katsura(2);", "x + y + z; x*y + x*z + y*z; x*y*z - 1; x + 2*y - 1; x^2 + 2*y^2 - x" },
        { "poly f = x3 + y + 1; I = homog(f, z), x^deg(f) + size(f), maxideal(1); kill f;", "x^3 + y*z^2 + z^3; x^3 + 3; x; y; z" },
        { "I = x2, y; ideal G = std(I); if (dim(G) == 1) { \"a curve\"; } else { j++; } for (i = 1; i <= size(G); i++) { reduce(x*G[i], G); }", "x^2; y" },
    };

    [Theory]
    [MemberData(nameof(Programs))]
    public void Programs_build_their_ideals(string program, string expected) =>
        Assert.Equal(expected, string.Join("; ", SystemReader.Parse($"{Ring}{program} std(I);").Polynomials));

    [PeerFact("Singular")]
    public void Singular_builds_the_same_generators()
    {
        foreach (object[] row in Programs)
        {
            string[] printed = Peer.Singular($"{Ring}{row[0]}\nideal E = {((string)row[1]).Replace(';', ',')}; matrix(I) == matrix(E);");
            Assert.Equal((row[0], "1"), (row[0], printed[^1]));
        }
    }

    [PeerFact("Singular")]
    public void Opaque_generators_give_the_ideal_that_Singular_has()
    {
        const string Program = $"{Ring}ideal K = x2y + z3 - 1, xyz + y2; I = minor(jacob(K), 2) + maxideal(5); ideal G = std(I);";
        string ours = string.Join(", ", SystemReader.Parse(Program).Polynomials);
        Assert.Equal(["0"], Peer.Singular($"{Program} ideal E = {ours}; size(reduce(E, G)) + size(reduce(G, std(E)));"));
    }

    [Theory]
    [InlineData("ideal G = std(x); if (dim(G) == 0) { I = y; }", "'I' depends on the result of 'dim'")]
    [InlineData("ideal G = std(x); while (j < vdim(G)) { j++; } I = x^j;", "'vdim'")]
    [InlineData("for (i = 1; i < 3; i++) { I = x;", "never closed")]
    [InlineData("for (i = 1; i < 3; i++) I = x;", "'{'")]
    [InlineData("I = x; }", "closes no bracket")]
    [InlineData("break;", "not inside a loop")]
    [InlineData("return(1);", "not inside a procedure")]
    [InlineData("proc f(int n) { int k = n; } f(1); I = k;", "'k' is not declared")]
    [InlineData("proc f(int n) { return(n); } I = f(1, 2);", "2 values")]
    [InlineData("proc f { ring s = 0,(x,t),dp; return(t); } I = f();", "another ring")]
    [InlineData("if (x < y) { I = x; }", "only for integers")]
    [InlineData("matrix m[2][2]; I = m[3,1];", "out of range")]
    [InlineData("matrix m[1][2] = x, y, z;", "3 values")]
    [InlineData("matrix m[1][2]; I = m*m;", "cannot be multiplied")]
    [InlineData("matrix m[1][2] = x, y; I = minor(m, 1)[1]; std(I);", "minor")]
    [InlineData("I = x + y; I = lead(I);", "'lead'")]
    [InlineData("I = cyclic(4);", "the ring has 3")]
    public void Faults_are_named(string program, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => SystemReader.Parse(Ring + program));
        Assert.Equal(2, fault.Line);
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sum_that_grows_in_a_loop_is_not_counted_again_at_each_step() => Assert.Equal(
        250, SystemReader.Parse("ring r = 0,x,dp; bigint c = bigint(2)^100000; poly f; for (int i = 1; i <= 250; i++) { f = f + c*x^i; } ideal I = f;").Polynomials[0].TermCount);

    [Theory]
    [InlineData("while (1) { if (0) { 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12; 13; 14; 15; 16; 17; 18; 19; 20; } }")]
    [InlineData("proc f(int n) { return(f(n + 1)); } f(0);")]
    [InlineData("matrix m[100000][100000];")]
    [InlineData("matrix m[60][60]; I = minor(m, 30);")]
    public void Endless_programs_meet_a_limit(string program) => Assert.Throws<LimitException>(() => SystemReader.Parse(Ring + program));
}
