namespace Radii.Geometry;

/// <summary>What an enclosing cylinder is to have least of.</summary>
public enum EncloseGoal
{
    /// <summary>The radius; in the plane, half the width of a strip.</summary>
    Radius,

    /// <summary>The volume of the cylinder cut to the points; in the plane, the area of a rectangle.</summary>
    Volume,
}

/// <summary>Which enclosing cylinder is wanted, and how closely.</summary>
public sealed record EncloseRequest
{
    /// <summary>The least <see cref="Tolerance"/>; doubles resolve no finer.</summary>
    public const double LeastTolerance = 1e-12;

    /// <summary>What to minimise.</summary>
    public EncloseGoal Minimize { get; init; }

    /// <summary>A direction, of any length, that the axis must have or be near. Empty for none.</summary>
    public ImmutableArray<Rational> Axis { get; init; } = [];

    /// <summary>The largest angle, in degrees, between the cylinder's axis and <see cref="Axis"/>.</summary>
    public double WithinDegrees { get; init; }

    /// <summary>The gap between the lower bound and the cylinder found, relative to the latter, at which the search ends.</summary>
    public double Tolerance { get; init; } = 1e-9;

    /// <summary>When to give up closing the gap, and return the bounds reached.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Acts as the <see cref="TimeLimit"/> does. Unlike <see cref="ComputeOptions.CancellationToken"/>, it throws nothing.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>Whether any direction is ruled out.</summary>
    internal bool HasCone => !Axis.IsDefaultOrEmpty && WithinDegrees < 90;

    /// <summary>The axis in the plane or in space, if it rules out any direction.</summary>
    internal ExactVec3? ConeAxis => HasCone ? ExactVec3.From(Axis) : null;

    /// <summary>Whether all settings are the same, the axis coordinate by coordinate.</summary>
    public bool Equals(EncloseRequest? other) => other is not null
        && Settings().Equals(other.Settings())
        && Axis.AsSpan().SequenceEqual(other.Axis.AsSpan());

    /// <inheritdoc/>
    public override int GetHashCode() => Axis.AsSpan().ToArray().Aggregate(Settings().GetHashCode(), HashCode.Combine);

    /// <summary>The settings, as in <c>least radius, within 5 degrees of (0, 0, 1), tolerance 1e-09, time limit 00:00:10</c>.</summary>
    public override string ToString()
    {
        string goal = Minimize == EncloseGoal.Volume ? "volume" : "radius";
        string cone = Axis.IsDefaultOrEmpty
            ? "in any direction"
            : FormattableString.Invariant($"within {WithinDegrees} degrees of ({string.Join(", ", Axis)})");
        return FormattableString.Invariant($"least {goal}, {cone}, tolerance {Tolerance:g}, time limit {TimeLimit}");
    }

    internal static void ValidateTolerance(double tolerance)
    {
        if (tolerance is not (>= LeastTolerance and < 1))
        {
            throw new InputException("the tolerance must be at least 1e-12 and less than 1");
        }
    }

    internal void Validate(int dimension)
    {
        ValidateTolerance(Tolerance);
        string? cause = this switch
        {
            _ when dimension < 2 => "a cylinder needs points of dimension 2 or more, and these have dimension 1",
            { Minimize: EncloseGoal.Volume } when dimension > 3 => OnlyInSpace("the least volume"),
            { WithinDegrees: > 0 and < 90 } when dimension > 3 => OnlyInSpace("an angle round the axis"),
            { WithinDegrees: not (>= 0 and <= 180) } => "the angle round the axis must be from 0 to 180 degrees",
            { Axis.IsDefaultOrEmpty: true } => WithinDegrees > 0 ? "an angle round the axis needs an axis" : null,
            _ when Axis.Length != dimension => $"the axis has {Axis.Length} coordinates, but the points have {dimension}",
            _ => Axis.All(value => value.IsZero) ? "the axis is zero, and so has no direction" : null,
        };
        if (cause is not null)
        {
            throw new InputException(cause);
        }

        string OnlyInSpace(string what) =>
            $"{what} needs points of dimension 2 or 3, and these have dimension {dimension} (n + 1 rows of n columns are a simplex); " +
            "choose the coordinates, as with --columns 1,2,3";
    }

    private (EncloseGoal, double, double, TimeSpan, CancellationToken) Settings() => (Minimize, WithinDegrees, Tolerance, TimeLimit, Stop);
}
