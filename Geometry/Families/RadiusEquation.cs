using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The polynomial that the squared radii of the critical cylinders of a simplex satisfy, the complex ones and those at
/// singular points of g1 included. Each critical cylinder makes one of the <see cref="Factors"/> vanish, at all values
/// of the parameters at which none of <see cref="Provided"/> does.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<RadiusEquation>))]
public sealed class RadiusEquation : IResult
{
    /// <summary>The name of the squared radius.</summary>
    public const string Unknown = "r2";

    /// <summary>The largest dimension accepted.</summary>
    public const int MaxDimension = 4;

    internal RadiusEquation(
        ImmutableArray<string> parameters, IEnumerable<Polynomial<Radical>> factors, IEnumerable<Polynomial<Radical>> provided, Proof? proof)
    {
        Parameters = parameters;
        Factors = [.. factors];
        Provided = [.. provided];
        Proof = proof;
    }

    /// <summary>The parameters, which follow <see cref="Unknown"/> in the ring.</summary>
    public ImmutableArray<string> Parameters { get; }

    /// <summary>
    /// The distinct factors, by increasing degree in r2. They are irreducible over the field that the coefficients of the
    /// edges' scalar products generate, which is Q unless square roots remain in those.
    /// </summary>
    public ImmutableArray<Polynomial<Radical>> Factors { get; }

    /// <summary>Irreducible polynomials in the parameters that must not vanish.</summary>
    public ImmutableArray<Polynomial<Radical>> Provided { get; }

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <summary>The equation of a simplex or a family.</summary>
    /// <exception cref="InputException">A parameter is called r2.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxDimension"/>, or there are too many parameters.</exception>
    public static RadiusEquation Of(SymbolicSimplex simplex, ComputeOptions? options = null) =>
        RadiusElimination.Run(simplex, options ?? ComputeOptions.Default);

    /// <summary>The factors, one to a line, and then the conditions.</summary>
    public override string ToString() => string.Join('\n', [.. Factors.Select(factor => $"{factor}"), .. Provided.Select(p => $"provided {p} != 0")]);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("radiusEquation", Factors);
        json.WriteStrings("parameters", Parameters);
        json.WriteStrings("provided", Provided);
    }
}
