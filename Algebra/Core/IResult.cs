using System.Text.Json;

namespace Radii.Algebra;

/// <summary>A value with a JSON form, which <see cref="JsonSerializer"/> and the <c>radii</c> tool both write.</summary>
public interface IJsonObject
{
    /// <summary>Writes the properties into an object that the caller opens and closes.</summary>
    void WriteProperties(Utf8JsonWriter json);
}

/// <summary>The result of a computation, which says whether it is proved and how. Its JSON form ends with that.</summary>
public interface IResult : IJsonObject
{
    /// <summary>The argument that shows the result correct and complete; null if none was completed.</summary>
    Proof? Proof { get; }

    /// <summary>Why there is no <see cref="Proof"/>, if more is known than that none was asked for.</summary>
    string? WhyUnproven => null;
}
