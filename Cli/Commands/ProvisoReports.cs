namespace Radii.Cli;

/// <summary>The reports of results that hold for general values of the parameters.</summary>
internal static class ProvisoReports
{
    /// <summary>The report of a result, whose text ends with the provisos if it has parameters.</summary>
    public static Report Of(IResult result, Provisos provided, Action<TextWriter> writeText) => Report.Of(result, text =>
    {
        writeText(text);
        if (!provided.Parameters.IsEmpty)
        {
            text.WriteLine(provided.Count == 0 ? $"for all values of {string.Join(", ", provided.Parameters)}" : $"provided: {provided}");
        }
    });
}
