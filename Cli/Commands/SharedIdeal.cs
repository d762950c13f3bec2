namespace Radii.Cli;

/// <summary>The ideal of some equations, of which the work without proof takes over what the work with proof has found.</summary>
internal sealed class SharedIdeal(EquationSystem equations)
{
    private volatile Ideal? proven;

    /// <summary>The ideal; null if it needs a field with parameters or roots.</summary>
    public Ideal? Plain(ComputeOptions options) =>
        options.Prove ? proven = equations.ToPlainIdeal(options) : proven ?? equations.ToPlainIdeal(options);
}
