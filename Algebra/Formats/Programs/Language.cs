using System.Text.RegularExpressions;

namespace Radii.Algebra;

/// <summary>A language in which equations are pasted, and how to tell it.</summary>
/// <param name="Name">Its name in messages.</param>
/// <param name="Comment">The mark of a comment to the end of the line.</param>
/// <param name="Unit">Its name for the imaginary unit.</param>
internal sealed partial record Language(string Name, string Comment = "#", string? Unit = null)
{
    /// <summary>Only so much of each end of a text is searched, so that long polynomials cost nothing.</summary>
    private const int SampleLength = 8192;

    public static Language SymPy { get; } = new("SymPy", Unit: "I");

    public static Language Mathematica { get; } = new("Mathematica", Unit: "I");

    public static Language Maple { get; } = new("Maple", Unit: "I");

    public static Language Julia { get; } = new("Julia", Unit: "im");

    public static Language Matlab { get; } = new("MATLAB", "%");

    public static Language Macaulay2 { get; } = new("Macaulay2", "--");

    public static Language Bertini { get; } = new("Bertini", "%", "I");

    /// <summary>A named list or a call of <c>solve</c>, which many languages write alike.</summary>
    public static Language Common { get; } = new("pasted");

    /// <summary>Whether a name in a stored expression takes a value that it is given later.</summary>
    public bool BindsLate => this == Mathematica || this == Maple || this == Bertini;

    /// <summary>Whether blanks and line ends separate the items in square brackets.</summary>
    public bool ListsByBlanks => this == Julia || this == Matlab;

    /// <summary>The language whose marks a text has; null if it has none.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isCertain">False if plain equations can have the same marks.</param>
    /// <exception cref="InputException">It is a language that is not read.</exception>
    public static Language? Of(string text, out bool isCertain)
    {
        string sample = Sample(text);
        if (Unread().Match(sample) is { Success: true } foreign)
        {
            string name = foreign.Groups.Values.Skip(1).First(group => group.Success).Name;
            throw new InputException($"this looks like a {name} program, which is not read; {WhatToPaste}");
        }

        Language? certain = BertiniMarks().IsMatch(sample) ? Bertini
            : Macaulay2Marks().IsMatch(sample) ? Macaulay2
            : MathematicaMarks().IsMatch(sample) ? Mathematica
            : JuliaMarks().IsMatch(sample) ? Julia
            : SymPyMarks().IsMatch(sample) ? SymPy
            : MatlabMarks().IsMatch(sample) ? Matlab
            : MapleMarks().IsMatch(sample) ? Maple
            : SolveCall().IsMatch(sample) ? Common
            : null;
        isCertain = certain is not null;
        return certain ?? (sample.Contains(":=", StringComparison.Ordinal) ? Maple
            : sample.Contains("(*", StringComparison.Ordinal) ? Mathematica
            : NamedList().IsMatch(sample) ? Common
            : null);
    }

    public static string WhatToPaste => "paste only the equations, one a line, and name the unknowns with --vars";

    /// <summary>Whether a text declares one of Singular's rings, though not in its first line.</summary>
    public static bool HasSingularRing(string text) => SingularRing().IsMatch(Sample(text));

    /// <summary>Whether a sign after a name calls or indexes it, and does not start a factor.</summary>
    public bool Applies(Token sign) => sign.Sign == '[' || (sign.Sign == '(' && this != Mathematica && this != Macaulay2);

    /// <summary>The fault of a statement that only the language itself could run.</summary>
    public InputException Refusal(Token at) => at.Place.Fault($"this {Name} code is not run, and {at.Quoted} needs that; {WhatToPaste}");

    private static string Sample(string text) =>
        Comments().Replace(text.Length <= 2 * SampleLength ? text : $"{text[..SampleLength]}\n{text[^SampleLength..].AsSpan().TrimStart()}", " ");

    [GeneratedRegex(@"#.*|(?<![^\s,;])//.*|/\*(?s:.*?)(\*/|\z)")]
    private static partial Regex Comments();

    [GeneratedRegex(
        """
        (?<Magma>:=[ ]*(PolynomialRing|FunctionField|AffineSpace)\(|\bideal[ ]*<[ ]*\w+[ ]*\|)
        |(?<Sage>\w\.<\w|=[ ]*(Boolean)?PolynomialRing\([ ]*(QQ|GF|ZZ|CC|RR)[^\[\n]*$|^sage:)
        |(?<OSCAR>\bpolynomial_ring\(|=[ ]*PolynomialRing\(|\busing[ ]+(Oscar|Nemo|AbstractAlgebra)\b)
        |(?<CoCoA>::=|^[ ]*[Uu]se[ ]+(QQ|ZZ)\b)
        |(?<Maxima>\(%i[0-9]+\))
        |(?<C>\bint[ ]+main[ ]*\()
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Multiline)]
    private static partial Regex Unread();

    [GeneratedRegex(@"^[ \t]*((hom_)?variable_group\s+\w|function\s+\w+\s*[,;])", RegexOptions.Multiline)]
    private static partial Regex BertiniMarks();

    [GeneratedRegex(@"=[ (]*(frac[ (]*|toField[ (]*)?(QQ|RR|CC|ZZ( */ *\(?[0-9]+\)?)?|GF[ (]+[0-9]+)[ )]*(\[ *\p{L}|;?\s*\n(?s:.*)\bideal\b)")]
    private static partial Regex Macaulay2Marks();

    [GeneratedRegex(@"\b(N?Solve(Values)?|Reduce|GroebnerBasis|FindInstance|FindRoot|Eliminate|N?M(in|ax)imize|Clear(All)?) *\[|\bIn\[[0-9]+\]:=")]
    private static partial Regex MathematicaMarks();

    [GeneratedRegex(@"^[ \t]*(using +[A-Z]|julia>)|@(variables|var|polyvar|syms|vars)\b", RegexOptions.Multiline)]
    private static partial Regex JuliaMarks();

    [GeneratedRegex(@"^[ \t>]*(from +[\w.]+ +import\b|import +\w)|\b(symbols|Symbol|nonlinsolve|solve_poly_system|solveset|(sp|sym|sympy)\.solve) *\(|\bvar\(['""]|\bEq\(\D|\bEq\([0-9]+[^0-9)]", RegexOptions.Multiline)]
    private static partial Regex SymPyMarks();

    [GeneratedRegex(@"^[ \t>]*syms +\w|\bvpasolve\(", RegexOptions.Multiline)]
    private static partial Regex MatlabMarks();

    [GeneratedRegex(@"\brestart *[;:]|\bwith\([A-Z]\w+\)|:=(?s:.*)\bf?solve *\(")]
    private static partial Regex MapleMarks();

    [GeneratedRegex(@"\b(f?solve|nsolve|linsolve|groebner|algsys|symbolic_solve) *\((?![0-9]+\))")]
    private static partial Regex SolveCall();

    [GeneratedRegex(@"\w *= *[\[{(]|^[ \t]*[\[{(]", RegexOptions.Multiline)]
    private static partial Regex NamedList();

    [GeneratedRegex(@"(^|;)[ \t]*ring +\w+ *=", RegexOptions.Multiline)]
    private static partial Regex SingularRing();
}
