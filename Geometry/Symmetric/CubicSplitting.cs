using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>How the cubic g1 of a tetrahedron factors, and the smaller problems that its factors pose.</summary>
[JsonConverter(typeof(JsonObjectConverter<CubicSplitting>))]
public sealed class CubicSplitting : IJsonObject
{
    /// <summary>Factors the cubic, and checks the outcome against the class that the areas of the faces give.</summary>
    /// <exception cref="InputException">The simplex is no tetrahedron.</exception>
    public CubicSplitting(Simplex tetrahedron, ComputeOptions? options = null)
    {
        Class = tetrahedron.Class ?? throw new InputException($"a tetrahedron has dimension 3, but this simplex has dimension {tetrahedron.Dimension}");
        var equations = new CylinderEquations(tetrahedron);
        Factors = equations.G1.Factor(options);
        TetrahedronClass byFactors = Factors.Factors.Length switch { 1 => TetrahedronClass.General, 2 => TetrahedronClass.TwoPairs, _ => TetrahedronClass.Equifacial };
        if (byFactors != Class)
        {
            throw new InvalidOperationException($"The areas of the faces give the class {Class}, but the cubic is {Factors}.");
        }

        Systems = [.. Factors.Factors.Reverse().Select(part => equations.CurveSystem(part.Factor, options?.CancellationToken ?? default))];
        Planes = Class == TetrahedronClass.Equifacial ? PlanesOf(tetrahedron, equations.F) : [];
    }

    /// <summary>The class, on which the areas of the faces and the factors agree.</summary>
    public TetrahedronClass Class { get; }

    /// <summary>The irreducible factors of g1 over Q.</summary>
    public Factorization Factors { get; }

    /// <summary>For each factor, by falling degree: its Lagrange determinant, the factor, and g2.</summary>
    public ImmutableArray<PolynomialSystem> Systems { get; }

    /// <summary>The sum of the Bézout numbers of the <see cref="Systems"/>: 36, 20 + 8 or 8 + 8 + 8.</summary>
    public BigInteger BezoutNumber => Systems.Total(system => system.BezoutNumber);

    /// <summary>The three planes of an equifacial tetrahedron; none for the other classes.</summary>
    public ImmutableArray<EquifacialPlane> Planes { get; }

    /// <summary>The class, the factors, the Bézout number and any planes, one to a line.</summary>
    public override string ToString() => string.Join(
        '\n', [$"class: {Class.JsonName()}", $"g1 = {Factors}", $"Bézout number: {BezoutNumber}", .. Planes.Select(plane => plane.ToString())]);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("class", Class.JsonName());
        json.WriteCount("bezout", BezoutNumber);
        json.WriteArray("bezoutParts", Systems, system => json.WriteNumberValue((int)system.BezoutNumber));
        json.WriteStrings("factors", Factors.Factors.Reverse().Select(part => part.Factor));
        json.WriteObjects("planes", Planes);
    }

    /// <summary>The lines that join the midpoints of opposite edges are the axes of the box that has the edges as diagonals of its faces.</summary>
    private static ImmutableArray<EquifacialPlane> PlanesOf(Simplex tetrahedron, Polynomial f)
    {
        Rational[][] axes = [.. Enumerable.Range(1, 3).Select(partner => Enumerable.Range(0, 3).Select(j =>
            tetrahedron.Vertices.Select((vertex, i) => i == 0 || i == partner ? vertex[j] : -vertex[j]).Aggregate((a, b) => a + b) / 4).ToArray())];
        return [Plane(axes[2], axes[1], f), Plane(axes[0], axes[2], f), Plane(axes[1], axes[0], f)];
    }

    private static EquifacialPlane Plane(Rational[] from, Rational[] to, Polynomial f)
    {
        // On v = x·from + y·to the form f is even in x and y, and a unit vector has x²·from² = 1 − z and y²·to² = z.
        PolynomialRing plane = new(["x", "y"]), line = new(["z"]);
        Polynomial form = f.Substitute([.. from.Zip(to, (a, b) => (a * plane.Variable(0)) + (b * plane.Variable(1)))]), z = line.Variable(0);
        Polynomial xSquared = (1 - z) / ExactVectors.Dot(from, from), ySquared = z / ExactVectors.Dot(to, to);
        return new([.. from], [.. to], line.Sum(Enumerable.Range(0, form.TermCount).Select(term =>
            form.Coefficient(term) * xSquared.Pow(form.Exponents(term)[0] / 2) * ySquared.Pow(form.Exponents(term)[1] / 2))));
    }
}
