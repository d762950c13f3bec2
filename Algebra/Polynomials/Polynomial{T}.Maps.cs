namespace Radii.Algebra;

public sealed partial class Polynomial<T>
{
    /// <summary>The partial derivative by the variable at an index.</summary>
    public Polynomial<T> Derivative(int variable) => IsOverPrimeField
        ? new(Ring, Shape.Derivative(variable))
        : new(Ring, ToTermList().Derivative(variable, exponent => Ring.Field.FromRational(exponent)));

    /// <summary>The partial derivative by a named variable.</summary>
    public Polynomial<T> Derivative(string variable) => Derivative(Shape.Ring.Require(variable));

    /// <summary>The value at a point, which has one coordinate for each variable.</summary>
    public T Evaluate(params ReadOnlySpan<T> point)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, Ring.Variables.Length, nameof(point));
        var values = new T[TermCount];
        for (int term = 0; term < TermCount; term++)
        {
            values[term] = Coefficient(term) * Ring.MonomialAt(point, Exponents(term));
        }

        return Ring.Field.Sum(values);
    }

    /// <summary>Replaces one variable by a polynomial of the same ring.</summary>
    public Polynomial<T> Substitute(string variable, Polynomial<T> value)
    {
        Ring.RequireSame(value.Ring);
        return Ring.Sum(CoefficientsIn(Shape.Ring.Require(variable)).Select(part => part.Value * value.Pow(part.Key[0])));
    }

    /// <summary>Replaces one variable by a constant.</summary>
    public Polynomial<T> Substitute(string variable, T value) =>
        Ring.Sum(CoefficientsIn(Shape.Ring.Require(variable)).Select(part => part.Value * Ring.Field.Pow(value, part.Key[0])));

    /// <summary>
    /// Replaces all variables at once by polynomials of one ring over the same field, in which the result lies.
    /// </summary>
    public Polynomial<T> Substitute(IReadOnlyList<Polynomial<T>> images) => Substitute(images, CancellationToken.None);

    /// <summary>Replaces all variables at once, and can be cancelled.</summary>
    public Polynomial<T> Substitute(IReadOnlyList<Polynomial<T>> images, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(images.Count, Ring.Variables.Length, nameof(images));
        PolynomialRing<T> target = images.Count == 0 ? Ring : images[0].Ring;
        Ring.Field.RequireSame(target.Field);
        var powers = new Dictionary<(int Variable, int Exponent), Polynomial<T>>();
        var products = new Polynomial<T>[TermCount];
        for (int term = 0; term < TermCount; term++)
        {
            products[term] = target.Constant(Coefficient(term));
            for (int i = 0; i < images.Count; i++)
            {
                int exponent = Exponents(term)[i];
                if (!powers.TryGetValue((i, exponent), out Polynomial<T>? power))
                {
                    powers[(i, exponent)] = power = images[i].Pow(exponent, cancellationToken);
                }

                products[term] = products[term].Multiply(power, cancellationToken);
            }
        }

        return target.Sum(products);
    }

    /// <summary>
    /// The polynomial of another ring that has the images of the coefficients. Variables are matched by name.
    /// </summary>
    /// <exception cref="InputException">The ring lacks a variable that occurs.</exception>
    public Polynomial<TOther> MapCoefficients<TOther>(PolynomialRing<TOther> ring, Func<T, TOther> map)
        where TOther : IFieldElement<TOther>
    {
        int[] occurring = Shape.Occurring();
        int[] places = Array.ConvertAll(occurring, i => ring.OverPrimeField.Require(Ring.Variables[i]));
        int[] monomial = new int[ring.Variables.Length];
        var terms = new Polynomial<TOther>[TermCount];
        for (int term = 0; term < TermCount; term++)
        {
            for (int k = 0; k < places.Length; k++)
            {
                monomial[places[k]] = Exponents(term)[occurring[k]];
            }

            terms[term] = ring.Term(map(Coefficient(term)), monomial);
        }

        return ring.Sum(terms);
    }

    /// <summary>The same polynomial in another ring over the same field, matching variables by name.</summary>
    /// <exception cref="InputException">The ring lacks a variable that occurs.</exception>
    public Polynomial<T> In(PolynomialRing<T> ring)
    {
        Ring.Field.RequireSame(ring.Field);
        return IsOverPrimeField ? new(ring, Shape.In(ring.OverPrimeField)) : MapCoefficients(ring, coefficient => coefficient);
    }

    /// <summary>
    /// For each monomial in some variables that occurs, given by their exponents, its coefficient in the others.
    /// </summary>
    internal Dictionary<int[], Polynomial<T>> CoefficientsIn(params int[] variables) => IsOverPrimeField
        ? Shape.TermList.CoefficientsIn(variables, Wrap)
        : ToTermList().CoefficientsIn(variables, terms => new Polynomial<T>(Ring, terms));
}
