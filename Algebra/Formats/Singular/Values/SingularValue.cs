namespace Radii.Algebra;

/// <summary>The value of an expression in a Singular script.</summary>
internal abstract class SingularValue
{
    /// <summary>The items of a sequence, or else the value alone.</summary>
    public static List<SingularValue> Spread(SingularValue value) => value is Sequence sequence ? sequence.Items : [value];

    /// <summary>A single value as itself, and any other number of them as a sequence.</summary>
    public static SingularValue Gathered(List<SingularValue> values) => values is [var only] ? only : new Sequence(values);

    public static Poly Known(Polynomial value, Place place) => new(new Expression.Expanded(value) { Place = place });

    public static Poly VariableNamed(string name, Place place) => new(new Expression.Variable(name) { Place = place });

    public static int SmallInteger(SingularValue value, Place place, int least = int.MinValue)
    {
        BigInteger whole = value is Integer integer ? integer.Value : throw Misfit(value, "an integer", place);
        if (whole > int.MaxValue || whole < int.MinValue)
        {
            throw place.Limit("an index, size or weight is beyond the limit of 2^31");
        }

        return whole >= least ? (int)whole : throw place.Fault($"an integer of at least {least} is needed here");
    }

    public static bool Truth(SingularValue value, Place place) =>
        value is Integer integer ? !integer.Value.IsZero : throw Misfit(value, "an integer", place);

    /// <summary>The fault of a value that is not of the kind that is needed.</summary>
    public static InputException Misfit(SingularValue value, string needed, Place place)
    {
        string found = value switch
        {
            Poly => "a polynomial or fraction",
            IdealValue => "an ideal",
            Matrix => "a matrix",
            Procedure => "a procedure",
            Ring => "a ring",
            Integer => "an integer",
            _ => "a list",
        };
        return value is Printable printable ? printable.Refusal(place) : place.Fault($"{needed} is needed here, not {found}");
    }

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

    /// <summary>
    /// An ideal. If it is opaque, as a standard basis is, its generators are not the ones that Singular has, and
    /// are not to be shown.
    /// </summary>
    public sealed class IdealValue(GeneratorList generators, bool isOpaque = false) : SingularValue
    {
        public static Printable OpaqueElements { get; } = new("the elements of a standard basis, or of an ideal from minor, simplify, maxideal, radical or eliminate");

        public GeneratorList Generators => generators;

        public bool IsOpaque => isOpaque;
    }

    /// <summary>A list, which unlike a sequence is one value.</summary>
    /// <param name="items">The items, in which polynomials are expanded.</param>
    /// <param name="owner">The ring of the items, if any belongs to one.</param>
    public sealed class ListValue(List<SingularValue> items, Ring? owner) : SingularValue
    {
        public List<SingularValue> Items => items;

        public Ring? Owner => owner;
    }

    /// <summary>A matrix, with its entries row by row.</summary>
    public sealed class Matrix(int columns, List<Polynomial> entries) : SingularValue
    {
        public int Rows => entries.Count / columns;

        public int Columns => columns;

        public List<Polynomial> Entries => entries;

        public Polynomial this[int row, int column] => entries[(row * columns) + column];
    }

    /// <summary>A procedure of the script.</summary>
    public sealed class Procedure(SingularStatement.ProcedureDefinition definition) : SingularValue
    {
        public SingularStatement.ProcedureDefinition Definition => definition;
    }

    /// <summary>A ring, with the names that were declared in it.</summary>
    public sealed class Ring(ScriptField field, Expansion expansion) : SingularValue
    {
        public ScriptField Field { get; } = field;

        public PolynomialRing Value => Field.Ring;

        public PolynomialEvaluator Evaluator { get; } = new(field.Ring, expansion);

        public Dictionary<string, Binding> Names { get; } = [];
    }

    /// <summary>
    /// A string, or a result that the reader does not compute, such as that of <c>vdim</c>. It can only be printed.
    /// </summary>
    /// <param name="source">What it came from, for a message.</param>
    public sealed class Printable(string source) : SingularValue
    {
        public string Source => source;

        public InputException Refusal(Place place) =>
            place.Fault($"computing with {source} is not supported; it can only be printed");
    }

    /// <summary>A declared name.</summary>
    public sealed class Binding(string name, string type, SingularValue value)
    {
        public string Name => name;

        public string Type => type;

        public SingularValue Value { get; set; } = value;

        public bool WasRead { get; set; }
    }

    /// <summary>
    /// The generators of an ideal, with what the script did to it, which tells the ideal that the script is about.
    /// </summary>
    public sealed class GeneratorList(Ring owner, Func<List<Polynomial>> compute, Place place)
    {
        private List<Polynomial>? polynomials;

        public Ring Owner => owner;

        public PolynomialRing Ring => owner.Value;

        /// <summary>The generators. Those of a derived ideal are computed when they are first needed.</summary>
        public List<Polynomial> Polynomials => polynomials ??= compute();

        /// <summary>The ideals that this one is derived from, as by <c>radical</c>.</summary>
        public List<GeneratorList> Sources { get; init; } = [];

        public Place Place => place;

        public string? Name { get; set; }

        /// <summary>Whether its basis, dimension or degree was asked for.</summary>
        public bool Queried { get; set; }

        /// <summary>Whether another ideal was built from it, or took its name.</summary>
        public bool Superseded { get; set; }

        public override string ToString() =>
            Name is null ? $"the ideal of line {place.Line}" : $"'{Name}' (line {place.Line})";
    }
}
