using static Radii.Algebra.SingularSyntax;

namespace Radii.Algebra;

/// <summary>A statement of a Singular script, as it was written.</summary>
internal abstract record SingularStatement
{
    /// <summary>
    /// Why the statement is incomplete. It is raised once the parts that were parsed have been evaluated.
    /// </summary>
    public RadiiException? Fault { get; init; }

    public void RequireComplete()
    {
        if (Fault is not null)
        {
            throw Fault;
        }
    }

    /// <summary>A statement without effect, such as <c>LIB</c> or <c>option</c>. Its operand is only checked.</summary>
    public sealed record Ignored(SingularSyntax? Operand = null) : SingularStatement;

    /// <summary>Bare expressions, which Singular prints.</summary>
    public sealed record Printing(Place Place, List<Item> Values) : SingularStatement;

    /// <summary>A declaration. The shape is that of a matrix, and the place is that after the names.</summary>
    public sealed record Declaration(
        Token Type, List<Application> Names, Place Place, List<Arguments> Shape, IEnumerable<Item>? Values) : SingularStatement;

    /// <summary>An assignment with <c>=</c>, or a step with <c>++</c> or <c>--</c>, which has no values.</summary>
    public sealed record Assignment(Application Target, Arguments? Indices, Token Sign, IEnumerable<Item>? Values) : SingularStatement;

    /// <summary>A ring. Without a definition it is Singular's default ring.</summary>
    public sealed record RingDeclaration(Token Word, Token Name, RingDefinition? Definition) : SingularStatement;

    public sealed record SetRing(Token Word, SingularSyntax Ring) : SingularStatement;

    public sealed record MinimalPolynomial(Token Word, SingularSyntax Value) : SingularStatement;

    public sealed record Kill(Token Word, List<Application> Names) : SingularStatement;

    /// <summary><c>break</c>, <c>continue</c>, <c>quit</c>, <c>exit</c>, or <c>return</c> with its values.</summary>
    public sealed record Jump(Token Word, Arguments? Values = null) : SingularStatement;

    /// <summary><c>if (…) break</c>, the one branch without braces.</summary>
    public sealed record BreakIf(Arguments Condition, Jump Break) : SingularStatement;

    public sealed record Branch(Arguments Condition, ScriptBlock Then, ScriptBlock? Else) : SingularStatement;

    /// <summary>
    /// <c>while</c>, or <c>for</c> with its start and step. The length counts the tokens from the condition on.
    /// </summary>
    public sealed record Repetition(
        Token Word, SingularStatement? Start, Arguments Condition, LoopStep? Step, ScriptBlock Body, int Length) : SingularStatement;

    public sealed record ProcedureDefinition(
        Token Word, Token Name, List<(string Type, string Name)> Parameters, ScriptBlock Body) : SingularStatement;

    /// <summary>The third part of <c>for</c>. The length counts the tokens from there to the end of the loop.</summary>
    public sealed record LoopStep(List<SingularStatement> Statements, int Length);

    /// <summary>One block of an order. It has no kind if it is <c>L(n)</c>, which only makes room for exponents.</summary>
    public sealed record OrderPart(Token Name, OrderKind? Kind, Arguments? Numbers);

    /// <summary>The right side of a ring's declaration, as far as it was parsed.</summary>
    public sealed class RingDefinition
    {
        public Place FieldPlace { get; set; }

        /// <summary>Null for <c>QQ</c>.</summary>
        public SingularSyntax? Characteristic { get; set; }

        public List<Application> Parameters { get; } = [];

        public List<Application> Variables { get; } = [];

        /// <summary>Null for a ring such as <c>QQ[x, y]</c>, which names no order.</summary>
        public Place? OrderPlace { get; set; }

        public List<OrderPart> Order { get; } = [];
    }
}
