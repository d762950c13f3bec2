using System.Text.Json;

namespace Radii.Geometry;

/// <summary>The text and the JSON form of an outer radius.</summary>
internal static class OuterText
{
    private const int ListedContacts = 12;

    /// <summary>Longer closed forms are left to the JSON.</summary>
    private const int LongestForm = 60;

    public static string Write(OuterRadius result)
    {
        List<string> lines = [$"j = {result.J}{Shape(result)}"];
        Add("radius", result.Radius.Exact is null ? EnclosingText.Least(result.Radius, result.Gap) : Exact(result.Radius));
        Add("diameter", result.Diameter.Exact is null ? result.Diameter.ValueText : Exact(result.Diameter));
        Add("point", EnclosingText.Decimals(result.Point));
        foreach (ImmutableArray<CertifiedNumber> direction in result.Directions)
        {
            Add("direction", EnclosingText.Decimals(direction));
        }

        if (result is { J: 1, Directions.IsEmpty: false })
        {
            Add("normal", PointText.Rounded(result.Normals[0]));
        }

        int count = result.Contacts.Length;
        string listed = string.Join(", ", result.Contacts.Take(ListedContacts).Select(index => index + 1));
        string more = count == PrintedFlat.MaxContacts ? " or more" : "";
        Add("contacts", $"{count}{more} of {result.PointCount} points (no. {listed}{(count > ListedContacts ? ", ..." : "")})");
        return string.Join('\n', lines);

        void Add(string name, string value) => lines.Add($"{name + ":",-11}{value}");
    }

    public static void WriteJson(OuterRadius result, Utf8JsonWriter json)
    {
        json.WriteNumber("j", result.J);
        json.WriteObject("radius", result.Radius);
        json.WriteObject("diameter", result.Diameter);
        json.WriteObjects("point", result.Point);
        PointText.WriteRows(json, "directions", result.Directions, json.WriteObjectValue);
        PointText.WriteRows(json, "normals", result.Normals, json.WriteNumberValue);
        json.WriteArray("contacts", result.Contacts, json.WriteNumberValue);
        json.WriteNumber("gap", result.Gap);
    }

    private static string Shape(OuterRadius result) => result switch
    {
        { Directions.IsEmpty: true } => ", a ball",
        { J: 1 } => ", a slab",
        { Directions.Length: 1 } => ", a cylinder",
        _ => "",
    };

    private static string Exact(CertifiedNumber size) => size switch
    {
        { Exact: "0", Upper.IsZero: false } => $"0  ({size.ValueText} from the flat as rounded)",
        { Exact.Length: > LongestForm } => $"{size.ValueText}  (rounded up from a long closed form)",
        _ => size.ToString(),
    };
}
