namespace Radii.Algebra;

/// <summary>
/// Greatest common divisors, resultants and factors. Every result is proved, whatever <see cref="ComputeOptions.Prove"/>
/// says. A degree above 100,000 in one variable can raise <see cref="LimitException"/>.
/// </summary>
public static class Factoring
{
    /// <summary>The greatest common divisor over Q or GF(p), scaled as by <see cref="Polynomial.Primitive"/>; 0 if both are 0.</summary>
    public static Polynomial Gcd(this Polynomial left, Polynomial right, ComputeOptions? options = null)
    {
        left.Ring.RequireSame(right.Ring);
        return MultivariateGcd.Of(left, right, options ?? ComputeOptions.Default);
    }

    /// <summary>The determinant of the Sylvester matrix in a variable, over Q or GF(p); 0 if either polynomial is 0.</summary>
    /// <exception cref="InputException">The ring has no such variable.</exception>
    public static Polynomial Resultant(this Polynomial left, Polynomial right, string variable, ComputeOptions? options = null)
    {
        left.Ring.RequireSame(right.Ring);
        int index = left.Ring.Require(variable);
        if (left.IsZero || right.IsZero)
        {
            return left.Ring.Zero;
        }

        options ??= ComputeOptions.Default;
        (Polynomial f, Polynomial g) = (left.Primitive(), right.Primitive());
        Rational scale = left.Ring.Power(left.LeadingCoefficient / f.LeadingCoefficient, g.DegreeIn(index)) * left.Ring.Power(right.LeadingCoefficient / g.LeadingCoefficient, f.DegreeIn(index));
        return (ModularResultant.TryCompute(f, g, index, options) ?? Subresultants.Run(f, g, index, options.CancellationToken).Resultant) * scale;
    }

    /// <summary>The discriminant in a variable, such as b² − 4ac; it vanishes exactly if there is a repeated root.</summary>
    /// <exception cref="InputException">The variable does not occur.</exception>
    public static Polynomial Discriminant(this Polynomial polynomial, string variable, ComputeOptions? options = null)
    {
        int index = polynomial.Ring.Require(variable), degree = polynomial.DegreeIn(index);
        if (degree < 1)
        {
            throw new InputException($"'{variable}' does not occur, so there is no discriminant in it");
        }

        // In characteristic p the derivative can fall short of degree − 1.
        CancellationToken token = options?.CancellationToken ?? default;
        Polynomial slope = polynomial.Derivative(index), leading = polynomial.CoefficientsIn(index)[[degree]];
        return slope.IsZero ? slope : polynomial.Resultant(slope, variable, options)
            .Multiply(leading.Pow(degree - 1 - slope.DegreeIn(index), token), token).TryDivide(leading, token)! * (degree % 4 < 2 ? 1 : -1);
    }

    /// <summary>For each multiplicity that occurs, the product of the irreducible factors that have it.</summary>
    /// <exception cref="InputException">The polynomial is over GF(p), and has several variables.</exception>
    public static Factorization SquareFree(this Polynomial polynomial, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        (Polynomial, int)[] parts = [.. SquareFreeParts(polynomial, options)
            .GroupBy(part => part.Multiplicity, part => part.Factor)
            .Select(group => (group.Aggregate((a, b) => a.Multiply(b, options.CancellationToken)), group.Key))];
        return new(polynomial, parts, Proof.By("common divisors checked by exact division"));
    }

    /// <summary>The irreducible factors: over Q in any number of variables, over GF(p) in one.</summary>
    /// <exception cref="InputException">The polynomial is over GF(p), and has several variables.</exception>
    public static Factorization Factor(this Polynomial polynomial, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        (Polynomial, int)[] factors = [.. SquareFreeParts(polynomial, options)
            .SelectMany(part => Irreducibles(part.Factor, options).Select(factor => (factor, part.Multiplicity)))];
        return new(polynomial, factors, Proof.By("exact division").Then("irreducible by their images"));
    }

    private static List<(Polynomial Factor, int Multiplicity)> SquareFreeParts(Polynomial f, ComputeOptions options)
    {
        if (f.IsConstant || f.Ring.Field is RationalField)
        {
            return f.IsConstant ? [] : MultivariateFactoring.SquareFree(f, options);
        }

        int variable = f.Occurring() is [int only] ? only : throw new InputException(
            $"in characteristic {f.Ring.Characteristic} only polynomials in one variable are factored, and this one has {f.Occurring().Length}");
        return ModularPolynomial.From(f, variable).SquareFree(options.CancellationToken).ConvertAll(part => (part.Factor.ToPolynomial(f.Ring, variable), part.Multiplicity));
    }

    private static List<Polynomial> Irreducibles(Polynomial f, ComputeOptions options)
    {
        if (f.Degree == 1 || f.Ring.Field is RationalField)
        {
            return f.Degree == 1 ? [f] : MultivariateFactoring.Irreducibles(f, options);
        }

        int variable = f.Occurring()[0];
        return ModularFactoring.Split(ModularFactoring.ByDegree(ModularPolynomial.From(f, variable), options), options).ConvertAll(factor => factor.ToPolynomial(f.Ring, variable));
    }
}
