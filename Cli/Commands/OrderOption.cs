namespace Radii.Cli;

/// <summary>The <c>--order</c> option of a command.</summary>
internal sealed class OrderOption
{
    private readonly Option<string> order = new("--order") { HelpName = "grevlex|deglex|lex", Description = "The monomial order. By default, the one that a Singular script declares, or grevlex." };

    public OrderOption(Command command) => command.Add(order);

    /// <summary>The order; null if none was chosen.</summary>
    public MonomialOrder? Read(Invocation invocation) => invocation.Get(order) switch
    {
        null => null,
        "grevlex" => MonomialOrder.GrevLex,
        "deglex" => MonomialOrder.DegLex,
        "lex" => MonomialOrder.Lex,
        string other => throw new InputException($"--order must be grevlex, deglex or lex, not '{other}'"),
    };
}
