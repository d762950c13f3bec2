namespace Radii.Algebra;

/// <summary>Reads a Bertini input file: its variables, constants, subfunctions and functions. The settings are passed over.</summary>
internal static class BertiniReader
{
    public static EquationSystem Read(List<List<Token>> statements, ReadOptions options)
    {
        Language language = Language.Bertini;
        var definitions = new Definitions(language, options);
        List<Token> variables = [], functions = [];
        HashSet<string> declared = [];
        bool inSettings = false;
        foreach (List<Token> statement in statements)
        {
            string word = statement[0].Text;
            if (inSettings || word is "CONFIG" or "INPUT" or "END")
            {
                inSettings = word == "CONFIG" || (inSettings && word is not ("END" or "INPUT"));
                if (!inSettings && statement.Count > 1)
                {
                    throw statement[1].Place.Fault($"'{word}' needs a line of its own");
                }
            }
            else if (ProgramStatements.Assignment(statement) is ([var name], [_, ..] value))
            {
                definitions.Define(name, definitions.Substitute(value));
            }
            else
            {
                List<Token> names = statement[1..].Items().ConvertAll(item => item is [{ Kind: TokenKind.Name } only] ? only : throw language.Refusal(item[^1]));
                declared.UnionWith(names.Select(token => token.Text));
                (word switch
                {
                    "variable_group" or "variable" or "hom_variable_group" => variables,
                    "function" => functions,
                    "constant" or "parameter" or "pathvariable" or "random" or "random_real" or "subfunction" => [],
                    _ => throw language.Refusal(statement[0]),
                }).AddRange(names);
                if (word == "hom_variable_group")
                {
                    options.Warn?.Invoke(statement[0].Place.Describe("these variables are read as affine, so each projective solution is a line of solutions"));
                }
            }
        }

        List<List<Token>> equations = functions.ConvertAll(function =>
            definitions.ValueOf(definitions.Find(function.Text) ?? throw function.Place.Fault($"the function {function.Quoted} is never defined")));
        ReadOptions own = options with { Variables = variables.ConvertAll(name => name.Text), Imaginary = declared.Contains("I") ? null : language.Unit };
        EquationSystem system = ProgramEquations.Read(equations, language, declared, own);
        return system.Parameters.FirstOrDefault(name => !declared.Contains(name) && name != "Pi") is { } stray
            ? throw equations.SelectMany(item => item).First(token => token.Text == stray).Place.Fault($"{Token.Quote(stray)} is not declared")
            : InputSymbols.Convert(system, options);
    }
}
