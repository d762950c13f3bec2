namespace Radii.Algebra;

/// <summary>A call that asks another program to solve equations, such as <c>Solve[{…}, {x, y}]</c>.</summary>
/// <param name="Equations">The tokens of each equation.</param>
/// <param name="Unknowns">The names that it solves for; empty if it lists none.</param>
internal sealed record SolveCall(List<List<Token>> Equations, List<string> Unknowns)
{
    /// <summary>The index of the name of such a call in a statement, or −1.</summary>
    public static int Find(List<Token> statement) => Enumerable.Range(0, statement.Count - 1)
        .FirstOrDefault(i => statement[i].Kind == TokenKind.Name && IsSolver(statement[i].Text) && statement[i + 1].Sign is '(' or '[', -1);

    /// <summary>Reads the arguments, in which defined names have been replaced.</summary>
    public static SolveCall Of(Token name, List<Token> inside, ProgramLists lists, Language language, Action<string>? warn)
    {
        List<List<Token>> arguments = inside.Items();
        var call = new SolveCall(arguments.Count > 0 ? lists.Flatten(arguments[0]) : [], []);
        foreach (List<Token> given in arguments.Skip(1))
        {
            // Python spreads a list with a star, and Maple wraps the unknowns in an order.
            List<Token> argument = given is [{ Sign: '*' }, _, ..] or [{ Text: "plex" or "tdeg" or "grlex" }, { Sign: '(' }, ..] ? given[1..] : given;
            if (IsOption(argument, language))
            {
                Option(argument, language, warn);
            }
            else if (lists.Names(argument) is { } names && (call.Unknowns.Count == 0 || language != Language.Mathematica))
            {
                call.Unknowns.AddRange(names);
            }
            else if (call.Unknowns.Count == 0 && language == Language.Matlab)
            {
                call.Equations.AddRange(lists.Flatten(argument));
            }
            else if (call.Unknowns.Count == 0 || name.Text != "nsolve")
            {
                throw argument[0].Place.Fault($"this argument of {name.Quoted} is no list of unknowns, or is one too many; {Language.WhatToPaste}");
            }
        }

        return call;
    }

    private static bool IsSolver(string name) => name is "solve" or "nonlinsolve" or "solve_poly_system" or "solveset" or "linsolve" or "nsolve" or "fsolve"
        or "groebner" or "Solve" or "NSolve" or "SolveValues" or "NSolveValues" or "Reduce" or "GroebnerBasis" or "FindInstance" or "Basis"
        or "vpasolve" or "algsys" or "symbolic_solve" or "groebner_basis" or "PolynomialSystem" or "Isolate";

    private static bool IsOption(List<Token> argument, Language language) => argument switch
    {
        [{ Kind: TokenKind.Name }, { Text: "->" }, ..] or [{ Kind: TokenKind.Number }] => true,
        [{ Kind: TokenKind.Name }, { Sign: '=', IsDoubled: false }, ..] => language != Language.Maple,
        [.., { Text: "Reals" or "Complexes" or "Integers" or "Rationals" or "PositiveReals" or "complex" or "real" or "explicit" or "Real" or "true" or "false" }] => true,
        _ => false,
    };

    private static void Option(List<Token> option, Language language, Action<string>? warn)
    {
        if (option.Find(token => token.Text is "Integers" or "Rationals" or "PositiveReals" or "Modulus" or "modulus" or "GF" or "Assumptions") is { } narrowing)
        {
            throw language.Refusal(narrowing);
        }

        if (option.Exists(token => token.Text is "Reals" or "real" or "Real"))
        {
            warn?.Invoke(option[0].Place.Describe("the call asks for real solutions; say --real to list only those"));
        }
        else if (option is not ([{ Kind: TokenKind.Number }] or [.., { Text: "Complexes" or "complex" or "true" or "false" }] or [{ Text: "dict" or "set" }, ..]))
        {
            warn?.Invoke(option[0].Place.Describe($"the option {option[0].Quoted} of the call has no effect here"));
        }
    }
}
