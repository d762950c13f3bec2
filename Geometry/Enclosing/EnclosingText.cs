using System.Globalization;
using System.Text.Json;

namespace Radii.Geometry;

/// <summary>The text and the JSON form of an enclosing cylinder.</summary>
internal static class EnclosingText
{
    private const int ListedContacts = 8;

    /// <remarks>The axis is its decimals by definition, and the radius is rounded up, so neither is marked as inexact.</remarks>
    public static string Write(EnclosingCylinder result)
    {
        Cylinder cylinder = result.Cylinder;
        bool wantsVolume = result.Request.Minimize == EncloseGoal.Volume;
        List<string> lines = [];
        Add("radius", wantsVolume ? cylinder.Radius.ValueText : Least(cylinder.Radius, result.Gap));
        Add("diameter", wantsVolume || cylinder.Diameter.Exact is null ? cylinder.Diameter.ValueText : cylinder.Diameter.ToString());
        Add("length", result.Length.DisplayText);
        Add(cylinder.Point.Length == 2 ? "area" : "volume", wantsVolume ? Least(result.Volume, result.Gap) : result.Volume.DisplayText);
        Add("direction", Decimals(cylinder.Direction));
        if (result.Request.WithinDegrees > 0 && result.Tilt is { } tilt)
        {
            Add("tilt", $"{Format(tilt, "g6")} degrees{(result.OnConeEdge ? ", on the edge of the cone" : "")}");
        }

        Add("centre", Decimals(cylinder.Point));
        if (result.Case is { } found)
        {
            Add("case", found == TetrahedronCase.FourContacts ? "(i), all four vertices touch" : "(ii a), the axis is parallel to an edge");
        }

        int count = result.Contacts.Length;
        Add("contacts", $"{count}{(count == EnclosingCylinder.MaxContacts ? " or more" : "")} of {result.PointCount} points");
        foreach (ImmutableArray<double> point in result.ContactPoints.Take(ListedContacts))
        {
            lines.Add("  " + PointText.Rounded(point));
        }

        if (count > ListedContacts)
        {
            lines.Add("  ...");
        }

        if (!result.Columns.IsEmpty)
        {
            Add("columns", string.Join(", ", result.Columns));
        }

        return string.Join('\n', lines);

        void Add(string name, string value) => lines.Add($"{name + ":",-11}{value}");
    }

    public static void WriteJson(EnclosingCylinder result, Utf8JsonWriter json)
    {
        json.WriteObject("radius", result.Cylinder.Radius);
        json.WriteObject("diameter", result.Cylinder.Diameter);
        json.WriteObject("volume", result.Volume);
        json.WriteObject("length", result.Length);
        json.WriteObjects("direction", result.Cylinder.Direction);
        json.WriteObjects("point", result.Cylinder.Point);
        PointText.WriteRows(json, "ends", result.Ends, json.WriteNumberValue);
        PointText.WriteRows(json, "transform", result.Transform, json.WriteNumberValue);
        json.WriteArray("contacts", result.Contacts, json.WriteNumberValue);
        PointText.WriteRows(json, "contactPoints", result.ContactPoints, json.WriteNumberValue);
        if (result.Case is { } found)
        {
            json.WriteString("case", found == TetrahedronCase.FourContacts ? "i" : "ii-a");
        }

        if (result.Tilt is { } tilt)
        {
            json.WriteNumber("tilt", tilt);
            json.WriteBoolean("onConeEdge", result.OnConeEdge);
        }

        json.WriteNumber("points", result.PointCount);
        json.WriteNumber("gap", result.Gap);
        PointColumn.WriteJson(json, result.Columns);
    }

    /// <summary>The minimised quantity: its closed form, or else both its bounds.</summary>
    public static string Least(CertifiedNumber number, double gap) => number.Exact is not null
        ? number.ToString()
        : $"{number.ValueText}  (none below {number.LowerText}; gap {Format(gap, "0.0e0")})";

    public static string Decimals(ImmutableArray<CertifiedNumber> vector) =>
        $"({string.Join(", ", vector.Select(number => number.ValueText))})";

    private static string Format(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
}
