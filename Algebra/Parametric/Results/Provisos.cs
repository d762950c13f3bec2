using System.Collections;
using System.Text.Json;

namespace Radii.Algebra;

/// <summary>
/// Distinct irreducible polynomials in the parameters. A result holds for all complex values of the parameters at which
/// none of them vanishes. It may hold at some other values too.
/// </summary>
public sealed class Provisos : IReadOnlyList<Polynomial>, IJsonObject
{
    // Sets of polynomials have no fixed sequence, and the list must be the same in every run.
    private static readonly Comparer<Polynomial> ByMonomials = Comparer<Polynomial>.Create((left, right) =>
        left.Ring.Order.Compare(right.Exponents(0), left.Exponents(0)) is not 0 and int sign
            ? sign
            : string.CompareOrdinal(left.ToString(), right.ToString()));

    private readonly ImmutableArray<Polynomial> factors;

    private Provisos(ImmutableArray<string> parameters, IEnumerable<Polynomial> factors)
    {
        Parameters = parameters;
        this.factors = [.. factors.OrderBy(factor => factor.Degree).ThenBy(factor => factor.TermCount).ThenBy(factor => factor, ByMonomials)];
    }

    /// <summary>The names of the parameters; none over a field that has none.</summary>
    public ImmutableArray<string> Parameters { get; }

    /// <summary>The number of polynomials.</summary>
    public int Count => factors.Length;

    /// <summary>One of the polynomials, which come by ascending degree and have coprime integer coefficients.</summary>
    public Polynomial this[int index] => factors[index];

    /// <summary>Whether none of the polynomials vanishes at a point, which has one coordinate for each parameter.</summary>
    public bool HoldAt(params Rational[] point) => factors.All(factor => !factor.Evaluate(point).IsZero);

    /// <inheritdoc/>
    public IEnumerator<Polynomial> GetEnumerator() => factors.AsEnumerable().GetEnumerator();

    /// <summary>As in <c>a != 0, b^2 - 4*a*c != 0</c>; empty if there are none.</summary>
    public override string ToString() => string.Join(", ", factors.Select(factor => $"{factor} != 0"));

    /// <summary>Writes <c>parameters</c> and <c>provided</c>, if the field has parameters.</summary>
    public void WriteProperties(Utf8JsonWriter json)
    {
        if (!Parameters.IsEmpty)
        {
            json.WriteStrings("parameters", Parameters);
            json.WriteStrings("provided", factors);
        }
    }

    /// <inheritdoc/>
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static Provisos None<T>(Field<T> field)
        where T : IFieldElement<T> => new(field is IHasParameters<T> functions ? functions.ParameterRing.Variables : [], []);

    internal Provisos And(Provisos other) => new(Parameters, factors.Union(other.factors));

    /// <summary>These, and the factors of some non-zero polynomials in the parameters.</summary>
    internal Provisos And(IEnumerable<Polynomial> polynomials, ComputeOptions options)
    {
        List<Polynomial> known = [.. factors];
        IEnumerable<Polynomial> distinct = polynomials.Where(polynomial => !polynomial.IsConstant).Select(p => p.Primitive()).Distinct();
        foreach (Polynomial polynomial in distinct.OrderBy(p => p.TermCount).ThenBy(p => p.Degree))
        {
            // The same factors come again and again, and dividing costs less than factoring.
            options.Report("factoring the conditions", known.Count);
            Polynomial rest = polynomial;
            foreach (Polynomial factor in known)
            {
                while (rest.TryDivide(factor, options.CancellationToken) is { } quotient)
                {
                    rest = quotient;
                }
            }

            known.AddRange(rest.Degree switch
            {
                0 => [],
                1 => [rest.Primitive()],
                _ => rest.Factor(options).Factors.Select(part => part.Factor.Primitive()),
            });
        }

        return new(Parameters, known);
    }

    /// <summary>These, and that some elements of a field have values.</summary>
    internal Provisos AndDefined<T>(Field<T> field, IEnumerable<T> values, ComputeOptions options)
        where T : IFieldElement<T> =>
        field is IHasParameters<T> functions ? And(values.Select(functions.DenominatorOf), options) : this;

    /// <summary>These, and that all coefficients of some polynomials have values.</summary>
    internal Provisos AndDefined<T>(Field<T> field, IEnumerable<Polynomial<T>> polynomials, ComputeOptions options)
        where T : IFieldElement<T> =>
        AndDefined(field, polynomials.Where(p => !p.IsOverPrimeField).SelectMany(p => p.ToTermList().Coefficients), options);

    /// <summary>These, and that some elements have inverses. Where such an element has a value, it then is not 0.</summary>
    internal Provisos AndInvertible<T>(Field<T> field, IEnumerable<T> values, ComputeOptions options)
        where T : IFieldElement<T> => AndDefined(field, values.Select(value => field.One / value), options);
}
