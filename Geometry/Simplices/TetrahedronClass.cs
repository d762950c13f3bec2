namespace Radii.Geometry;

/// <summary>The classes of tetrahedra that the areas of the faces tell apart. Each has its own way for the cubic g1 to factor.</summary>
public enum TetrahedronClass
{
    /// <summary>The faces do not pair off by area. The cubic is irreducible, and the Bézout number is 36.</summary>
    General,

    /// <summary>Two faces have one area and two have another. The cubic is a line and a conic, with Bézout numbers 8 and 20.</summary>
    TwoPairs,

    /// <summary>All faces have the same area. The cubic is three lines, and the best axis is perpendicular to two opposite edges.</summary>
    Equifacial,
}

/// <summary>The names of the classes in JSON.</summary>
internal static class TetrahedronClassNames
{
    public static string JsonName(this TetrahedronClass kind) => kind switch
    {
        TetrahedronClass.General => "general",
        TetrahedronClass.TwoPairs => "two-pairs",
        _ => "equifacial",
    };
}
