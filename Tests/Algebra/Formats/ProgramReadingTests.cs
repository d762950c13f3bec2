using System.Text;

namespace Radii.Tests;

/// <summary>Equations pasted from other programs. A system is shown as "unknowns; parameters: lines".</summary>
public sealed class ProgramReadingTests
{
    private const string Uv = "ring A = 0,(u,v),dp; ";

    public static TheoryData<string, string> Samples => new()
    {
        { "G = [p^2 - 2q, p + q - 4];", "p,q;: p^2 - 2*q|p + q - 4" },
        { "[Eq(p**2 + q, 11), Eq(p + q, 5)]", "p,q;: p^2 + q - 11|p + q - 5" },
        { "nonlinsolve([p**2 - q, p + q - 12], q, p)", "q,p;: p^2 - q|q + p - 12" },
        { "pow(t,3) - pow(2,3)*t + Rational(1,2)", "t;: t^3 - 8*t + 1/2" },
        { "diff(p**3 + q**2, p), diff(p*q^3, q, 2), D[1/p, p] + 1", "p,q;: 3*p^2|6*p*q|p^2 - 1|p != 0" },
        { "diff(sqrt(1 + x^2), x)", "x;: x|sqrt(x^2 + 1) != 0" },
        { "[p^2 + q ~ 7//2, p - q ~ 5]", "p,q;: p^2 + q - 7/2|p - q - 5" },
        { "\"p+2q-7\", \"3p-q-7\"", "p,q;: p + 2*q - 7|3*p - q - 7" },
        { "x**2 - S(1)/2 + sp.sqrt(2)", "x;: x^2 + sqrt(2) - 1/2" },
        { "S(1)/2 - S(2)", "S(1),S(2);: 1/2*S(1) - S(2)" },
        { "y = [x + 1]*2, x = 3", "y,x;: y - 2*x - 2|x - 3" },
        { "# solve([a], a)\nx - 1", "x;: x - 1" },
        {
            "import sympy as s\nx, y, xy = s.symbols('x y xy')\nr = 5 # radius\ne1 = s.Eq(x**2 + y**2, r**2)\ne2 = xy*x - \\\n S(1)/2 + I\n"
                + "sol = s.solve((e1, e2), (x, y), dict=True)\nfor k in sol:\n    print(f\"{k}\")",
            "x,y;xy: x^2 + y^2 - 25|x*xy + i - 1/2"
        },
        { "from sympy import *\nx = Symbol('x', positive=True)\nL = x**3 - 3*x\nprint(solve(L.diff(x), x))", "x;: 3*x^2 - 3|x > 0" },
        { ">>> a, b = symbols('a, b')\n>>> eqs = [a - 1] + [sympify('b/2 - 1')]\n>>> solve(eqs, *[a, b])\n{a: 1, b: 2}", "a,b;: a - 1|1/2*b - 1" },
        { "(* a circle *)\nf = x^2 + a y^2;\na = 2;\nSolve[f == 1 && x == b y && 0 < x, {x, y}, Reals] // N", "x,y;b: x^2 + 2*y^2 - 1|-y*b + x|x > 0" },
        { "In[1]:= NSolve[{x + y, x - \\[Alpha]} == {1, Sqrt[2]}, {x, y}]", "x,y;alpha: x + y - 1|x - alpha - sqrt(2)" },
        { "problem = {{u^2 - 6*v, v^2 + u - 2}, {v, u}};", "v,u;: u^2 - 6*v|v^2 + u - 2" },
        { "sys := [u^2 + v^2 - 17, u*v - 4]:\nunknowns := [v, u]:", "v,u;: v^2 + u^2 - 17|v*u - 4" },
        { "restart;\n> e1 := x^2\n + y = 1:\n> e2 := x <> y;\n> solve({e1, e2, y = 2}, {x, y});", "x,y;: x^2 + y - 1|y - 2|x - y != 0" },
        { "x + y = 1 and x = 2:\nz = 3:", "x,y,z;: x + y - 1|x - 2|z - 3" },
        { "k = 2; Solve[k(Subscript[x, 1] + 1) == a, Subscript[x, 1]]", "x_1;a: 2*x_1 - a + 2" },
        { "$x^2 = y$ and $y = 2$", "x,y;: x^2 - y|y - 2" },
        { "e1 = x**2 - y\ne2 = y - 2\n[e1, e2]", "x,y;: x^2 - y|y - 2" },
        { "@var x a\nF = System([x^2 - a]; variables=[x], parameters=[a])", "x;a: x^2 - a" },
        { "f := x + 1\ng := f^2", "x;: x^2 + 2*x + 1" },
        { "using Symbolics\n@variables x y\neqs = [x^2 ~ 1//4\n -y ~ 2x]\nsymbolic_solve(eqs, [x, y])", "x,y;: x^2 - 1/4|-2*x - y" },
        { "syms x y % unknowns\ne1 = x^2 == y;\n[sx, sy] = solve(e1, x + y == 2, [x y])", "x,y;: x^2 - y|x + y - 2" },
        { "e1: x^2 = y$\nsolve([e1, y = 4], [x, y]);", "x,y;: x^2 - y|y - 4" },
        { @"\frac{x}{2} + xy^{2} = \sqrt{3} \cdot \alpha_1", "x,y,alpha_1;: x*y^2 - alpha_1*sqrt(3) + 1/2*x" },
        { "$$\\left\\{\\begin{array}{ll} x^2y &= \\frac12, \\\\ -x &+ 1 \\\\ &+ y \\geq 0.\\end{array}\\right.$$", "x,y;: x^2*y - 1/2|-x + y + 1 >= 0" },
        { "$x_{1} = 2$\n$-y = \\sqrt[4]{x_1}$", "x_1,y;: x_1 - 2|-y - sqrt(sqrt(x_1))" },
        { "-- twisted\nA = QQ[u,v, MonomialOrder => Lex];\nf = u^2 - 3*v\nK = ideal(f, v^2 - 1);\ndegree K", "u,v;: u^2 - 3*v|v^2 - 1" },
        { "kk = frac(ZZ/7[a,b])\nR = kk[x_1..x_2]\nI = ideal {a*x_1 - 1}\nJ = I + ideal(x_2 - b)\ngens gb J", "x_1,x_2;a,b: x_1*a + 6|x_2 + 6*b" },
        { "K = toField(QQ[w]/(w^2 - 3)); R = K[x]; I = ideal(x - w)", "x;: w^2 - 3|x - w" },
        { "CONFIG\ntracktype: 0; % all\nEND;\nINPUT\nvariable_group u,v;\nfunction g,h;\nconstant c;\nc = 2*I;\ns = u*v;\ng = s\n - c;\nh = u - 1.5e1;\nEND;", "u,v;: u*v - 2*i|u - 15" },
        { "ring A = (0,m),(u,v),dp; number n = 1/(m + 1); ideal K = u2 - mv, n*v - 1/m, jacob(m*u);", "u,v;m: u^2 - v*m|v*m - m - 1|m|0|m + 1 != 0|m != 0" },
        { "ring A = (0,w),(u),dp; minpoly = w^2 - 3; ideal K = u^2 - w; vdim(std(K));", "u;: w^2 - 3|u^2 - w" },
        { Uv + "list L = u, list(v, 1); L[3] = u - v; L = insert(L, 2); ideal K = L[3][1], L[size(L)];", "u,v;: v|u - v" },
        { Uv + "ideal K = u, v; link f = \":w basis.txt\"; write(f, std(K)); close(f); groebner(K) != 1;", "u,v;: u|v" },
        { "restart: solve(x^2 = 1, x):", "x;: x^2 - 1" },
        { "Eq(x, 1)\nEq(y, 2)\n-x + y", "x,y;: x - 1|y - 2|-x + y" },
        { Uv + "ideal K = u^2, v^3; ideal N = radical(K); vdim(std(N));", "u,v;: v|u" },
        { Uv + "ideal K = u^2*v; ideal N = radical(K);", "u,v;: u*v" },
        { Uv + "ideal K = u^2 - v, u^3 - 1; ideal E = eliminate(K, u);", "u,v;: v^3 - 1" },
        { Uv + "ideal K = u, v; def R = solve(K); setring R; SOL;", "u,v;: u|v" },
    };

    [Theory]
    [MemberData(nameof(Samples))]
    public void Pasted_text_gives_its_system(string text, string expected) => Assert.Equal(expected, Shown(SystemReader.ParseEquations(text)));

    [Theory]
    [InlineData("A<u,v> := PolynomialRing(Rationals(), 2);\nK := ideal<A | u, v>;", "Magma")]
    [InlineData("A.<u,v> = PolynomialRing(QQ, order='lex')\nK = A.ideal([u, v])", "Sage")]
    [InlineData("use R ::= QQ[x, y];", "CoCoA")]
    [InlineData("R, (x, y) = polynomial_ring(QQ, [\"x\", \"y\"])", "OSCAR")]
    [InlineData("from sympy import *\neqs = [x - 1]\neqs.append(y)\nsolve(eqs)", "SymPy code is not run")]
    [InlineData("from sympy import *\nf = x\nf += 1\nsolve(f)", "'+='")]
    [InlineData("from sympy import *\nf = [x, y]\nsolve(f[0])", "'f[0]'")]
    [InlineData("from sympy import *\nsolve((x - y).subs(y, 2))", "is not run")]
    [InlineData("from sympy import *\nsolve(x - 7//2)", "'//'")]
    [InlineData("from sympy import *\nsolve([x - 1]*2)", "list")]
    [InlineData("Eq(x + z, 1)\nz = 2", "'z' may or may not")]
    [InlineData("2*Eq(x, 1)", "arithmetic with 'Eq'")]
    [InlineData("solve([Eq(x, 1) - Eq(y, 2), y], x, y)", "arithmetic with 'Eq'")]
    [InlineData("Solve[2 Less[x, 1], x]", "arithmetic with 'Less'")]
    [InlineData("assign(a = 2): solve(x^2 = a, x);", "'assign'")]
    [InlineData("assume(x > 0): solve(x^2 = 1, x);", "'assume'")]
    [InlineData(@"\frac{dy}{dx} = 1", "derivative")]
    [InlineData(@"\frac{\mathrm{d}}{\mathrm{d}x} x^2 = 1", "derivative")]
    [InlineData("Solve[f[x + 1] == 2, x]", "function 'f'")]
    [InlineData("Solve[x^2 == 2, x, Integers]", "'Integers'")]
    [InlineData("Solve[x == y /. y -> 2, x]", "'/.'")]
    [InlineData("Solve[x == 1 || x == 2, x]", "'||'")]
    [InlineData("using Symbolics\n[1/2x ~ 1]", "together")]
    [InlineData("R = QQ[x,y]\nI = ideal(x*y)\nJ = saturate(I, x)\ndegree J", "'saturate'")]
    [InlineData("R = QQ[x,y]\nI = ideal(x)\nJ = ideal(y)", "--ideal")]
    [InlineData("R = QQ[x,y]\nI = ideal(x*z)", "'z' is not a variable")]
    [InlineData("R = QQ[a][x]\nI = ideal(a*x)", "frac")]
    [InlineData("variable_group x;\nfunction f, g;\nf = x;", "'g' is never defined")]
    [InlineData(@"x^23 = \alpha", "braces")]
    [InlineData(@"x = 2\frac{1}{2}", "added or multiplied")]
    [InlineData("Let $x = 1$", "'Let' is text")]
    [InlineData(@"sqrt(2) \cdot x", "'sqrt' is text")]
    [InlineData("R = QQ[x,y]\nI = ideal(diff(x, y))", "'diff'")]
    [InlineData("import sympy\nsolve([f for f in (x, y)])", "'for'")]
    [InlineData(@"x = \pm 1", @"'\pm'")]
    [InlineData("x' + y' = 1", "unexpected character")]
    [InlineData("ring r = (0,a),x,dp; minpoly = a2 + 1; ideal i = x/(a2 + 1);", "division by zero")]
    [InlineData(Uv + "list L = u; ring B = 0,t,dp; ideal K = L[1];", "another ring")]
    public void What_would_have_to_be_run_or_guessed_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => SystemReader.ParseEquations(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Solve[{xy == 1, x == y}, {x, y}]", "'xy' is read as one parameter")]
    [InlineData("Solve[x^2 == 2, x, Reals]", "--real")]
    [InlineData("from sympy import *\nx = symbols('x', positive=None)\nsolve(x**2 - 1, x)", "'positive' is not applied")]
    [InlineData("Solve[x^2 == Pi, x]", "3.14159")]
    [InlineData("solve(x - 1, x)\nsolve(x - 2, x)", "only the first call")]
    [InlineData("y = x^2\nsolve([x + y, x - 2])", "not as an unknown")]
    [InlineData("x^2 + I*x", "--imaginary I")]
    [InlineData("R = QQ[x]\nI = ideal(x^2)\ndegree radical I", "'radical' is not computed")]
    public void A_guess_is_reported(string text, string warning)
    {
        var warnings = new List<string>();
        SystemReader.ParseEquations(text, new() { Warn = warnings.Add });
        Assert.Contains(warning, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Uv + "ideal a = u; ideal b = v; ideal c = radical(a); std(b);")]
    [InlineData("R = QQ[u,v]\na = ideal u\nb = ideal v\ndim b")]
    public void An_ideal_can_be_chosen_by_name(string text) =>
        Assert.Equal("u,v;: u", Shown(SystemReader.ParseEquations(text, new() { Ideal = "a" })));

    [Theory]
    [InlineData(@"\frac{10t+\sqrt{5}}{2\sqrt{5}t+1}", "sqrt(5)")]
    [InlineData("Simplify[Power[x, 2]/x]", "x")]
    [InlineData("pow(2,3) + Rational(1, 2) + 1//2", "9")]
    public void Simplify_reads_pasted_expressions(string text, string expected) => Assert.Equal(expected, Simplifier.Simplify(text).Text);

    [Theory]
    [InlineData("", "pow(", ",1)")]
    [InlineData("", @"\frac{1}{", "}")]
    [InlineData("", @"\sqrt", " ")]
    [InlineData("", @"\sqrt[", "]2")]
    [InlineData("Solve[", "{", "}")]
    [InlineData("R = QQ[x]\nS = ", "frac ", "")]
    [InlineData("", "sqrt(1 + ", ")")]
    public void Deep_nesting_meets_a_limit(string start, string open, string close) => Assert.Throws<LimitException>(() =>
        SystemReader.ParseEquations($"{start}{string.Concat(Enumerable.Repeat(open, 20_000))} x{string.Concat(Enumerable.Repeat(close, 20_000))}"));

    [Theory]
    [InlineData("x = x + 1; Solve[x == 0, y]")]
    [InlineData("diff(x, x, 1000000000000)")]
    [InlineData("R = QQ[x_1..x_99999999]")]
    [InlineData("1/(a+b+c+d)^100000 + 1")]
    [InlineData("x^(1/2^300)")]
    public void A_short_text_cannot_ask_for_unbounded_work(string text) => Assert.Throws<LimitException>(() => SystemReader.ParseEquations(text));

    [Fact]
    public void Definitions_that_double_meet_a_limit() => Assert.Throws<LimitException>(() =>
        SystemReader.ParseEquations($"import sympy\nf = x\n{string.Concat(Enumerable.Repeat("f = f + f\n", 60))}solve(f)"));

    [Theory]
    [MemberData(nameof(Samples))]
    public void Damaged_input_gives_a_system_or_a_reported_fault(string sample, string undamaged)
    {
        const string Characters = "()[]{}^*/+-=<>,;:.'\"\\$&%~@\n 019ex_√\0";
        var random = new Random(undamaged.Length);
        for (int round = 0; round < 300; round++)
        {
            var text = new StringBuilder(sample);
            for (int edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
            {
                int at = random.Next(text.Length), from = random.Next(sample.Length);
                _ = random.Next(7) switch
                {
                    0 or 1 => text.Remove(at, Math.Min(random.Next(1, 5), text.Length - at)),
                    2 or 3 => text.Insert(at, Characters[random.Next(Characters.Length)]),
                    4 or 5 => text.Insert(at, sample.AsSpan(from, Math.Min(random.Next(1, 9), sample.Length - from))),
                    _ => text.Remove(at, text.Length - at),
                };
            }

            Exception? fault = Record.Exception(() => SystemReader.ParseEquations(text.ToString(), new() { Warn = _ => { } }));
            Assert.True(fault is null or RadiiException, $"{text}\n{fault}");
        }
    }

    private static string Shown(EquationSystem system) =>
        $"{string.Join(',', system.Unknowns)};{string.Join(',', system.Parameters)}: {system.ToString().Replace('\n', '|')}";
}
