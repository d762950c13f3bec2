namespace Radii.Tests;

public class SingularReadingTests
{
    private const string Xyz = "ring r = 0,(x,y,z),dp;\n";

    public static TheoryData<string, string> Expressions { get; } = new()
    {
        { "2x2y", "2*x^2*y" },
        { "2x^3", "8*x^3" },
        { "xy^2 + 2xy^2", "5*x^2*y^2" },
        { "1/2x + 1/2x^2", "1/4*x^2 + 1/2*x" },
        { "1/2*x^2 + x/2 - y**2", "1/2*x^2 - y^2 + 1/2*x" },
        { "3/2^2", "9/4" },
        { "3 / 2", "1" },
        { "x/2/3", "3/2*x" },
        { "2^3^2 - 2^2*-x", "4*x + 64" },
        { "(x2+1)/x + 1/x", "x" },
        { "number(2)^64*x + 3000000000 / 7", "18446744073709551616*x + 3000000000/7" },
        { "7 div 2 + 7 % 4*x + 9 mod 5*y", "3*x + 4*y + 3" },
        { "diff(x3y, x) + subst(x2+y, x, y+1, y, z)", "3*x^2*y + z^2 + 3*z + 1" },
        { "var(nvars(r)) + poly(2)/3", "z + 2/3" },
    };

    [Fact]
    public void The_script_of_the_paper_is_read_unchanged()
    {
        PolynomialSystem system = SystemReader.Parse("""
              ring R = 0, (u1,u2,u3,u4,la1,la2), (dp);

              ideal I =
                4*u1^3 + 2*la1*u1 + la2,
                4*u2^3 + 2*la1*u2 + la2,
                4*u3^3 + 2*la1*u3 + la2,
                4*u4^3 + 2*la1*u4 + la2,
                u1^2 + u2^2 + u3^2 + u4^2 - 1,
                u1 + u2 + u3 + u4;

              degree(std(I));
            """);
        Assert.Equal("Q[u1, u2, u3, u4, la1, la2] (grevlex)", system.Ring.ToString());
        Assert.Equal((6, "4*u4^3 + 2*u4*la1 + la2"), (system.Polynomials.Length, system.Polynomials[3].ToString()));
    }

    [Theory]
    [MemberData(nameof(Expressions))]
    public void Expressions_follow_the_token_rules(string expression, string expected) =>
        Assert.Equal(expected, SystemReader.Parse($"{Xyz}ideal i = {expression};").ToString());

    [PeerFact("Singular")]
    public void Singular_gives_the_same_values()
    {
        string[] printed = Peer.Singular(Xyz + string.Concat(Expressions.Select(row => $"poly({row[0]}) == poly({row[1]});\n")));
        Assert.Equal(Enumerable.Repeat("1", Expressions.Count), printed.Where(line => !line.StartsWith("//", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("ring r;", "GF(32003)[x, y, z] (grevlex)")]
    [InlineData("ring r = (ZZ/7)[x,y];", "GF(7)[x, y] (grevlex)")]
    [InlineData("ring r = QQ,(a,b),Dp;", "Q[a, b] (deglex)")]
    [InlineData("int n = 2; int p = 101; ring r = p,(x(0..n-1),t),lp;", "GF(101)[x(0), x(1), t] (lex)")]
    [InlineData("ring r = 0,x(2..1)(1..2),(c,dp);", "Q[x(2)(1), x(2)(2), x(1)(1), x(1)(2)] (grevlex)")]
    [InlineData("ring r = (0),(a(1,2),x,y,z),(lp(1),dp(2),Dp,C);", "Q[a(1,2), x, y, z] (lex(1), grevlex(2), deglex)")]
    [InlineData("intvec w = 2,3; ring r = 0,(x,y,z),(wp(w),Wp(5));", "Q[x, y, z] (grevlex(weights 2 3), deglex(weights 5))")]
    public void Rings_are_declared_in_many_ways(string declaration, string expected) =>
        Assert.Equal(expected, SystemReader.Parse(declaration + " ideal i = 1;").Ring.ToString());

    [Theory]
    [InlineData("poly f = x+1; number c = 1/2; int n = 2; ideal i = f^n, c*y;", "x^2 + 2*x + 1; 1/2*y")]
    [InlineData("poly f(1..2) = x, y; poly g, h = z, 1; ideal i = f(1..2), g*h;", "x; y; z")]
    [InlineData("poly xy = z; poly z = 1; ideal i = xy, z;", "z; 1")]
    [InlineData("ideal i; i[2] = y; i[1] = x; i = i, i[1]*z; i = i + (x, y)[2];", "x; y; x*z")]
    [InlineData("ideal i = x, y; ideal j = i^2 + z*i;", "x^2; x*y; y^2; x*z; y*z")]
    [InlineData("poly f = x2+y3; ideal i = f, jacob(f);", "y^3 + x^2; 2*x; 3*y^2; 0")]
    [InlineData("poly f = x; poly g = y;", "x; y")]
    [InlineData("ideal i = x; ideal j = y; vdim(std(i));", "x")]
    [InlineData("ideal i = x; ideal g = std(i); ideal j = g, y; dim(groebner(j));", "x; y")]
    [InlineData("degree(std(ideal(x, y)))", "x; y")]
    [InlineData("ideal i = x + y2; ring s = 0,(x,y,z),lp; ideal j = imap(r, i); std(j);", "x + y^2")]
    [InlineData("""
        LIB "elim.lib"; option(redSB, prot); short = 0; int t = timer; /* a
        comment */ ideal i = x, // first
        y; def g = std(i); int d = vdim(g); print("it's " + string(d)); "time:", timer - t; g; g[1]; size(g);; quit; ¶ never read
        """, "x; y")]
    public void The_ideal_is_the_one_that_the_script_is_about(string statements, string expected) =>
        Assert.Equal(expected, string.Join("; ", SystemReader.Parse(Xyz + statements).Polynomials));

    [Theory]
    [InlineData("ring s = 0,(x,y),ds;", "local order 'ds'")]
    [InlineData("ring s = 0,(x,y),(a(1,2),dp);", "order 'a'")]
    [InlineData("ring s = 0,(x,y),(dp(2),lp(1));", "covers 3")]
    [InlineData("ring s = (0,a),(x,y),dp;", "parameters")]
    [InlineData("ring s = (real,20),(x,y),dp;", "'real'")]
    [InlineData("ring s = integer,(x,y),dp;", "'integer'")]
    [InlineData("ring s = 6,(x,y),dp;", "prime")]
    [InlineData("ring s = 0,(x1),dp; ideal i = 2x1;", "write *")]
    [InlineData("minpoly = x2+1;", "'minpoly'")]
    [InlineData("degBound = 3;", "'degBound'")]
    [InlineData("qring q = std(x);", "'qring'")]
    [InlineData("proc f(list #) { }", "'list'")]
    [InlineData("map f = r, y, x, z;", "'map'")]
    [InlineData("ideal i = random(1, 9)*x;", "'random'")]
    [InlineData("ideal i = x; eliminate(i, x);", "'eliminate'")]
    [InlineData("execute(\"ideal i = x;\");", "'execute'")]
    [InlineData("< \"other.sing\";", "'<'")]
    [InlineData("ideal i = 0.5*x;", "decimals")]
    [InlineData("ideal i = x^3/2;", "(x^3)/2")]
    [InlineData("ideal i = x(y+1);", "needs *")]
    [InlineData("ideal i = w;", "'w' is not declared")]
    [InlineData("ideal i = x ideal j = y;", "';'")]
    [InlineData("ideal i = x; ideal j = y;", "'i' (line 2) or 'j' (line 2)")]
    [InlineData("ideal g = std(x); ideal j = g[1]; std(j);", "standard basis")]
    [InlineData("ideal g = std(x); ideal j = x^vdim(g);", "'vdim'")]
    public void What_is_not_supported_is_refused_by_name(string statements, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => SystemReader.Parse(Xyz + statements));
        Assert.Equal(2, fault.Line);
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ideal i = 2^40*x;", "1099511627776*x", "overflow")]
    [InlineData("int n = 3; ideal i = y + 1/n*x;", "y", "remainder")]
    [InlineData("ideal i = (x2+1)/x;", "x", "remainder")]
    [InlineData("ideal i = x; ideal j = y; std(j);", "y", "'j'")]
    public void Surprising_readings_are_reported(string statements, string expected, string warning)
    {
        var warnings = new List<string>();
        Assert.Equal(expected, SystemReader.Parse(Xyz + statements, new() { Warn = warnings.Add }).ToString());
        Assert.Contains(warning, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [PeerFact("Singular")]
    public void Random_expressions_have_the_values_that_Singular_gives()
    {
        var random = new Random(1);
        string[] atoms = ["x", "y", "2x", "3xy2", "1/2z", "2/3", "5", "z2"];
        string Next(int depth) => depth == 0 ? atoms[random.Next(atoms.Length)] : random.Next(6) switch
        {
            0 => $"{Next(depth - 1)} + {Next(depth - 1)}",
            1 => $"{Next(depth - 1)} - {Next(depth - 1)}",
            2 => $"{Next(depth - 1)}*({Next(depth - 1)})",
            3 => $"({Next(depth - 1)}) / {Next(0)}",
            4 => $"{Next(0)}^{random.Next(3)}*{Next(depth - 1)}",
            _ => $"(-{Next(0)} + {Next(depth - 1)})^2",
        };
        string script = $"{Xyz}ideal i = {string.Join(",\n", Enumerable.Range(0, 200).Select(_ => $"x*{Next(3)}"))};\n";
        PolynomialSystem system = SystemReader.Parse(script);
        string[] printed = Peer.Singular(script + "short = 0; int k; for (k = 1; k <= ncols(i); k++) { i[k]; }");
        Assert.Equal(printed.Where(line => !line.StartsWith("//", StringComparison.Ordinal)).Select(line => PolynomialParser.Parse(line, system.Ring)), system.Polynomials);
    }
}
