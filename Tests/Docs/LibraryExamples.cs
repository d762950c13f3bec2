using Radii.Geometry;

namespace Radii.Tests;

/// <summary>The C# of docs/library.md: each public method is one block there, in the same order.</summary>
internal sealed class LibraryExamples(TextWriter output)
{
    private TextWriter Console => output;

    public void Polynomials()
    {
        var ring = new PolynomialRing(["x", "y"]);   // or (names, 32003, MonomialOrder.Lex)
        Polynomial x = ring.Variable("x"), y = ring.Variable("y");
        Polynomial f = x.Pow(4) - y.Pow(4);
        Console.WriteLine(f.Derivative("y") / 8);
        Console.WriteLine(f.Factor());
        Console.WriteLine(f.Gcd(PolynomialParser.Parse("x^3 - y^3", ring)));
        Console.WriteLine((x * y).Symmetrize(SymmetricBasis.PowerSums));
    }

    public void ReadingAndWriting()
    {
        PolynomialSystem system = SystemReader.Parse("x1² + y² = 1, y = 2x1");   // or Read(stream), ReadFile(path)
        Console.Write(SystemWriter.Write(system, ExportFormat.AngouriMath));
        Console.WriteLine(SystemWriter.ToLatex("7*sqrt(5)/20"));
    }

    public void Ideals()
    {
        PolynomialSystem system = SystemReader.Parse("x^2 - y, x*y - 1");
        GroebnerBasis basis = system.GroebnerBasis();
        Console.WriteLine(basis);
        Console.WriteLine($"dimension {basis.Dimension}, degree {basis.Degree}, proven {basis.Proven}");
        Console.WriteLine(basis.NormalForm(PolynomialParser.Parse("x^10", system.Ring)));
        Console.WriteLine(system.Eliminate(["x"]));
    }

    public void Solutions()
    {
        PolynomialSystem system = SystemReader.Parse("x^5 - x - 1, y - x^2");
        SolutionSet found = system.Solve(new SolveOptions { RealOnly = true, Digits = 20 });
        Solution root = found.Solutions[0];
        Console.WriteLine($"{found.Solutions.Length} of {found.DistinctCount} real: {root}");
        Console.WriteLine(root.Refine(40).Coordinates[0].Re.UpperText);
        Console.WriteLine(root.Evaluate(system.Ring.Variable("y")).MinimalPolynomial("y"));
        Console.WriteLine(system.MixedVolume());
    }

    public void ExactNumbers()
    {
        Radical root = Radical.Sqrt(3 + (2 * Radical.Sqrt(2)));
        Console.WriteLine($"{root}, {root == Radical.Parse("1/(sqrt(2) - 1)")}");
        AlgebraicNumber cubeRoot = AlgebraicNumber.RootsOf(PolynomialParser.Parse("x^3 - 2")).Single(x => x.IsReal);
        Console.WriteLine((cubeRoot + AlgebraicNumber.Sqrt(2)).MinimalPolynomial());
    }

    public void ExternalSimplifier()
    {
        const string Expression = "(x^2 + 1)/(x - i)";
        Console.WriteLine(Simplifier.Simplify(Expression, text => MathS.FromString(text).Simplify().ToString()));
    }

    public void Circumscribing()
    {
        Simplex simplex = Simplex.Of([3, 1, 0], [1, 4, 1], [-1, 2, 5], [0, 0, 0]);
        Circumscription found = simplex.Circumscribe(new CircumscribeRequest { Digits = 25, All = true });
        Console.WriteLine($"{found.Smallest.Radius}, proven {found.Proven}");
        Console.WriteLine($"{found.Critical!.Cylinders.Length} of {found.Critical.Distinct} critical cylinders are real");
    }

    public void Enclosing()
    {
        PointCloud points = PointReader.Parse("0 0 0\n4 0 0\n1 3 0\n1 1 3\n3 2 -2");   // or Read(stream)
        EnclosingCylinder bar = points.Enclose(new EncloseRequest { Axis = [0, 0, 1], WithinDegrees = 5 });
        Console.WriteLine(FormattableString.Invariant($"{bar.Cylinder.Radius.ToDouble():F6}, {bar.Contacts.Length} contacts"));
        string picture = new CylinderPicture(points, bar.Cylinder, "Five points").ToSvg();   // or ToHtml(), ToStl()
        Console.WriteLine(picture[..4]);
    }

    public void ThePaper()
    {
        Console.WriteLine(new CylinderEquations(Simplex.Of([1, 2, 3], [1, -2, -3], [-1, 2, -3], [-1, -2, 3])).G1);
        Console.WriteLine(new RegularEquations(4).ReducedF);
        Console.WriteLine(new RegularSimplex(4).Radius);
        Console.WriteLine(string.Join(", ", new WeissbachSolutions(3).Missed[0].Values));
    }

    public void OptionsAndFailures()
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        var options = new ComputeOptions { Threads = 2, Prove = false, CancellationToken = deadline.Token };
        try
        {
            SystemReader.Parse("x + y\nx * (y - 1").Degree(options);
        }
        catch (InputException fault)
        {
            Console.WriteLine($"line {fault.Line}");
        }
    }

    /// <summary>Stands in for AngouriMath, and simplifies the one expression that it is given.</summary>
    private sealed record MathS(string Text)
    {
        public static MathS FromString(string text) => new(text);

        public string Simplify() => Text.Contains("x - i", StringComparison.Ordinal) ? "x + i" : Text;
    }
}
