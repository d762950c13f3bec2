namespace Radii.Algebra;

public sealed partial class Polynomial
{
    /// <summary>The partial derivative by the variable at an index.</summary>
    public Polynomial Derivative(int variable) => new(Ring, TermList.Derivative(variable, exponent => exponent));

    /// <summary>The partial derivative by a named variable.</summary>
    public Polynomial Derivative(string variable) => Derivative(Ring.Require(variable));

    /// <summary>The value at a point, which has one coordinate for each variable.</summary>
    public Rational Evaluate(params ReadOnlySpan<Rational> point)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, Width, nameof(point));
        Rational sum = Rational.Zero;
        for (int term = 0; term < TermCount; term++)
        {
            Rational product = Coefficient(term);
            ReadOnlySpan<int> monomial = Exponents(term);
            for (int i = 0; i < monomial.Length; i++)
            {
                product = monomial[i] == 0 ? product : product * Ring.Power(point[i], monomial[i]);
            }

            sum += product;
        }

        return Ring.Normalize(sum);
    }

    /// <summary>Replaces one variable by a polynomial of the same ring.</summary>
    public Polynomial Substitute(string variable, Polynomial value)
    {
        Ring.RequireSame(value.Ring);
        int index = Ring.Require(variable);
        return Substitute([.. Enumerable.Range(0, Width).Select(i => i == index ? value : Ring.Variable(i))]);
    }

    /// <summary>Replaces one variable by a number.</summary>
    public Polynomial Substitute(string variable, Rational value) => Substitute(variable, Ring.Constant(value));

    /// <summary>Replaces all variables at once by polynomials of one ring, in which the result lies.</summary>
    public Polynomial Substitute(IReadOnlyList<Polynomial> images, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(images.Count, Width, nameof(images));
        PolynomialRing target = Width == 0 ? Ring : images[0].Ring;
        RequireFieldMap(target);
        var powers = new Dictionary<(int Variable, int Exponent), Polynomial>();
        var sum = new PolynomialBuilder(target);
        for (int term = TermCount - 1; term >= 0; term--)
        {
            Polynomial product = target.Constant(Coefficient(term));
            for (int i = 0; i < Width; i++)
            {
                int exponent = Exponents(term)[i];
                if (exponent == 0)
                {
                    continue;
                }

                if (!powers.TryGetValue((i, exponent), out Polynomial? power))
                {
                    powers[(i, exponent)] = power = powers.TryGetValue((i, exponent - 1), out Polynomial? lower)
                        ? lower.Multiply(images[i], cancellationToken)
                        : images[i].Pow(exponent, cancellationToken);
                }

                product = product.Multiply(power, cancellationToken);
            }

            sum.Add(product);
        }

        return sum.Build();
    }

    /// <summary>The same polynomial in another ring, matching variables by name. Q maps to GF(p) by reduction.</summary>
    /// <exception cref="InputException">The ring lacks a variable that occurs, or p divides a denominator.</exception>
    public Polynomial In(PolynomialRing ring)
    {
        if (Ring.Equals(ring))
        {
            return this;
        }

        RequireFieldMap(ring);
        if (Ring.Order.Equals(ring.Order) && Ring.Variables.AsSpan().SequenceEqual(ring.Variables.AsSpan())
            && Array.ConvertAll(AllCoefficients, ring.Normalize) is var reduced && !reduced.Contains(Rational.Zero))
        {
            return new(ring, AllExponents, reduced);
        }

        int[] places = [.. Ring.Variables.Select((name, i) => DegreeIn(i) > 0 ? ring.Require(name) : -1)];
        int[] monomial = new int[ring.Variables.Length];
        var image = new PolynomialBuilder(ring);
        for (int term = 0; term < TermCount; term++)
        {
            for (int i = 0; i < places.Length; i++)
            {
                if (places[i] >= 0)
                {
                    monomial[places[i]] = Exponents(term)[i];
                }
            }

            image.Add(Coefficient(term), monomial);
        }

        return image.Build();
    }

    private void RequireFieldMap(PolynomialRing target)
    {
        if (Ring.Field is not RationalField && Ring.Field != target.Field)
        {
            throw new ArgumentException($"The coefficients of {Ring} have no image in {target}.", nameof(target));
        }
    }
}
