using System.Globalization;

namespace Radii.Geometry;

/// <summary>The form of a result for people, which the <c>circumscribe</c> command prints.</summary>
internal static class CircumscriptionText
{
    public static string Of(Circumscription result) => Of(result.Smallest, result.Simplex.Class, result.Critical);

    public static string Of(Cylinder smallest, TetrahedronClass? kind, CriticalSet? critical) => string.Join('\n', Lines(smallest, kind, critical));

    public static string Of(CriticalSet critical) => string.Join('\n', Lines(critical));

    private static IEnumerable<string> Lines(Cylinder smallest, TetrahedronClass? kind, CriticalSet? critical)
    {
        yield return $"radius:    {CylinderText.Size(smallest.Radius)}";
        yield return $"direction: {CylinderText.Vector(smallest.Direction)}";
        yield return $"point:     {CylinderText.Vector(smallest.Point)}";
        if (kind is not null)
        {
            yield return $"class:     {Describe(kind.Value)}";
        }

        yield return $"diameter:  {CylinderText.Size(smallest.Diameter)}";
        if (critical is not null)
        {
            yield return Of(critical);
        }
    }

    private static string Describe(TetrahedronClass kind) => kind switch
    {
        TetrahedronClass.General => "general (Bézout number 36)",
        TetrahedronClass.TwoPairs => "two pairs of faces of equal area (Bézout numbers 20 + 8)",
        _ => "equifacial (the axis is perpendicular to two opposite edges)",
    };

    private static IEnumerable<string> Lines(CriticalSet critical)
    {
        ImmutableArray<int> degrees = critical.CubicFactorDegrees;
        yield return degrees.Length == 1 ? "cubic:     irreducible" : $"cubic:     factors of degrees {string.Join(", ", degrees)}";
        if (critical.Dimension > 0)
        {
            yield return $"critical:  infinitely many, in a set of complex dimension {critical.Dimension}";
            yield break;
        }

        string counts = $"{critical.WithMultiplicity} with multiplicity, {critical.Distinct} distinct, {critical.Cylinders.Length} real";
        yield return $"critical:  {(critical.IsComplete ? "" : "at least ")}{counts} (up to sign)";
        yield return "";

        string[] radii = [.. critical.Cylinders.Select(each => CylinderText.Brief(each.Cylinder.Radius))];
        int width = radii.Append("radius").Max(text => text.Length);
        yield return Row("kind", "multiplicity", "radius", "direction");
        foreach ((CriticalCylinder each, string radius) in critical.Cylinders.Zip(radii))
        {
            string multiplicity = each.Multiplicity.ToString(CultureInfo.InvariantCulture);
            yield return Row(each.Kind.Name(), multiplicity, radius, CylinderText.Decimals(each.Cylinder.Direction));
        }

        string Row(string kind, string multiplicity, string radius, string direction) =>
            $"  {kind,-12}{multiplicity,-14}{radius.PadRight(width)}  {direction}";
    }
}
