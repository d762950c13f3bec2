using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>The solutions of a system for general values of its parameters.</summary>
[JsonConverter(typeof(JsonObjectConverter<ParametricSolutions>))]
public sealed class ParametricSolutions : IResult
{
    internal ParametricSolutions(ImmutableArray<string> variables, GenericDegree size, Provisos provided, Proof? proof) =>
        (Variables, Dimension, Degree, Provided, Proof) = (variables, size.Dimension, size.Degree, provided, proof);

    /// <summary>The unknowns.</summary>
    public ImmutableArray<string> Variables { get; }

    /// <summary>The dimension of the set of solutions; −1 if it is empty.</summary>
    public int Dimension { get; }

    /// <summary>The degree; in dimension 0, the number of solutions with multiplicity.</summary>
    public BigInteger Degree { get; }

    /// <summary>Where these hold, the answer stays right with values for the parameters, and distinct solutions stay distinct.</summary>
    public Provisos Provided { get; }

    /// <summary>
    /// For each distinct solution, an expression for each of the <see cref="Variables"/>; null if there are infinitely many,
    /// or if square roots were not found to suffice.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<string>>? Formulas { get; internal init; }

    /// <summary>The lex basis, if there are finitely many solutions but no <see cref="Formulas"/>; otherwise null.</summary>
    public GroebnerBasis<AlgebraicFunction>? Basis { get; internal init; }

    /// <summary>
    /// In dimension 0, systems whose solutions are simple, and together are each solution once. In each, the k-th
    /// polynomial is monic in the k-th unknown from the end of its ring, and has no earlier unknown.
    /// </summary>
    public IReadOnlyList<GroebnerBasis<AlgebraicFunction>> TriangularSets { get; internal init; } = [];

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>Whether there is a <see cref="Proof"/>.</summary>
    public bool Proven => Proof is not null;

    /// <summary>The number of solutions, their formulas or triangular sets, and the provisos.</summary>
    public override string ToString()
    {
        List<string> lines = [Summary()];
        foreach ((int index, IReadOnlyList<string> row) in (Formulas ?? []).Index())
        {
            lines.Add($"solution {index + 1}:");
            lines.AddRange(Variables.Zip(row, (name, formula) => $"  {name} = {formula}"));
        }

        foreach ((int index, GroebnerBasis<AlgebraicFunction> set) in (Formulas is null ? TriangularSets : []).Index())
        {
            lines.Add($"triangular set {index + 1}, to be solved from the top:");
            lines.AddRange(set.Polynomials.Select(polynomial => $"  {polynomial} = 0"));
        }

        return string.Join('\n', Provided.Count == 0 ? lines : [.. lines, $"provided: {Provided}"]);
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        void WriteRow<T>(IEnumerable<T> row)
        {
            json.WriteStartArray();
            foreach (T item in row)
            {
                json.WriteStringValue($"{item}");
            }

            json.WriteEndArray();
        }

        json.WriteStrings("variables", Variables);
        json.WriteNumber("dimension", Dimension);
        json.WriteCount("degree", Degree);
        if (Formulas is not null)
        {
            json.WriteArray("formulas", Formulas, WriteRow);
        }

        if (Basis is not null)
        {
            json.WriteStrings("basis", Basis.Polynomials);
            json.WriteArray("triangularSets", TriangularSets, set => WriteRow(set.Polynomials));
        }

        Provided.WriteProperties(json);
    }

    private string Summary()
    {
        BigInteger distinct = TriangularSets.Aggregate(BigInteger.Zero, (sum, set) => sum + set.Measure(CancellationToken.None).Degree);
        return Dimension switch
        {
            < 0 => "no solutions",
            > 0 => $"infinitely many solutions: dimension {Dimension}, degree {Degree}",
            _ => $"{distinct} solution{(distinct.IsOne ? "" : "s")}{(distinct == Degree ? "" : $" ({Degree} with multiplicity)")}",
        };
    }
}
