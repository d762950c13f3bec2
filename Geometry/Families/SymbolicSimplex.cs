namespace Radii.Geometry;

/// <summary>
/// A simplex whose coordinates may hold real square roots of numbers, and parameters. With parameters it is a family,
/// whose vertices are affinely independent for all values but the zeros of a polynomial.
/// </summary>
public sealed class SymbolicSimplex
{
    /// <summary>The largest dimension in which there may be parameters.</summary>
    public const int MaxFamilyDimension = 6;

    private SymbolicSimplex(ImmutableArray<ImmutableArray<Polynomial<Radical>>> numerators, Polynomial<Radical> denominator)
    {
        Numerators = numerators;
        Denominator = denominator;
    }

    /// <summary>The vertices, times <see cref="Denominator"/>.</summary>
    public ImmutableArray<ImmutableArray<Polynomial<Radical>>> Numerators { get; }

    /// <summary>The common denominator of the coordinates, which is 1 unless parameters divide.</summary>
    public Polynomial<Radical> Denominator { get; }

    /// <summary>The names in the coordinates, in order of appearance.</summary>
    public ImmutableArray<string> Parameters => Denominator.Ring.Variables;

    /// <summary>The dimension n.</summary>
    public int Dimension => Numerators.Length - 1;

    /// <summary>Reads vertices, one a line or each in brackets, as in <c>(0, 0), (1, 0), (h, sqrt(3)/2)</c>.</summary>
    /// <exception cref="InputException">The text is malformed, or its vertices span no simplex in a real space.</exception>
    public static SymbolicSimplex Parse(string text, ReadOptions? options = null) => Of(FormulaTable.Split(text), options ?? new());

    /// <summary>The simplex with given numbers as coordinates.</summary>
    /// <exception cref="InputException">The vertices span no simplex in a real space.</exception>
    public static SymbolicSimplex Of(params IEnumerable<IEnumerable<Radical>> vertices)
    {
        var ring = new PolynomialRing<Radical>(RadicalField.Instance, []);
        return Checked([.. vertices.Select(vertex => vertex.Select(ring.Constant).ToImmutableArray())], ring.One, default);
    }

    /// <summary>The same simplex as one with rational coordinates.</summary>
    public static SymbolicSimplex From(Simplex simplex) => Of(simplex.Vertices.Select(vertex => vertex.Select(x => (Radical)x)));

    /// <summary>The vertices, if there is no parameter and all coordinates are rational; otherwise null.</summary>
    public Simplex? AsSimplex() => Parameters.IsEmpty && Numerators.All(vertex => vertex.All(x => x.IsOverPrimeField))
        ? new(Numerators.Select(vertex => vertex.Select(x => x.Shape.ConstantTerm)))
        : null;

    /// <summary>Points within 2^−bits of the vertices in each coordinate, as for a picture.</summary>
    /// <exception cref="InputException">There are parameters.</exception>
    public PointCloud Approximate(int bits) => new(Numbers().Select(vertex => vertex.Select(x => x.Enclose(bits).Lower)));

    /// <summary>The vertices, in a form that <see cref="Parse"/> reads.</summary>
    public override string ToString() => string.Join(", ", Numerators.Select(vertex =>
        $"({string.Join(", ", vertex.Select(x => Denominator.IsConstant ? $"{x}" : $"({x})/({Denominator})"))})"));

    /// <summary>Reads each coordinate as an expression.</summary>
    internal static SymbolicSimplex Of(IReadOnlyList<FormulaRow> rows, ReadOptions options)
    {
        Simplex.RequireShape([.. rows.Select(row => row.Fields.Count)]);
        (Polynomial<Radical> Top, Polynomial<Radical> Bottom)[][] read =
            [.. rows.Select((row, i) => row.Fields.Select((_, j) => ReadCoordinate(row, i, j, options)).ToArray())];
        Polynomial<Radical>[] bottoms = [.. read.SelectMany(row => row).Select(x => x.Bottom)];
        var ring = new PolynomialRing<Radical>(RadicalField.Instance, bottoms.SelectMany(x => x.Ring.Variables).Distinct());

        var compute = new ComputeOptions { CancellationToken = options.CancellationToken };
        Polynomial<Radical> common = bottoms.Select(x => x.In(ring)).Aggregate(ring.One, (lcm, x) => (lcm * (x / x.Gcd(lcm, compute))).Monic());
        return Checked(
            [.. read.Select(row => row.Select(x => x.Top.In(ring) * (common / x.Bottom.In(ring))).ToImmutableArray())], common, options.CancellationToken);
    }

    /// <summary>The coordinates as numbers.</summary>
    /// <exception cref="InputException">There are parameters.</exception>
    internal Radical[][] Numbers() => Parameters.IsEmpty
        ? [.. Numerators.Select(vertex => vertex.Select(x => x.ConstantTerm).ToArray())]
        : throw new InputException($"the vertices have the parameter '{Parameters[0]}'; give it a value, or use 'radii derive' for the family");

    /// <summary>The vectors from the last vertex to the others, times <see cref="Denominator"/>.</summary>
    internal Polynomial<Radical>[][] Edges() =>
        [.. Numerators.SkipLast(1).Select(vertex => ExactVectors.Subtract<Polynomial<Radical>>([.. vertex], [.. Numerators[^1]]))];

    /// <summary>Refuses a parameter that has the name of one of the unknowns of a result.</summary>
    internal void RequireUnused(IEnumerable<string> unknowns)
    {
        if (unknowns.FirstOrDefault(Parameters.Contains) is { } name)
        {
            throw new InputException($"'{name}' is an unknown of the equations, so give that parameter another name");
        }
    }

    private static (Polynomial<Radical> Top, Polynomial<Radical> Bottom) ReadCoordinate(FormulaRow row, int vertex, int index, ReadOptions options)
    {
        string text = row.Fields[index];
        try
        {
            SymbolicExpression expression = SystemReader.ParseExpression(text, options with { Variables = null, Characteristic = null });
            ImmutableArray<string> names = expression.System.Unknowns;
            if (text.Contains('=') || names.Any(name => name is "i" || name.ToUpperInvariant() is "NAN" or "NA" or "INF" or "INFINITY" or "NULL"))
            {
                throw new InputException("it is no real number or formula");
            }

            return RadicalFractions.Of(expression, new(RadicalField.Instance, names));
        }
        catch (InputException fault)
        {
            string cause = $"coordinate {index + 1} of vertex {vertex + 1}, {Token.Quote(text)}: {fault.Cause}";
            throw row.Line > 0 ? new InputException(cause, row.Line) : new InputException(cause, fault);
        }
    }

    private static SymbolicSimplex Checked(
        ImmutableArray<ImmutableArray<Polynomial<Radical>>> numerators, Polynomial<Radical> denominator, CancellationToken cancellationToken)
    {
        Simplex.RequireShape([.. numerators.Select(vertex => vertex.Length)]);
        foreach ((int i, ImmutableArray<Polynomial<Radical>> vertex) in numerators.Index())
        {
            if (!vertex.Append(denominator).SelectMany(GeneratedField.IrrationalCoefficients).All(x => x.IsReal))
            {
                throw new InputException($"a coordinate of vertex {i + 1} is not real");
            }
        }

        var simplex = new SymbolicSimplex(numerators, denominator);
        return simplex.IsFlat(cancellationToken) ? throw new InputException(Simplex.Flatness(simplex.Dimension)) : simplex;
    }

    private bool IsFlat(CancellationToken cancellationToken)
    {
        Polynomial<Radical>[][] edges = Edges();
        if (Parameters.IsEmpty)
        {
            return Matrices.Create(RadicalField.Instance, Dimension, Dimension, (i, j) => edges[i][j].ConstantTerm).Determinant(cancellationToken).IsZero;
        }

        if (Dimension > MaxFamilyDimension)
        {
            throw new LimitException($"the dimension {Dimension} is above the limit of {MaxFamilyDimension} for vertices with parameters");
        }

        var field = GeneratedField.Of(edges.SelectMany(edge => edge), cancellationToken);
        var ring = new PolynomialRing([.. Parameters, GeneratedField.Root]);
        return field.Reduce(PolynomialMatrix.Determinant(field.Lift(edges, ring), cancellationToken)).IsZero;
    }
}
