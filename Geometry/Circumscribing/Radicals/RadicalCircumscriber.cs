namespace Radii.Geometry;

/// <summary>Finds the cylinders through vertices that have square roots in their coordinates.</summary>
public static class RadicalCircumscriber
{
    /// <summary>The smallest circumscribing cylinder, and on request every critical one, with proof.</summary>
    /// <exception cref="InputException">The simplex has parameters.</exception>
    /// <exception cref="LimitException">Above dimension 4: all are asked for, or the smallest is degenerate without symmetry.</exception>
    public static RadicalCircumscription Circumscribe(this SymbolicSimplex simplex, CircumscribeRequest? request = null, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        if (simplex.AsSimplex()?.Circumscribe(request, options) is { } rational)
        {
            return new(rational.Smallest, rational.Simplex.Class, rational.Critical, rational.Proof, rational.WhyUnproven);
        }

        using var effort = new RadicalEffort(long.MaxValue, options.CancellationToken);
        var frame = ExactFrame.Of(simplex.Numbers(), options.CancellationToken);
        return new RadicalStrategy(frame, RadicalGauge.Of(frame, options.CancellationToken), request ?? new(), options).Run();
    }
}
