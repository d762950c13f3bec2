using System.Globalization;
using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

/// <summary>The geometry as a programmer meets it: ways to make things, equality, text, JSON and proofs.</summary>
public class GeometryApiTests
{
    private const string Five = "x,y,z\n0,0,0\n4,0,0\n1,3,0\n1,1,3\n3,2,-2\n";
    private const string Equifacial = "1 2 3\n1 -2 -3\n-1 2 -3\n-1 -2 3\n";

    [Fact]
    public void A_first_program_compiles_as_one_would_guess_it()
    {
        var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };

        Simplex whole = Simplex.Of([0, 0], [3, 0], [0, 4]);
        Simplex fractions = Simplex.Of([0, 0], [new Rational(3, 2), 0], [0, 2]);
        Simplex doubles = Simplex.Of([0, 0], [1.5, 0], [0, 2]);
        output.WriteLine(fractions);
        output.WriteLine(fractions == doubles && new Simplex(whole.Vertices) == whole);
        output.WriteLine(whole.Circumscribe().Smallest.Radius.Exact);

        double[][] rows = [[0, 0], [4, 0], [4, 2.5], [0, 2.5]];
        var cloud = new PointCloud(rows);
        EnclosingCylinder strip = cloud.Enclose();
        output.WriteLine(cloud);
        output.WriteLine(FormattableString.Invariant($"{strip.Radius:F3} {strip.Diameter:F3} {strip.Proven}"));
        output.WriteLine(new Simplex(new PointCloud(cloud.Take(3))));

        PointCloud bore = PointReader.ReadFile(Path.Combine(Repository.Root, "examples", "bore.csv"));
        var request = new EncloseRequest { Axis = [0, 0, 1], WithinDegrees = 5 };
        output.WriteLine(request == request with { Axis = [0, 0, 1] });
        output.WriteLine(JsonSerializer.SerializeToElement(bore.Enclose(request)).GetProperty("proven"));

        output.WriteLine(new RegularSimplex(4).Diameter);
        output.WriteLine(JsonSerializer.Serialize(fractions));

        Assert.Equal(
            """
            (0, 0), (3/2, 0), (0, 2)
            True
            6/5
            4 points of dimension 2: (0, 0), (4, 0), (4, 2.5), (0, 2.5)
            1.250 2.500 True
            (0, 0), (4, 0), (4, 5/2)
            True
            True
            7*sqrt(5)/10 = 1.56524758424985
            {"vertices":[["0","0"],["3/2","0"],["0","2"]]}

            """.ReplaceLineEndings("\n"),
            output.ToString());
    }

    [Fact]
    public void Integer_literals_and_null_still_choose_one_overload_and_stay_exact()
    {
        const long Odd = (1L << 53) + 1;
        long[][] rows = [[0, 0], [Odd, 0], [0, 1]];
        Simplex simplex = Simplex.Of(rows);
        Assert.Equal(Odd, simplex.Vertices[1][0]);
        Assert.Equal(simplex, Simplex.Of([0, 0], [Odd, 0], [0, 1]));
        Assert.Equal(simplex, Simplex.Of(simplex.Vertices));
        Assert.Equal(simplex, new Simplex([[0, 0], [Odd, 0], [0, 1]]));
        Assert.Equal(simplex, Simplex.Of(new PointCloud([[0, 0], [Odd, 0], [0, 1]])));
        Assert.Equal(Simplex.Of([0, 0], [0.5, 0], [0, 1]), Simplex.Of([0, 0], [new(1, 2), 0], [0, 1]));
        Assert.Throws<InputException>(() => Simplex.Of());
        Assert.Throws<InputException>(() => new PointCloud([]));
        Assert.Throws<ArgumentNullException>(() => new Simplex(null!));
        Assert.Throws<ArgumentNullException>(() => new PointCloud(null!));
    }

    [Fact]
    public void Bad_doubles_are_refused_with_their_place()
    {
        Assert.Contains("vertex 2", Cause(() => Simplex.Of([0, 0], [double.NaN, 0], [0, 1])), StringComparison.Ordinal);
        Assert.Contains("point 2", Cause(() => new PointCloud([[0.5, 0], [1, double.PositiveInfinity]])), StringComparison.Ordinal);
        Assert.Contains("point 2 does not have 2", Cause(() => new PointCloud([[0.5, 0], [1], [1, 2, 3]])), StringComparison.Ordinal);
        Assert.Contains("no points", Cause(() => new PointCloud(Array.Empty<double[]>())), StringComparison.Ordinal);

        static string Cause(Func<object> make) => Assert.Throws<InputException>(make).Message;
    }

    [Property(MaxTest = 20)]
    public void The_text_and_the_json_of_a_simplex_are_read_back(int seed)
    {
        var random = new Random(seed);
        Simplex simplex = Simplex.Of([0, 0], [new(random.Next(1, 99), 7), 0], [random.Fraction(), new(-1, random.Next(1, 99))]);
        Assert.Equal(simplex, new Simplex(PointReader.Parse(simplex.ToString())));
        JsonElement record = JsonElement.Parse(Tool.Run(JsonSerializer.Serialize(simplex), "circumscribe", "--batch", "-").Output);
        Assert.Equal(simplex.Circumscribe().Smallest.Radius.ValueText, record.GetProperty("radius").GetProperty("value").GetString());
    }

    [Fact]
    public void Values_that_were_made_apart_are_equal()
    {
        Check(() => new EncloseRequest { Axis = [1, 2, 3] }, new() { Axis = [1, 2, 4] });
        Check(() => new EncloseRequest { Axis = [1, 2, 3] }, new() { Axis = [1, 2, 3], Tolerance = 0.1 });
        Check(() => Simplex.Of([0, 0], [1, 0], [0, 1]), Simplex.Of([0, 0], [0, 1], [1, 0]));
        Check(() => Planes()[0], Planes()[1]);
        Check(() => Cubics(8)[0], Cubics(9)[0]);
        Assert.Equal(new EncloseRequest { Axis = default }, new());

        static ImmutableArray<EquifacialPlane> Planes() => new CubicSplitting(new(PointReader.Parse(Equifacial))).Planes;

        static CubicRatios[] Cubics(int n) => [.. new RegularSimplex(n).Orbits.Select(orbit => orbit.Cubic).OfType<CubicRatios>()];

        static void Check<T>(Func<T> make, T other)
            where T : IEquatable<T>
        {
            Assert.True(make().Equals(make()));
            Assert.Equal(make().GetHashCode(), make().GetHashCode());
            Assert.False(make().Equals(other));
        }
    }

    [Fact]
    public void Results_print_and_serialise_as_the_tool_does()
    {
        Check(PointReader.Parse(Five).Enclose(new() { Axis = [0, 0, 1], WithinDegrees = 5 }), "enclose - --axis 0,0,1 --within 5");
        Check(new RegularSimplex(14), "regular 14");
        Check(new WeissbachSolutions(8), "weissbach 8");

        static void Check(object result, string command)
        {
            Assert.Equal($"{result}\nproven: yes\n", Tool.Run(Five, command.Split(' ')).Output);
            Assert.True(JsonElement.DeepEquals(Tool.Json(Five, command.Split(' ')), JsonSerializer.SerializeToElement(result)));
        }
    }

    [Fact]
    public void Derivations_have_the_keys_of_the_tool_and_print_their_formulas()
    {
        var simplex = new Simplex(PointReader.Parse(Equifacial));
        Check(new CylinderEquations(simplex), "derive -", "g1 = -49/6*v1*v2*v3");
        Check(new CubicSplitting(simplex), "derive -", "Bézout number: 24");
        Check(new SymbolicEquations(2), "derive --symbolic 2", "g2 = v1^2 + v2^2 - 1");
        Check(new EdgeBasisCubic(2), "derive --symbolic 2", "alpha1_2 = ");
        Check(new RegularEquations(4), "derive --regular 4", "f = -s4 + 27/40");

        static void Check(object part, string command, string text)
        {
            JsonElement whole = Tool.Json(Equifacial, command.Split(' '));
            JsonProperty[] properties = [.. JsonSerializer.SerializeToElement(part).EnumerateObject()];
            Assert.NotEmpty(properties);
            Assert.All(properties, each => Assert.True(JsonElement.DeepEquals(whole.GetProperty(each.Name), each.Value)));
            Assert.Contains(text, part.ToString(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_cloud_writes_exact_coordinates_and_its_columns() => Assert.Equal(
        """{"dimension":2,"points":2,"coordinates":[["1/10","2"],["3","-4"]],"columns":["x","y"]}""",
        JsonSerializer.Serialize(PointReader.Parse("x,y\n0.1,2\n3,-4\n")));

    [Theory]
    [InlineData(Five, "the bounds meet, by branch and bound")]
    [InlineData(Equifacial, "Theorem 1 for a tetrahedron")]
    [InlineData("0 0 0\n1 2 3\n2 4 6\n", "the points lie on one line, to within rounding")]
    public void An_enclosing_cylinder_names_its_argument(string points, string step)
    {
        EnclosingCylinder result = PointReader.Parse(points).Enclose();
        Assert.Equal("every point measured against the printed axis", result.Proof?.Steps[0]);
        Assert.Equal(step, result.Proof?.Steps[^1]);
        Assert.Null(result.WhyUnproven);
    }

    [Fact]
    public void A_search_that_is_cut_short_has_no_proof_and_says_why()
    {
        EnclosingCylinder result = PointReader.Parse(Five).Enclose(new() { TimeLimit = TimeSpan.Zero });
        JsonElement json = JsonSerializer.SerializeToElement(result);
        Assert.Null(result.Proof);
        Assert.False(json.GetProperty("proven").GetBoolean());
        Assert.Contains("the search ended", json.GetProperty("whyUnproven").GetString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(3, true, true)]
    [InlineData(3, false, false)]
    [InlineData(8, true, false)]
    public void Groebner_bases_are_named_only_if_they_were_proved(int n, bool prove, bool named)
    {
        Proof proof = new WeissbachSolutions(n, new() { Prove = prove }).Proof;
        Assert.Equal(named, proof.ToString().Contains("Gröbner", StringComparison.Ordinal));
    }
}
