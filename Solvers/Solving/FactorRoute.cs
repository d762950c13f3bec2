namespace Radii.Solvers;

/// <summary>
/// Splits a large finite system at an equation in one unknown that factors. Powers of its distinct factors generate the unit
/// ideal in pairs, so each solution is in just one of the smaller systems, with the same multiplicity.
/// </summary>
internal static class FactorRoute
{
    // Up to this many solutions one representation is as quick as several.
    private const int FewSolutions = 32;

    private const int LargestFactoredDegree = 64;

    /// <summary>The solutions; null if the system is small or infinite, or has no such equation.</summary>
    public static FoundPoints? Try(SolutionCounter counter, SolveOptions wanted, ComputeOptions options)
    {
        GaussianSystem system = counter.System;
        if (system.Size < 2 || system.Equations.Length < system.Size || system.BezoutNumber <= FewSolutions)
        {
            return null;
        }

        foreach (Polynomial equation in system.Generators.Where(IsInOneVariable))
        {
            ImmutableArray<PolynomialFactor> factors = equation.Factor(options).Factors;
            if (factors.Length > 1)
            {
                return IsLarge(counter.Estimate(options, F4Mode.Traced)) ? Split(system, equation, factors, wanted, options) : null;
            }
        }

        return null;
    }

    private static bool IsInOneVariable(Polynomial equation) => equation.Degree is > 1 and <= LargestFactoredDegree
        && Enumerable.Range(0, equation.Ring.Variables.Length).Count(variable => equation.DegreeIn(variable) > 0) == 1;

    private static bool IsLarge(IdealDegree size) => size.Dimension == 0 && size.Degree > FewSolutions && size.Degree <= UnivariateRepresentation.MaxDegree;

    private static FoundPoints? Split(
        GaussianSystem system, Polynomial equation, ImmutableArray<PolynomialFactor> factors, SolveOptions wanted, ComputeOptions options)
    {
        Polynomial[] others = [.. system.Generators.Where(generator => generator != equation)];
        FoundPoints Solve(PolynomialFactor part) => Solver.Find(system.WithEquations([part.Factor.Pow(part.Multiplicity), .. others]), wanted, options);
        FoundPoints[] parts = [.. factors.Select(Solve)];

        // Only an unlucky prime can have made an infinite set look finite.
        return Array.Exists(parts, part => part.Count.Dimension > 0) ? null : FoundPoints.Union(parts, Proof.By("cases from coprime factors"));
    }
}
