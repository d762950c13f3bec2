namespace Radii.Algebra;

internal static class SingularWords
{
    public static bool IsReserved(string name) => name is "ring" or "ideal" or "poly";
}
