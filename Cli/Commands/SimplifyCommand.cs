namespace Radii.Cli;

/// <summary>Simplifies an expression.</summary>
internal sealed class SimplifyCommand : RadiiCommand
{
    private readonly ExpressionArgument expression;

    public SimplifyCommand()
        : base("simplify", "Cancel a rational function and denest square roots.") =>
        expression = new(this, "An expression with numbers, variables, i and sqrt, such as \"sqrt(3 + 2*sqrt(2))\"");

    public override Report Run(Invocation invocation)
    {
        string input = expression.Read(invocation);
        ExpressionCheck.Run(input, invocation.Warn, invocation.Options.CancellationToken);
        string result = Simplifier.Simplify(input, options: invocation.Options).Text;
        return Report.Exact("exact arithmetic in square roots", text => text.WriteLine(result), json => json.WriteString("result", result));
    }
}
