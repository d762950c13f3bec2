namespace Radii.Geometry;

/// <summary>Which outer radii are wanted, and how closely.</summary>
public sealed record OuterRequest
{
    /// <summary>The one j that is wanted, from 1 to the dimension; null for all.</summary>
    public int? J { get; init; }

    /// <summary>The gap between the bounds on a radius, relative to the upper one, at which its search ends.</summary>
    public double Tolerance { get; init; } = 1e-9;

    /// <summary>When to give up closing the gaps, and return the bounds reached. The radii share this time.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>
    /// Acts as the <see cref="TimeLimit"/> does. Unlike <see cref="ComputeOptions.CancellationToken"/>, it throws
    /// nothing.
    /// </summary>
    public CancellationToken Stop { get; init; }

    internal void Validate(int dimension)
    {
        if (J < 1 || J > dimension)
        {
            throw new InputException($"j must be from 1 to {dimension}, the dimension of the points, not {J}");
        }

        EncloseRequest.ValidateTolerance(Tolerance);
    }
}
