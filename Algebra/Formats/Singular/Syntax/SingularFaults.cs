namespace Radii.Algebra;

/// <summary>The refusals that the parser and the interpreter share.</summary>
internal static class SingularFaults
{
    public static InputException Unsupported(Token token) => token.Place.Fault(token.Text switch
    {
        ")" or "]" or "}" => $"{token.Quoted} closes no bracket",
        "eliminate" or "sat" =>
            $"Singular's {token.Quoted} is not supported; the groebner command has --eliminate and --saturate",
        _ => $"Singular's {token.Quoted} is not supported",
    });

    public static InputException MissingOperand(Token found) =>
        found.Place.Fault($"expected a number, a name or '(', but found {found.Quoted}");

    public static InputException OnlyForIntegers(Token sign) =>
        sign.Place.Fault($"Singular's {sign.Quoted} is supported only for integers");
}
