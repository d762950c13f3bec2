namespace Radii.Algebra;

/// <summary>
/// An expression of a Singular script, as it was written. Runs of operators are flat lists, so a tree is no deeper
/// than a few times <see cref="InputLimits.Nesting"/>.
/// </summary>
internal abstract record SingularSyntax
{
    /// <summary>
    /// The place where parsing failed. The fault is raised only when evaluation comes here, so the faults of a script
    /// are met from left to right, whether they are of syntax or of meaning.
    /// </summary>
    public sealed record Malformed(RadiiException Fault) : SingularSyntax;

    /// <summary>A string, an integer, a fraction without blanks, or a short monomial such as <c>2x2y</c>.</summary>
    public sealed record Literal(Token Token) : SingularSyntax;

    /// <summary>A declared name, a variable, or a short monomial such as <c>x2y</c>.</summary>
    public record Identifier(Token Token) : SingularSyntax;

    /// <summary>A name before another name. If it means nothing, it is a type that is not supported.</summary>
    public sealed record LeadingIdentifier(Token Token) : Identifier(Token);

    /// <summary>
    /// A name with round brackets: a call, or an indexed name such as <c>x(1)(2)</c>. The scope tells which.
    /// </summary>
    public sealed record Application(Token Name, Arguments[] Brackets) : SingularSyntax
    {
        /// <summary>For a function that takes two names and no values, what is wrong with them.</summary>
        public RadiiException? NamesFault { get; init; }
    }

    /// <summary>One value or several in round brackets.</summary>
    public sealed record Bracketed(Arguments Inside) : SingularSyntax;

    /// <summary>A value with indices in square brackets.</summary>
    public sealed record Subscripted(SingularSyntax Whole, Arguments[] Brackets) : SingularSyntax;

    public sealed record Minus(Token Sign, SingularSyntax Operand) : SingularSyntax;

    public sealed record LogicalNot(Item Operand) : SingularSyntax;

    public sealed record Powers(SingularSyntax Base, Link[] Exponents) : SingularSyntax;

    /// <summary>Operands of <c>* / % div mod</c>. The first has the token at which the term starts for its sign.</summary>
    public sealed record Factors(Link[] Operands) : SingularSyntax;

    /// <summary>A sum. Each later term includes its own sign.</summary>
    public sealed record Summands(SingularSyntax First, IEnumerable<Link> Rest) : SingularSyntax;

    public sealed record IndexRange(SingularSyntax From, Token Dots, SingularSyntax To) : SingularSyntax;

    /// <summary>Comparisons and logic, to be applied from the left.</summary>
    public sealed record Relations(SingularSyntax First, Link[] Rest) : SingularSyntax;

    /// <summary>An operator and its right operand.</summary>
    public readonly record struct Link(Token Sign, SingularSyntax Operand);

    /// <summary>One expression of a list, with the token before it and its own first token.</summary>
    public readonly record struct Item(Token Before, Token Start, SingularSyntax Value);

    /// <summary>
    /// What stands in a pair of brackets, with the tokens after the opening one and before the closing one.
    /// </summary>
    public sealed record Arguments(Token Open, Token First, IEnumerable<Item> Items, Token Last);
}
