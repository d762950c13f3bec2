using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The <see cref="CylinderEquations"/> of a <see cref="SymbolicSimplex"/>. They are f = <see cref="F"/> / D² and
/// g1 = <see cref="G1"/> / D, where D is <see cref="Denominator"/>, and hold for all parameters at which D is not 0.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<FamilyEquations>))]
public sealed class FamilyEquations : IJsonObject
{
    private readonly GeneratedField field;

    private FamilyEquations(
        GeneratedField field, ImmutableArray<string> unknowns, Polynomial<Radical> denominator, Polynomial<Radical> f, Polynomial<Radical> g1)
    {
        this.field = field;
        Unknowns = unknowns;
        Denominator = denominator;
        F = f;
        G1 = g1;
        G2 = f.Ring.Sum(unknowns.Select(name => f.Ring.Variable(name).Pow(2))) - Rational.One;
    }

    /// <summary>The coordinates v1, …, vn of the direction.</summary>
    public ImmutableArray<string> Unknowns { get; }

    /// <summary>The parameters, which follow the unknowns in the ring.</summary>
    public ImmutableArray<string> Parameters => F.Ring.Variables[Unknowns.Length..];

    /// <summary>A polynomial in the parameters that vanishes where the vertices are undefined or dependent; 1 if they never are.</summary>
    public Polynomial<Radical> Denominator { get; }

    /// <summary>The numerator of the squared radius.</summary>
    public Polynomial<Radical> F { get; }

    /// <summary>The numerator of the cubic.</summary>
    public Polynomial<Radical> G1 { get; }

    /// <summary>The normalisation g2 = v² − 1.</summary>
    public Polynomial<Radical> G2 { get; }

    /// <summary>Derives the equations, with the last vertex as the origin.</summary>
    /// <exception cref="InputException">A parameter has the name of an unknown or a multiplier.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="SymbolicSimplex.MaxFamilyDimension"/>.</exception>
    public static FamilyEquations Of(SymbolicSimplex simplex, CancellationToken cancellationToken = default)
    {
        int n = Dimensions.Require(simplex.Dimension, SymbolicSimplex.MaxFamilyDimension, "vertices with symbols");
        ImmutableArray<string> unknowns = [.. Dimensions.Names("v", n)];
        simplex.RequireUnused([.. unknowns, "la1", "la2"]);

        Polynomial<Radical>[][] edges = simplex.Edges();
        var field = GeneratedField.Of(edges.SelectMany(edge => edge).Append(simplex.Denominator), cancellationToken);
        PolynomialRing<Radical> ring = RingOf(unknowns, simplex.Parameters);
        var lifted = new PolynomialRing([.. ring.Variables, GeneratedField.Root]);
        Polynomial[] v = lifted.Vector("v", n);
        (Polynomial determinant, Polynomial[] u) = SymbolicEquations.AxisPoint(field.Lift(edges, lifted), v);
        u = Array.ConvertAll(u, field.Reduce);
        cancellationToken.ThrowIfCancellationRequested();

        // The axis point grows with the simplex, so the coordinates' denominator divides it once.
        Polynomial<Radical> denominator = field.Evaluate(determinant, ring) * simplex.Denominator.In(ring);
        Radical scale = 1 / denominator.LeadingCoefficient;
        Polynomial<Radical> f = field.Evaluate(lifted.Sum(u.Select(x => x.Pow(2, cancellationToken))), ring);
        Polynomial<Radical> g1 = field.Evaluate(ExactVectors.Dot(u, v), ring);
        return new(field, unknowns, denominator * scale, f * (scale * scale), g1 * scale);
    }

    /// <summary>The 3×3 minors of the gradients of −F, G1 and g2 by v.</summary>
    public ImmutableArray<Polynomial<Radical>> Minors(CancellationToken cancellationToken = default) =>
        [.. CylinderEquations.Minors(Lift(F), [Lift(G1), Lift(G2)], Unknowns, cancellationToken).Select(minor => field.Evaluate(minor, F.Ring))];

    /// <summary>The minors, G1 and g2. Its solutions are all critical directions, each with both signs.</summary>
    public EquationSystem MinorsSystem(CancellationToken cancellationToken = default) =>
        ToSystem([.. Minors(cancellationToken), G1, G2], Unknowns, cancellationToken);

    /// <summary>The Lagrange equations for F, with the multipliers la1 and la2 for G1 and g2, and then those constraints.</summary>
    public EquationSystem LagrangeSystem(CancellationToken cancellationToken = default)
    {
        ImmutableArray<string> unknowns = [.. Unknowns, "la1", "la2"];
        PolynomialRing<Radical> ring = RingOf(unknowns, Parameters);
        PolynomialSystem lifted = CylinderEquations.LagrangeSystem(Lift(F), [Lift(G1), Lift(G2)], Unknowns);
        return ToSystem(lifted.Polynomials.Select(equation => field.Evaluate(equation, ring)), unknowns, cancellationToken);
    }

    /// <summary>f, g1 and g2, one to a line.</summary>
    public override string ToString() => $"f = {Over(F, "^2")}\ng1 = {Over(G1, "")}\ng2 = {G2}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("f", Over(F, "^2"));
        json.WriteString("g1", Over(G1, ""));
        json.WriteString("g2", G2.ToString());
    }

    /// <summary>A ring whose terms are sorted by the unknowns first.</summary>
    private static PolynomialRing<Radical> RingOf(ImmutableArray<string> unknowns, ImmutableArray<string> parameters) => new(
        RadicalField.Instance,
        [.. unknowns, .. parameters],
        parameters.IsEmpty ? null : MonomialOrder.Block(new(OrderKind.GrevLex, unknowns.Length), new(OrderKind.GrevLex, parameters.Length)));

    /// <summary>The reader gives each square root a variable, under the spelling that the user knows.</summary>
    private static EquationSystem ToSystem(
        IEnumerable<Polynomial<Radical>> equations, ImmutableArray<string> unknowns, CancellationToken cancellationToken) =>
        SystemReader.ParseEquations(
            string.Join(",\n", equations.Select(equation => equation.Normalized())),
            new() { Format = SystemFormat.Text, Variables = unknowns, CancellationToken = cancellationToken });

    private Polynomial Lift(Polynomial<Radical> polynomial) => field.Lift(polynomial, new([.. F.Ring.Variables, GeneratedField.Root]));

    private string Over(Polynomial<Radical> numerator, string power) =>
        Denominator.IsConstant ? $"{numerator}" : $"({numerator})/({Denominator}){power}";
}
