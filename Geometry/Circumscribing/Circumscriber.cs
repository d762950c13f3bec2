namespace Radii.Geometry;

/// <summary>Finds the smallest cylinder through all vertices of a simplex, and on request every critical one.</summary>
public static class Circumscriber
{
    /// <summary>The smallest circumscribing cylinder, with proof. Where no proof is found, the result says so and its bounds still hold.</summary>
    /// <exception cref="LimitException">The simplex is thinner than can be handled, or its critical cylinders are too many to list.</exception>
    public static Circumscription Circumscribe(this Simplex simplex, CircumscribeRequest? request = null, ComputeOptions? options = null) =>
        new Strategy(simplex, request ?? new(), options ?? ComputeOptions.Default, null).Run();
}
