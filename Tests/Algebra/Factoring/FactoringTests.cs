namespace Radii.Tests;

public class FactoringTests
{
    [PeerProperty("Singular", MaxTest = 3)]
    public void Factors_agree_with_Singular(int seed)
    {
        var random = new Random(seed);
        (int Variables, int Characteristic, int Degree)[] kinds = [(1, 0, 12), (2, 0, 4), (3, 0, 3), (6, 0, 3), (1, 2, 25), (1, 3, 15), (1, 32003, 20)];
        Polynomial[] inputs = [.. kinds.Concat(kinds).Select(kind =>
        {
            PolynomialRing ring = Randoms.Ring(kind.Variables, kind.Characteristic);
            return Enumerable.Range(0, random.Next(1, 4)).Aggregate(ring.One, (product, _) => product * (random.Polynomial(ring, 4, kind.Degree) + ring.Variable(0).Pow(kind.Degree + 1)).Pow(random.Next(1, 3)));
        })];
        string[] lines = Peer.Singular(string.Concat(inputs.Select(f =>
            $"{SingularRing(f.Ring)} list l = factorize({f}, 2); string(l[1]); string(l[2]); kill r;\n")));
        foreach ((int i, Polynomial f) in inputs.Index())
        {
            IEnumerable<string> expected = lines[2 * i].Split(',').Zip(lines[(2 * i) + 1].Split(','), (factor, power) => $"{PolynomialParser.Parse(factor, f.Ring).Primitive()} ^ {power}");
            Assert.Equal(expected.Order(), Checked(f, seed).Factors.Select(part => $"{part.Factor} ^ {part.Multiplicity}").Order());
        }
    }

    [PeerProperty("Singular", MaxTest = 3)]
    public void Gcds_and_resultants_agree_with_Singular(int seed)
    {
        var random = new Random(seed);
        (Polynomial A, Polynomial B, Polynomial C)[] cases = [.. from variables in new[] { 1, 2, 3, 5 }
                                                                 from prime in new[] { 0, 0, 2, 7, 32003 }
                                                                 let ring = Randoms.Ring(variables, prime)
                                                                 let x = ring.Variable(0)
                                                                 select (random.Polynomial(ring, 5, 3) + (x.Pow(4) * ring.Variable(variables - 1)), random.Polynomial(ring, 4, 2) + x.Pow(3), random.Polynomial(ring, 4, 3) + x.Pow(4))];
        string[] lines = Peer.Singular(string.Concat(cases.Select(c =>
            $"{SingularRing(c.A.Ring)} gcd({c.A * c.C}, {c.B * c.C}); resultant({c.A}, {c.B}, x1); kill r;\n")));
        foreach ((int i, (Polynomial a, Polynomial b, Polynomial c)) in cases.Index())
        {
            Assert.Equal(PolynomialParser.Parse(lines[2 * i], a.Ring).Primitive(), (a * c).Gcd(b * c, new() { Seed = seed }));
            Assert.Equal(PolynomialParser.Parse(lines[(2 * i) + 1], a.Ring), a.Resultant(b, "x1"));
        }
    }

    [Property]
    public void Resultants_are_Sylvester_determinants(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(random.Next(1, 6), new[] { 0, 0, 3, 101 }[random.Next(4)]);
        Polynomial Draw() => random.Polynomial(ring, 6, 4) * random.Fraction(2);
        (Polynomial a, Polynomial b) = (Draw(), Draw());
        (int m, int n) = (a.DegreeIn(0), b.DegreeIn(0));
        IEnumerable<Polynomial[]> Rows(Polynomial p, int count) => Enumerable.Range(0, count).Select(row =>
            Enumerable.Range(0, m + n).Select(column => p.CoefficientsIn(0).GetValueOrDefault([p.DegreeIn(0) + row - column], ring.Zero)).ToArray());
        Polynomial expected = a.IsZero || b.IsZero ? ring.Zero : m + n == 0 ? ring.One : PolynomialMatrix.Determinant([.. Rows(a, n), .. Rows(b, m)]);
        Assert.Equal(expected, a.Resultant(b, "x1"));
    }

    [Theory]
    [InlineData("a*x^2 + b*x + c", 0, "b^2 - 4*a*c")]
    [InlineData("x^3 + p*x + q", 0, "-4*p^3 - 27*q^2")]
    [InlineData("a*x^3 + p*x + q", 3, "-a*p^3")]
    [InlineData("x^2 + a", 2, "0")]
    [InlineData("3*x + a", 0, "1")]
    public void Discriminants_have_the_classical_values(string text, int characteristic, string expected)
    {
        Polynomial f = PolynomialParser.Parse(text, characteristic);
        Assert.Equal(PolynomialParser.Parse(expected, f.Ring), f.Discriminant("x"));
    }

    [Theory]
    [InlineData("-12*(x+y)^2*(x-y)", "-12*(x - y)*(x + y)^2")]
    [InlineData("x^2/4 - 1/9", "1/36*(3*x - 2)*(3*x + 2)")]
    [InlineData("0*x", "0")]
    [InlineData("-7/2", "-7/2")]
    [InlineData("x^4 + 4*y^4", "(x^2 - 2*x*y + 2*y^2)*(x^2 + 2*x*y + 2*y^2)")]
    [InlineData("-x^2000000000*y - x", "-x*(x^1999999999*y + 1)")]
    [InlineData("x^2 - y^1000000000 - 3", "-(y^1000000000 - x^2 + 3)")]
    public void Factorizations_print_with_their_unit(string text, string expected) => Assert.Equal(expected, Checked(PolynomialParser.Parse(text)).ToString());

    [Theory]
    [InlineData("x^720 - 1", 30)]
    [InlineData("(x^105 + 1)*(x^40 + x + 1)*(2*x^30 - 3)", 10)]
    [InlineData("x^60 - y^60", 12)]
    [InlineData("x^300*y^120*z^60 - 1", 12)]
    [InlineData("(x^100*y^3 + z^50*x + 7)*(y^90*z + x^77 + y)*(x*y*z^200 - y - 1)", 3)]
    [InlineData("((y^2+z)*x^2 + y*x + z + 1)*((y*z-3)*x^2 + z^2*x + y^2)*((y+z+1)*x^3 + y^3*z^3 + 2)", 3)]
    [InlineData("(a*b+c*d+e*f+g*h+j*k+1)*(a*c+b*e+d*g+f*j+h*k+2)*(a+b+c+d+e+f+g+h+j+k)^2", 3)]
    [InlineData("(x^2 + 2147483647*y + 2147483629*2147483587*x*y^2 + 10^60)*(2147483647*x^2*y^2 + x + y)", 2)]
    [InlineData("x^2 - y^2*(y^2-1)^2*(y^2-4)^2 - y*(y^2-1)*(y^2-4)*(y^2-9)*x^3", 1)]
    [InlineData("x^4 - 2*(y+z)*x^2 + (y-z)^2", 1)]
    public void Hard_shapes_have_the_known_number_of_factors(string text, int count) => Assert.Equal(count, Checked(PolynomialParser.Parse(text)).Factors.Length);

    [Fact]
    public void Swinnerton_Dyer_polynomials_and_their_products_are_factored()
    {
        Polynomial large = SwinnertonDyer(2, 3, 5, 7, 11, 13), small = SwinnertonDyer(2, 3, 5, 7, 11), x = large.Ring.Variable(0);
        Assert.Equal(64, Assert.Single(Checked(large).Factors).Factor.Degree);
        Assert.Equal([16, 32, 32], Checked(small * small.Substitute("x", (3 * x) + 1) * SwinnertonDyer(3, 5, 7, 13)).Factors.Select(part => part.Factor.Degree));
    }

    [Fact]
    public void A_Vandermonde_determinant_splits_into_differences()
    {
        PolynomialRing ring = Randoms.Ring(6);
        Polynomial determinant = PolynomialMatrix.Determinant([.. Enumerable.Range(0, 6).Select(k => Enumerable.Range(0, 6).Select(i => ring.Variable(i).Pow(k)).ToArray())]);
        Assert.Equal(Enumerable.Repeat(2, 15), Checked(determinant).Factors.Select(part => part.Factor.TermCount));
    }

    [Fact]
    public void The_field_equation_gives_all_irreducibles_modulo_two() =>
        Assert.Equal([(1, 2), (2, 1), (4, 3), (8, 30)], Checked(PolynomialParser.Parse("x^256 + x", 2)).Factors.CountBy(part => part.Factor.Degree).Select(count => (count.Key, count.Value)));

    [Fact]
    public void Square_free_parts_gather_factors_of_one_multiplicity() =>
        Assert.Equal("2*(x + 1)^3*(x*y - y)^2", PolynomialParser.Parse("2*(x+1)^3*(x-1)^2*y^2").SquareFree().ToString());

    [Fact]
    public void Factoring_is_cancelled() => Assert.ThrowsAny<OperationCanceledException>(() =>
        PolynomialParser.Parse("x^5000 + x + 3").Factor(new() { CancellationToken = new(canceled: true) }));

    private static string SingularRing(PolynomialRing ring) => $"ring r = {ring.Characteristic},({string.Join(',', ring.Variables)}),dp; short = 0;";

    private static Factorization Checked(Polynomial f, int seed = 0)
    {
        Factorization result = f.Factor(new() { Seed = seed });
        Assert.Equal(f, result.Factors.Aggregate(f.Ring.Constant(result.Unit), (product, part) => product * part.Factor.Pow(part.Multiplicity)));
        return result;
    }

    private static Polynomial SwinnertonDyer(params int[] primes)
    {
        var ring = new PolynomialRing(["x", "y"]);
        (Polynomial x, Polynomial y) = (ring.Variable(0), ring.Variable(1));
        return primes.Aggregate(x, (f, prime) => f.Substitute("x", x + y).Resultant((y * y) - prime, "y")).In(new(["x"]));
    }
}
