namespace Radii.Solvers;

/// <summary>Reads the closed forms that certified numbers keep as text.</summary>
internal static class ClosedForms
{
    /// <summary>The number; null if there is no text, or if a caller gave one that is not in square roots.</summary>
    public static Radical? Read(string? text)
    {
        try
        {
            return text is null ? null : Radical.Parse(text);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
