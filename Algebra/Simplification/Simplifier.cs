namespace Radii.Algebra;

/// <summary>What became of an external simplifier's answer.</summary>
public enum ExternalOutcome
{
    /// <summary>No external simplifier was given.</summary>
    NotAsked,

    /// <summary>The answer was proved equal to the input, and is the result.</summary>
    Accepted,

    /// <summary>The answer could not be proved equal to the input.</summary>
    NotEqual,

    /// <summary>The answer is not an expression that can be read.</summary>
    Unreadable,

    /// <summary>The simplifier threw an exception.</summary>
    Failed,
}

/// <summary>
/// An expression that is proved to be defined, and equal to the input, wherever the input is defined. An external
/// answer may be undefined at further points, as x/x is, but they fill no region.
/// </summary>
/// <param name="Text">The expression, with the input's names and in the syntax that <see cref="Simplifier"/> reads.</param>
/// <param name="External">Whether it came from an external simplifier, and if not, why.</param>
/// <param name="Reason">Why an external answer was not used; otherwise null.</param>
public sealed record Simplification(string Text, ExternalOutcome External = ExternalOutcome.NotAsked, string? Reason = null)
{
    /// <summary>The expression.</summary>
    public override string ToString() => Text;
}

/// <summary>Simplifies expressions made of numbers, variables, <c>i</c>, arithmetic and <c>sqrt</c>.</summary>
public static class Simplifier
{
    /// <summary>
    /// Expands to one fraction in lowest terms, and denests square roots of numbers. Variables are complex and roots are
    /// principal, so <c>sqrt(x^2)</c> stays.
    /// </summary>
    /// <param name="expression">The expression.</param>
    /// <param name="external">
    /// Another simplifier, from text to text in AngouriMath's syntax, such as
    /// <c>text => MathS.FromString(text).Simplify().ToString()</c>. Its answer is used only if it is proved equal to the input.
    /// </param>
    /// <param name="options">Cancellation and progress.</param>
    /// <exception cref="InputException">The text is malformed, divides by zero, or has a root that is no square root.</exception>
    /// <exception cref="LimitException">The expansion is too large.</exception>
    public static Simplification Simplify(
        string expression, Func<string, string>? external = null, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        Expression input = ExpressionParser.Parse(expression, cancellationToken: options.CancellationToken);
        string own = FractionEvaluator.Simplify(input, options);
        return external is null ? new(own) : Consult(external, input, own, options);
    }

    private static Simplification Consult(
        Func<string, string> external, Expression input, string own, ComputeOptions options)
    {
        List<string> variables = Expression.VariablesOf(input);
        Dictionary<string, string> originals = SafeNames.For(ExportFormat.AngouriMath, variables).Zip(variables).ToDictionary();
        string question = ExpressionWriter.Write(input, ExportFormat.AngouriMath), reply;
        try
        {
            reply = external(question) ?? "";
        }
        catch (Exception fault)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            return new(own, ExternalOutcome.Failed, fault.Message);
        }

        Expression? answer = null;
        try
        {
            answer = ExpressionParser.Parse(reply, Dialect.AngouriMath, null, options.CancellationToken);
            answer = answer.Rename(name => originals.GetValueOrDefault(name) ?? throw new InputException($"the answer has the unknown variable '{name}'"));
            return FractionEvaluator.Objection(input, answer, options) is { } objection
                ? new(own, ExternalOutcome.NotEqual, objection)
                : new(ExpressionWriter.Write(answer), ExternalOutcome.Accepted);
        }
        catch (RadiiException fault)
        {
            return new(own, answer is null ? ExternalOutcome.Unreadable : ExternalOutcome.NotEqual, fault.Message);
        }
    }
}
