namespace Radii.Algebra;

/// <summary>
/// Finds the equations in a few pasted lines of SymPy, Mathematica, Maple, Julia or MATLAB. It knows declarations,
/// assignments, lists and one call that solves. It runs nothing, and refuses a statement that would have to be run.
/// </summary>
internal sealed class ProgramReader
{
    private readonly Language language;
    private readonly ReadOptions options;
    private readonly Definitions definitions;
    private readonly ProgramLists lists;
    private readonly SymbolDeclarations symbols;

    private ProgramReader(Language language, ReadOptions options)
    {
        (this.language, this.options) = (language, options);
        (definitions, lists) = (new(language, options), new(language, options));
        symbols = new(definitions, language, options.Warn);
    }

    public static EquationSystem Read(string text, Language language, ReadOptions options)
    {
        List<List<Token>> statements = ProgramStatements.Of(text, language, options);
        return language == Language.Macaulay2 ? new Macaulay2Reader(options).Read(statements)
            : language == Language.Bertini ? BertiniReader.Read(statements, options)
            : new ProgramReader(language, options).Read([.. WithoutModules(statements).SelectMany(SplitBeforeCall)]);
    }

    /// <summary>Maple ends statements with colons, also in a text too short to be known for Maple's. Those before the call must not be lost.</summary>
    private static List<List<Token>> SplitBeforeCall(List<Token> statement) => SolveCall.Find(statement) < 0
        ? [statement]
        : statement.SplitAt(token => token is { Kind: TokenKind.Sign, Text: ":" }).FindAll(piece => piece.Count > 0);

    /// <summary>Drops the <c>s.</c> of <c>s.solve</c> after <c>import sympy as s</c>.</summary>
    private static List<List<Token>> WithoutModules(List<List<Token>> statements)
    {
        HashSet<string> modules = [.. statements.Where(statement => statement is [{ Text: "import" or "using" }, _, ..]).Select(statement => statement[^1].Text)];
        return modules.Count == 0 ? statements : statements.ConvertAll(statement =>
        {
            bool IsModule(int at) => at >= 0 && at + 2 < statement.Count && modules.Contains(statement[at].Text) && statement[at + 1].Sign == '.';
            return statement.Where((_, i) => !IsModule(i) && !IsModule(i - 1)).ToList();
        });
    }

    private static bool HasNoEffect(List<Token> statement) => statement[0].Kind == TokenKind.Name && statement[0].Text
        is "import" or "from" or "using" or "restart" or "with" or "print" or "pprint" or "println" or "printf" or "display" or "disp" or "Print"
        or "init_printing" or "clear" or "clc" or "close" or "format" or "quit" or "exit" or "Remove" or "Needs" or "interface";

    private static bool IsControl(Token first) => first.Kind == TokenKind.Name && first.Text
        is "def" or "for" or "while" or "if" or "class" or "try" or "function" or "proc" or "begin" or "let" or "Do" or "For" or "While" or "If" or "Module" or "Block" or "With";

    private EquationSystem Read(List<List<Token>> statements)
    {
        List<List<Token>> formulas = [], values = [];
        foreach ((int index, List<Token> statement) in statements.Index())
        {
            if (IsControl(statement[0]))
            {
                throw language.Refusal(statement[0]);
            }

            if (options.Ideal is null && SolveCall.Find(statement) is >= 0 and int at)
            {
                formulas.ForEach(PassOver);
                return Solved(statement, at, statements[(index + 1)..]);
            }

            if (symbols.TryRead(statement) || HasNoEffect(statement))
            {
                continue;
            }

            if (ProgramStatements.Assignment(statement) is ({ } names, { } value))
            {
                Assign(names, value);
            }
            else
            {
                formulas.Add(statement);
                values.Add(definitions.Substitute(statement));
            }
        }

        return options.Ideal is { } name ? Finish(lists.Flatten(definitions.ValueOf(definitions.Named(name))), []) : Listed(values);
    }

    private void Assign(List<Token> names, List<Token> value)
    {
        // All values are taken before any name changes, as in a, b = b, a.
        List<List<Token>> values = names.Count == 1 ? [value] : (value.IsEnclosedFrom(0) ? value.Inside(0) : value).Items();
        if (values.Count != names.Count || value.Count == 0)
        {
            throw language.Refusal(value.FirstOrDefault() ?? names[0]);
        }

        foreach ((Token name, List<Token> tokens) in names.Zip(values.ConvertAll(definitions.Substitute)))
        {
            if (language == Language.Common && name.Text is "x" or "y" or "z" or "u" or "v" or "w")
            {
                options.Warn?.Invoke(name.Place.Describe($"{name.Quoted} is read as a name for its right side, not as an unknown; for an equation, write =="));
            }

            definitions.Define(name, tokens);
        }
    }

    /// <summary>A statement before the call can be left out only if it is a formula, which changes nothing.</summary>
    private void PassOver(List<Token> statement)
    {
        bool IsUnknownCall(int at) => statement[at] is { Kind: TokenKind.Name, Text.Length: > 1 } name
            && statement.ElementAtOrDefault(at + 1)?.Sign is '(' or '[' && !FunctionCalls.IsKnown(name.Text) && !ExpressionParser.IsFunction(name.Text);
        int effect = Enumerable.Range(0, statement.Count).FirstOrDefault(
            i => IsUnknownCall(i) || statement[i] is { Sign: '=', IsDoubled: false } or { Kind: TokenKind.Sign, Text.Length: > 1 }, -1);
        if (effect >= 0)
        {
            throw language.Refusal(statement[effect]);
        }

        if (statement.Count > 1)
        {
            options.Warn?.Invoke(statement[0].Place.Describe("this statement is left out, since the call does not name it"));
        }
    }

    private EquationSystem Solved(List<Token> statement, int at, List<List<Token>> later)
    {
        if (statement[..at].Find(token => IsControl(token) || token.Text is "Table" or "Assuming" or "Manipulate") is { } wrapper)
        {
            throw language.Refusal(wrapper);
        }

        if (statement[statement.Closing(at + 1)..].Find(token => token.Text is "for" or "assuming" or "/.") is { } tail)
        {
            throw language.Refusal(tail);
        }

        if (later.Find(other => SolveCall.Find(other) >= 0) is { } second)
        {
            options.Warn?.Invoke(second[0].Place.Describe($"only the first call, in line {statement[at].Place.Line}, is read"));
        }

        SolveCall call = SolveCall.Of(statement[at], definitions.Substitute(statement.Inside(at + 1)), lists, language, options.Warn);
        return Finish(call.Equations, call.Unknowns);
    }

    /// <summary>Without a call, the system is the bare formulas, or else what is defined and not used. A list of names gives the unknowns.</summary>
    private EquationSystem Listed(List<List<Token>> values)
    {
        List<Definition> unused = definitions.Unused;
        List<Definition> nameLists = unused.FindAll(definition => lists.Parts(definition.Value) is not null && lists.Names(definition.Value) is not null);
        List<string> unknowns = [];
        if (nameLists is [var only] && (unused.Count > 1 || values.Count > 0))
        {
            unknowns = lists.Names(only.Value)!;
            unused.Remove(only);
        }

        bool IsPolynomial(Definition definition) => lists.Flatten(definition.Value) is [var item] && item.Exists(token => token.Kind == TokenKind.Name);
        if (unused.Count > 0 && (values.Count > 0 || (unused.Count > 1 && !unused.TrueForAll(IsPolynomial))))
        {
            Token name = unused[^1].Name;
            throw name.Place.Fault($"{name.Quoted} may or may not belong to the system: choose a list with --ideal NAME, or {Language.WhatToPaste}");
        }

        if (unused.Count > 0 && unused.Count + nameLists.Count < definitions.Count && unused.TrueForAll(IsPolynomial))
        {
            options.Warn?.Invoke($"the system is taken to be {string.Join(", ", unused.Select(definition => definition.Name.Text))}; the other names only abbreviate");
        }

        values.AddRange(unused.Select(definitions.ValueOf));

        // The pair {equations, unknowns}.
        if (values is [var whole] && whole.IsEnclosedFrom(0) && whole.Inside(0).Items() is [var first, var last]
            && ProgramLists.Bare(first) is [{ Sign: '[' or '{' }, ..] && ProgramLists.Bare(last) is [{ Sign: '[' or '{' }, ..] && lists.Names(last) is { } listed)
        {
            return Finish(lists.Flatten(first), listed);
        }

        return Finish([.. values.SelectMany(lists.Flatten)], unknowns);
    }

    private EquationSystem Finish(List<List<Token>> equations, List<string> unknowns)
    {
        // Julia's System(…; variables = […], parameters = […]).
        bool IsKeyword(List<Token> item) =>
            language == Language.Julia && item is [{ Text: "variables" or "parameters" }, { Sign: '=', IsDoubled: false }, _, ..];
        if (equations.Find(item => IsKeyword(item) && item[0].Text == "variables") is { } listed)
        {
            unknowns = lists.Names(listed[2..]) ?? throw language.Refusal(listed[0]);
        }
        else if (equations.Find(IsKeyword) is { } others && options.Variables is null)
        {
            throw language.Refusal(others[0]);
        }

        equations.RemoveAll(IsKeyword);
        HashSet<string> used = [.. equations.SelectMany(item => item).Where(token => token.Kind == TokenKind.Name).Select(token => token.Text)];
        IReadOnlyList<string>? variables = options.Variables ?? (unknowns.Count > 0 ? unknowns : null);
        bool hasUnit = language.Unit is { } unit && !symbols.Names.Contains(unit) && variables?.Contains(unit) != true;

        // An assumption on a parameter only narrows where an answer is wanted.
        equations.AddRange(symbols.Assumptions.Where(assumption => used.Contains(assumption[0].Text) && variables?.Contains(assumption[0].Text) != false));
        ReadOptions filled = options with { Variables = variables, Imaginary = options.Imaginary ?? (hasUnit ? language.Unit : null) };
        EquationSystem system = ProgramEquations.Read(equations, language, symbols.Names, filled);
        if (options.Variables is null && unknowns.Find(name => system.Parameters.Any(other => other.StartsWith(name + "[", StringComparison.Ordinal))) is { } array)
        {
            throw new InputException($"{Token.Quote(array)} stands for several unknowns; list them with --vars");
        }

        return system;
    }
}
