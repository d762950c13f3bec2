namespace Radii.Cli;

/// <summary>Rewrites a symmetric polynomial.</summary>
internal sealed class SymmetrizeCommand : RadiiCommand
{
    private readonly ExpressionArgument expression;
    private readonly Option<string> variables = new("--vars") { HelpName = "x,y", Description = "The variables that are permuted; the others are parameters. By default, all." };
    private readonly Option<bool> powerSums = new("--power-sums") { Description = "Let s1, s2, ... be the power sums instead." };
    private readonly Option<string> stem = new("--stem") { HelpName = "NAME", Description = "Write NAME1, NAME2, ... for s1, s2, ..." };

    public SymmetrizeCommand()
        : base("symmetrize", "Rewrite a symmetric polynomial in the elementary symmetric polynomials s1, s2, ...")
    {
        expression = new(this, "A symmetric polynomial, such as \"x^3 + y^3 + z^3\"");
        Add(variables);
        Add(powerSums);
        Add(stem);
    }

    public override Report Run(Invocation invocation)
    {
        string[]? listed = invocation.Get(variables) is { } list ? [.. SystemArgument.SplitNames(list).Distinct()] : null;
        Polynomial polynomial = Read(expression.Read(invocation), listed, invocation);
        string[] permuted = listed ?? [.. polynomial.Ring.Variables];
        string name = invocation.Get(stem) ?? "s";
        if (name.Length == 0 || !name.All(char.IsLetter))
        {
            throw new InputException($"--stem must consist of letters, not '{name}'");
        }

        SymmetricBasis basis = invocation.Get(powerSums) ? SymmetricBasis.PowerSums : SymmetricBasis.Elementary;
        Polynomial result = polynomial.In(new(polynomial.Ring.Variables.Union(permuted))).Symmetrize(basis, permuted, name, invocation.Options);
        return Report.Exact(
            "exact rewriting with remainder zero",
            text =>
            {
                text.WriteLine(result.ToString());
                if (permuted.Length > 0)
                {
                    string kind = basis == SymmetricBasis.PowerSums ? "power sum" : "elementary symmetric polynomial";
                    text.WriteLine($"where {name}K is the {kind} of degree K in the input's {string.Join(", ", permuted)}");
                }
            },
            json =>
            {
                json.WriteString("result", result.ToString());
                json.WriteStrings("variables", permuted);
            });
    }

    /// <summary>Listed variables settle doubtful names as in other commands, but here the list may leave out parameters.</summary>
    private static Polynomial Read(string text, string[]? listed, Invocation invocation)
    {
        var options = new ReadOptions { CancellationToken = invocation.Options.CancellationToken };
        var warnings = new List<string>();
        if (listed is not null)
        {
            try
            {
                Polynomial polynomial = PolynomialParser.Read(text, options with { Variables = listed, Warn = warnings.Add });
                warnings.ForEach(invocation.Warn);
                return polynomial;
            }
            catch (InputException)
            {
                // The text has parameters, or a fault that the reading below reports.
            }
        }

        return PolynomialParser.Read(text, options with { Warn = invocation.Warn });
    }
}
