namespace Radii.Solvers;

/// <summary>
/// Picks the solutions of equations from the candidates, in which every root is an unknown with any of its values. Boxes are
/// asked first, and exact arithmetic only where they leave a doubt.
/// </summary>
internal sealed class Selection(EquationSystem system, ConstantField constants, Condition[] conditions, ComputeOptions options)
{
    // Boxes of this precision seldom leave a doubt unless a value is exactly on the border.
    private const int Bits = 96;

    private readonly Polynomial[] roots = [.. system.Roots.Where(root => !root.IsConstant).Select(root => system.Ring.Variable(root.Name))];

    /// <summary>The solutions with their counts, which cover the complex ones even if only the real ones are listed.</summary>
    public FoundPoints Among(FoundPoints candidates, bool realOnly)
    {
        List<SolutionPoint> kept = [];
        foreach ((int index, SolutionPoint point) in candidates.Points.Index())
        {
            options.Report("choosing the solutions", index, candidates.Points.Count);
            options.CancellationToken.ThrowIfCancellationRequested();
            if (IsSolution(point))
            {
                kept.Add(new ProjectedPoint(point, system.Ring, system.Unknowns.Length, HasRealUnknowns(point)));
            }
        }

        Proof? proof = candidates.Count.Proof?.Then("roots and conditions decided exactly");
        IdealDegree count = IdealDegree.Of(kept.Count == 0 ? -1 : 0, kept.Sum(point => point.Multiplicity), proof);
        return new(count, kept.Count, kept.FindAll(point => point.IsReal || !realOnly));
    }

    private bool IsSolution(SolutionPoint point) => constants.HasValuesAt(system.Ring, bits => point.Enclose(bits, options), options)
        && !IsRuledOut(point.Enclose(Bits, options))
        && Array.TrueForAll(conditions, condition => Holds(condition, point))
        && Array.TrueForAll(roots, root => IsPrincipal(root, point));

    /// <summary>Whether the box alone shows a fault, so that no exact test of something else is spent on the point.</summary>
    private bool IsRuledOut(ComplexBall[] box) => roots.Any(root => root.Enclose(box).Re.Sign < 0)
        || conditions.Where(condition => condition.Kind != ConditionKind.NonZero)
            .Select(condition => condition.Polynomial.Enclose(box) / (condition.Divisor?.Enclose(box) ?? 1))
            .Any(value => value.IsFinite && (value.Re.Sign < 0 || value.Im.ExcludesZero));

    private bool Holds(Condition condition, SolutionPoint point)
    {
        if (condition.Divisor is not null && point.Satisfies(condition.Divisor, Bits, options))
        {
            return false;
        }

        if (point.Satisfies(condition.Polynomial, Bits, options))
        {
            return condition.Kind == ConditionKind.NonNegative;
        }

        if (condition.Kind == ConditionKind.NonZero)
        {
            return true;
        }

        // At a real point the divisor, a square, is positive.
        return condition.Divisor is null || point.IsReal
            ? IsReal(condition.Polynomial, point) && point.Sign(condition.Polynomial, Bits, options) > 0
            : point.Evaluate(condition.Polynomial, condition.Divisor, options) is { IsReal: true, Sign: > 0 };
    }

    /// <summary>A root whose real part may be zero is zero, or lies on or near the image of the branch cut.</summary>
    private bool IsPrincipal(Polynomial root, SolutionPoint point)
    {
        ComplexBall value = root.Enclose(point.Enclose(Bits, options));
        return value.Re.ExcludesZero ? value.Re.Sign > 0 : value.IsZero || Exact(root, point).IsPrincipalRoot(options);
    }

    private bool HasRealUnknowns(SolutionPoint point) => point.IsReal
        || (!point.Enclose(Bits, options).Take(system.Unknowns.Length).Any(coordinate => coordinate.Im.ExcludesZero)
            && system.Unknowns.All(name => IsReal(system.Ring.Variable(name), point)));

    private bool IsReal(Polynomial polynomial, SolutionPoint point)
    {
        Ball imaginary = polynomial.Enclose(point.Enclose(Bits, options)).Im;
        return point.IsReal || imaginary.IsZero || (!imaginary.ExcludesZero && Exact(polynomial, point).IsReal);
    }

    private AlgebraicNumber Exact(Polynomial polynomial, SolutionPoint point) => point.Evaluate(polynomial, polynomial.Ring.One, options);
}
