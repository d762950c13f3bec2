using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Solvers;

/// <summary>
/// A curve, surface or larger piece of an infinite solution set, which is irreducible over the field of the coefficients.
/// Over the complex numbers it may fall into several conjugate pieces.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<SolutionComponent>))]
public sealed class SolutionComponent : IJsonObject
{
    private readonly Func<Polynomial, string> write;

    private SolutionComponent(int dimension, BigInteger degree, ImmutableArray<Polynomial> basis, Func<Polynomial, string> write)
    {
        (Dimension, Degree, Basis) = (dimension, degree, basis);
        this.write = write;
    }

    /// <summary>The dimension, which is at least 1.</summary>
    public int Dimension { get; }

    /// <summary>The degree, without multiplicity.</summary>
    public BigInteger Degree { get; }

    /// <summary>
    /// Generators of its prime ideal. Over Q they are the reduced grevlex basis. Algebraic coefficients are the variables
    /// that <see cref="EquationSystem.Roots"/> names.
    /// </summary>
    public ImmutableArray<Polynomial> Basis { get; }

    /// <summary>The dimension and degree, and then one equation a line.</summary>
    public override string ToString() =>
        $"dimension {Dimension}, degree {Degree}" + string.Concat(Basis.Select(polynomial => $"\n  {write(polynomial)} = 0"));

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("dimension", Dimension);
        json.WriteCount("degree", Degree);
        json.WriteStrings("basis", Basis.Select(write));
    }

    internal static SolutionComponent Of(PrimeComponent prime) =>
        new(prime.Dimension, prime.Degree, prime.Basis.Polynomials, polynomial => polynomial.ToString());

    /// <summary>The same prime over the field of a system's constants, which has the given degree. Their relations go without saying.</summary>
    internal SolutionComponent Over(EquationSystem system, int fieldDegree)
    {
        bool HasUnknown(Polynomial polynomial) => Enumerable.Range(0, system.Unknowns.Length).Any(unknown => polynomial.DegreeIn(unknown) > 0);
        return new(Dimension, Degree / fieldDegree, [.. Basis.Where(HasUnknown)], system.ToString);
    }
}
