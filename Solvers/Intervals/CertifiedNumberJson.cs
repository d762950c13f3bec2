using System.Text.Json;

namespace Radii.Solvers;

/// <summary>The JSON form of a certified number.</summary>
public static class CertifiedNumberJson
{
    /// <summary>Writes an object with the decimal strings <c>value</c>, <c>lower</c> and <c>upper</c>, and <c>exact</c> if a closed form is known.</summary>
    public static void WriteJson(this CertifiedNumber number, Utf8JsonWriter json) => json.WriteObjectValue(number);
}
