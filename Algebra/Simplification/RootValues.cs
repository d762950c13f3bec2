namespace Radii.Algebra;

/// <summary>Gives the constant square roots of a system as exact numbers.</summary>
public static class RootValues
{
    /// <summary>The principal value of one of a system's roots; null if it is not constant, or rests on a minimal polynomial.</summary>
    /// <exception cref="InputException">The root divides by zero.</exception>
    public static Radical? ValueOf(this EquationSystem system, AdjoinedRoot root) => system.ValueOf(system.Ring.Variable(root.Name));

    /// <summary>The value of a polynomial in a system's constant square roots; null if another symbol occurs in it.</summary>
    /// <exception cref="InputException">A root divides by zero.</exception>
    public static Radical? ValueOf(this EquationSystem system, Polynomial polynomial) => Value(system, polynomial.In(system.Ring), []);

    private static Radical? Value(EquationSystem system, Polynomial polynomial, Dictionary<int, Radical?> known)
    {
        Radical sum = Radical.Zero;
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            Radical product = polynomial.Coefficient(term);
            foreach ((int variable, int exponent) in polynomial.Exponents(term).ToArray().Index().Where(power => power.Item > 0))
            {
                if (!known.TryGetValue(variable, out Radical? value))
                {
                    known[variable] = value = Symbol(system, variable, known);
                }

                if (value is null)
                {
                    return null;
                }

                product *= value.Pow(exponent);
            }

            sum += product;
        }

        return sum;
    }

    private static Radical? Symbol(EquationSystem system, int variable, Dictionary<int, Radical?> known)
    {
        int index = variable - system.Unknowns.Length - system.Parameters.Length;
        if (index < 0 || system.Roots[index] is not { IsSquareRoot: true, IsConstant: true } root
            || Value(system, root.Radicand, known) is not { } above || Value(system, root.RadicandDenominator, known) is not { } below)
        {
            return null;
        }

        return below.IsZero ? throw new InputException("division by zero under a square root") : Radical.Sqrt(above / below);
    }
}
