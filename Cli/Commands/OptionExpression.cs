namespace Radii.Cli;

/// <summary>Reads the value of an option as an expression in the symbols of a system.</summary>
internal static class OptionExpression
{
    /// <summary>The expression. Its warnings and faults name the option.</summary>
    public static SymbolicExpression Read(Option<string> option, EquationSystem equations, SystemArgument argument, Invocation invocation)
    {
        ReadOptions options = argument.Options(invocation) with { Warn = doubt => invocation.Warn($"{option.Name}: {doubt}") };
        try
        {
            return SystemReader.ParseExpressionWithin(invocation.Get(option)!, equations, options);
        }
        catch (InputException fault)
        {
            throw new InputException($"{option.Name}: {fault.Message}", fault);
        }
    }
}
