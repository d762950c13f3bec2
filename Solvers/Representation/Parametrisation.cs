namespace Radii.Solvers;

/// <summary>A candidate for all solutions of a system, as families of points.</summary>
/// <param name="Form">The weights of a linear form whose value at each point is meant to be the root that gives the point.</param>
/// <param name="Families">The families.</param>
internal sealed record Parametrisation(int[] Form, SolutionFamily[] Families)
{
    /// <summary>The images of all families modulo a prime; null if one has none.</summary>
    public ModularFamily[]? Reduce(uint prime)
    {
        ModularFamily[] images = [.. Families.Select(family => family.Reduce(prime)).OfType<ModularFamily>()];
        return images.Length == Families.Length ? images : null;
    }
}
