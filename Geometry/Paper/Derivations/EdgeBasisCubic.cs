using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The cubic g1 of an unknown simplex for v = Σ tᵢ·pᵢ, where pᵢ are the edges from one vertex:
/// g1 = ½ Σ αᵢⱼ·tᵢ²·tⱼ + Σ βᵢⱼₖ·tᵢ·tⱼ·tₖ, over i ≠ j and i &lt; j &lt; k. The variable ai_j, i ≤ j, stands for pᵢ·pⱼ.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<EdgeBasisCubic>))]
public sealed class EdgeBasisCubic : IJsonObject
{
    /// <summary>Derives the cubic in a dimension.</summary>
    /// <exception cref="InputException">The dimension is below 2.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="SymbolicEquations.MaxDimension"/>.</exception>
    public EdgeBasisCubic(int dimension)
    {
        int n = Dimensions.Require(dimension, SymbolicEquations.MaxDimension, "symbolic vertices");
        G1 = Cubic(n);
        NamedTerm[] terms = NameTerms(G1, n);
        Coefficients = [.. terms.Select(term => KeyValuePair.Create(term.Name, term.Value)).Distinct()];
        string[] names = [.. Coefficients.Select(coefficient => coefficient.Key), .. Dimensions.Names("t", n)];
        var named = new PolynomialRing(names, order: MonomialOrder.Lex);
        Form = named.Sum(terms.Select(term => named.Variable(term.Name) * term.Monomial.In(named)));
        EdgesOnCubic = Enumerable.Range(1, n).Sum(i => Enumerable.Range(0, i).Count(j => VanishesOnEdge(terms, i, j)));
    }

    /// <summary>The cubic, in t1, …, tn and the scalar products.</summary>
    public Polynomial G1 { get; }

    /// <summary>The cubic, in t1, …, tn and the names of the <see cref="Coefficients"/>.</summary>
    public Polynomial Form { get; }

    /// <summary>Each alphai_j, which is the squared area of the parallelogram on pᵢ and pⱼ, and each betai_j_k, in the scalar products.</summary>
    public ImmutableArray<KeyValuePair<string, Polynomial>> Coefficients { get; }

    /// <summary>The number of edge directions, t = eᵢ and t = eᵢ − eⱼ, at which the cubic vanishes identically. It is all n(n + 1)/2.</summary>
    public int EdgesOnCubic { get; }

    /// <summary>The cubic and then its coefficients, one to a line.</summary>
    public override string ToString() =>
        string.Join('\n', Coefficients.Select(named => $"{named.Key} = {named.Value}").Prepend($"g1 = {Form}"));

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("edgeForm", Form.ToString());
        json.WriteStartObject("coefficients");
        foreach ((string name, Polynomial value) in Coefficients)
        {
            json.WriteString(name, value.ToString());
        }

        json.WriteEndObject();
        json.WriteNumber("edgesOnCubic", EdgesOnCubic);
    }

    internal static string ProductName(int i, int j) => $"a{Math.Min(i, j)}_{Math.Max(i, j)}";

    private static Polynomial Cubic(int n)
    {
        int[] indices = [.. Enumerable.Range(1, n)];
        IEnumerable<string> products = indices.SelectMany(i => indices.Skip(i - 1).Select(j => ProductName(i, j)));
        var ring = new PolynomialRing([.. Dimensions.Names("t", n), .. products]);
        Polynomial[] t = ring.Vector("t", n);
        Polynomial[][] gram = [.. indices.Select(i => indices.Select(j => ring.Variable(ProductName(i, j))).ToArray())];

        // g1 = u·v = Σ tᵢ·(u·pᵢ), and 2u·pᵢ = v²pᵢ² − (v·pᵢ)².
        Polynomial[] vDotP = [.. gram.Select(row => ExactVectors.Dot(row, t))];
        Polynomial vSquared = ExactVectors.Dot(vDotP, t);
        Polynomial[] twiceUDotP = [.. vDotP.Select((product, i) => (vSquared * gram[i][i]) - product.Pow(2))];
        return ExactVectors.Dot(t, twiceUDotP) / 2;
    }

    /// <summary>The terms in t: those with an α and then those with a β, each by falling monomials.</summary>
    private static NamedTerm[] NameTerms(Polynomial cubic, int n)
    {
        List<NamedTerm> terms = [];
        foreach (var (exponents, coefficient) in cubic.CoefficientsIn([.. Enumerable.Range(0, n)]))
        {
            int[] used = [.. Enumerable.Range(1, n).Where(i => exponents[i - 1] > 0)];
            (string stem, int scale) = used.Length == 3 ? ("beta", 1) : ("alpha", 2);
            Polynomial monomial = cubic.Ring.Term(new(1, scale), [.. exponents, .. new int[cubic.Ring.Variables.Length - n]]);
            terms.Add(new(stem + string.Join('_', used), scale * coefficient, monomial));
        }

        var byExponents = Comparer<Polynomial>.Create((a, b) => a.Exponents(0).SequenceCompareTo(b.Exponents(0)));
        return [.. terms.OrderBy(term => term.Name[0]).ThenByDescending(term => term.Monomial, byExponents)];
    }

    /// <summary>Whether the cubic is 0 at t = eᵢ − eⱼ. With e₀ = 0 for the common vertex, every edge is such a difference.</summary>
    private static bool VanishesOnEdge(NamedTerm[] terms, int i, int j)
    {
        PolynomialRing ring = terms[0].Monomial.Ring;
        Rational[] edge = [.. Enumerable.Range(1, ring.Variables.Length).Select(k => (Rational)(k == i ? 1 : k == j ? -1 : 0))];
        return ring.Sum(terms.Select(term => term.Value * term.Monomial.Evaluate(edge))).IsZero;
    }

    /// <summary>One term of the cubic: its coefficient, by name and in the scalar products, times a monomial in t.</summary>
    private sealed record NamedTerm(string Name, Polynomial Value, Polynomial Monomial);
}
