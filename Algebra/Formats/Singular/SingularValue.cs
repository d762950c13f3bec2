namespace Radii.Algebra;

/// <summary>The value of an expression in a Singular script.</summary>
internal abstract class SingularValue
{
    /// <summary>An int or bigint, which never overflows here.</summary>
    /// <param name="value">The integer.</param>
    /// <param name="isLong">Whether it comes from a literal beyond 31 bits, which Singular divides as a fraction.</param>
    public sealed class Integer(BigInteger value, bool isLong = false) : SingularValue
    {
        public BigInteger Value => value;

        public bool IsLong => isLong;
    }

    /// <summary>A poly or number of the current ring, to be expanded when its statement is complete.</summary>
    public sealed class Poly(Expression expression) : SingularValue
    {
        public Expression Expression => expression;
    }

    /// <summary>Several values, as from <c>x(1..3)</c> or an intvec.</summary>
    public sealed class Sequence(List<SingularValue> items) : SingularValue
    {
        public List<SingularValue> Items => items;
    }

    /// <summary>An ideal. If it is opaque, as a standard basis is, its generators are not the ones that Singular has, and are not to be shown.</summary>
    public sealed class IdealValue(GeneratorList generators, bool isOpaque = false) : SingularValue
    {
        public static Printable OpaqueElements { get; } = new("the elements of a standard basis, or of an ideal from minor, simplify or maxideal");

        public GeneratorList Generators => generators;

        public bool IsOpaque => isOpaque;
    }

    /// <summary>A matrix, with its entries row by row.</summary>
    public sealed class Matrix(int columns, List<Polynomial> entries) : SingularValue
    {
        public int Rows => entries.Count / columns;

        public int Columns => columns;

        public List<Polynomial> Entries => entries;

        public Polynomial this[int row, int column] => entries[(row * columns) + column];
    }

    /// <summary>A procedure, whose body is a run of the script's tokens.</summary>
    public sealed class Procedure(List<(string Type, string Name)> parameters, int start, int length) : SingularValue
    {
        public List<(string Type, string Name)> Parameters => parameters;

        public int Start => start;

        public int Length => length;
    }

    /// <summary>A ring, with the names that were declared in it.</summary>
    public sealed class Ring(PolynomialRing value, Expansion expansion) : SingularValue
    {
        public PolynomialRing Value => value;

        public PolynomialEvaluator Evaluator { get; } = new(value, expansion);

        public Dictionary<string, Binding> Names { get; } = [];
    }

    /// <summary>A string, or a result that the reader does not compute, such as that of <c>vdim</c>. It can only be printed.</summary>
    /// <param name="source">What it came from, for a message.</param>
    public sealed class Printable(string source) : SingularValue
    {
        public string Source => source;
    }

    /// <summary>A declared name.</summary>
    public sealed class Binding(string name, string type, SingularValue value)
    {
        public string Name => name;

        public string Type => type;

        public SingularValue Value { get; set; } = value;

        public bool WasRead { get; set; }
    }

    /// <summary>The generators of an ideal, with what the script did to it, which tells the ideal that the script is about.</summary>
    public sealed class GeneratorList(PolynomialRing ring, List<Polynomial> polynomials, Place place)
    {
        public PolynomialRing Ring => ring;

        public List<Polynomial> Polynomials => polynomials;

        public Place Place => place;

        public string? Name { get; set; }

        /// <summary>Whether its basis, dimension or degree was asked for.</summary>
        public bool Queried { get; set; }

        /// <summary>Whether another ideal was built from it, or took its name.</summary>
        public bool Superseded { get; set; }

        public override string ToString() => Name is null ? $"the ideal of line {place.Line}" : $"'{Name}' (line {place.Line})";
    }
}
