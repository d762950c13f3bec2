namespace Radii.Algebra;

/// <summary>Reads a text of no declared format: plain equations, or a few lines of another program.</summary>
internal static class PastedText
{
    public static EquationSystem Read(string text, ReadOptions options)
    {
        if (Language.Of(text, out bool isCertain) is not { } language)
        {
            return Plain(text, options);
        }

        if (isCertain || options.Ideal is not null)
        {
            return ProgramReader.Read(text, language, options);
        }

        // What reads as plain equations keeps that meaning. Its warnings count only then.
        var warnings = new List<string>();
        try
        {
            EquationSystem system = Plain(text, options with { Warn = options.Warn is null ? null : warnings.Add });
            warnings.ForEach(warning => options.Warn?.Invoke(warning));
            return system;
        }
        catch (InputException fault) when (IsOfPrograms(fault))
        {
            return ProgramReader.Read(text, language, options);
        }
    }

    /// <summary>Whether plain reading stopped at a list, a definition or a comment, and not at a fault in a formula.</summary>
    private static bool IsOfPrograms(InputException fault) =>
        ((string[])["','", "':'", "'(*'", "';'", "second '='", "the comma in"]).Any(mark => fault.Cause.Contains(mark, StringComparison.Ordinal));

    private static EquationSystem Plain(string text, ReadOptions options) => options.Ideal is null
        ? EquationListReader.Read(text, Dialect.Text, options)
        : throw new InputException("--ideal chooses among named ideals or lists, and this input has none");
}
