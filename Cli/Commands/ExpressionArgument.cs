namespace Radii.Cli;

/// <summary>The EXPR argument of a command.</summary>
internal sealed class ExpressionArgument
{
    private readonly Argument<string> text = new("EXPR");

    /// <summary>Adds the argument to a command.</summary>
    public ExpressionArgument(Command command, string description)
    {
        text.Description = $"{description}; - for standard input.";
        command.Add(text);
    }

    public string Read(Invocation invocation) => invocation.Get(text) is { } given and not "-" ? given : invocation.Read("-", TextDecoding.ReadAll);
}
