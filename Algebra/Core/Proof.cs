namespace Radii.Algebra;

/// <summary>
/// The record that an argument was carried through, with the names of its steps. Only the code that completes a step can
/// make one, so a result that skipped a step has none. It is no certificate for an independent checker.
/// </summary>
public sealed class Proof : IEquatable<Proof>
{
    private Proof(ImmutableArray<string> steps) => Steps = steps;

    /// <summary>The steps, each in a few words, premises first. There are none if the claim is a definition.</summary>
    public ImmutableArray<string> Steps { get; }

    /// <summary>The proof of what was given, which adds nothing to another.</summary>
    internal static Proof Given { get; } = new([]);

    /// <inheritdoc/>
    public bool Equals(Proof? other) => other is not null && Steps.AsSpan().SequenceEqual(other.Steps.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Proof);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>The steps, as in <c>exact F4 modulo a prime; Bézout's number reached</c>.</summary>
    public override string ToString() => Steps.IsEmpty ? "by definition" : string.Join("; ", Steps.AsSpan());

    /// <summary>Records a step. Call it only where the last check of that step has just passed.</summary>
    internal static Proof By(string step) => new([step]);

    /// <summary>The proof of what rests on all of some premises; null if one of them has none.</summary>
    internal static Proof? All(params ReadOnlySpan<Proof?> premises)
    {
        Proof all = Given;
        foreach (Proof? premise in premises)
        {
            if (premise is null)
            {
                return null;
            }

            foreach (string step in premise.Steps)
            {
                all = all.Then(step);
            }
        }

        return all;
    }

    /// <summary>Records a step that rests on this proof.</summary>
    internal Proof Then(string step) => Steps.AsSpan().Contains(step) ? this : new(Steps.Add(step));
}
