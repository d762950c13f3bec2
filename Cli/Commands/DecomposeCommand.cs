namespace Radii.Cli;

/// <summary>The <c>decompose</c> command.</summary>
internal sealed class DecomposeCommand : RadiiCommand
{
    private readonly SystemArgument system;

    public DecomposeCommand()
        : base("decompose", "The irreducible components of a system's solutions: its minimal primes over Q.") => system = new(this);

    public override Report Run(Invocation invocation)
    {
        Decomposition result = system.ReadEquations(invocation).Decompose(invocation.Options);
        return Report.Of(result, text => Write(text, result));
    }

    private static void Write(TextWriter text, Decomposition result)
    {
        text.WriteLine(result.Components.IsEmpty ? "components: 0 (no solutions)" : $"components: {result.Components.Length}");
        foreach (PrimeComponent component in result.Components)
        {
            text.WriteLine($"dimension {component.Dimension}, degree {(Rational)component.Degree}:");
            foreach (Polynomial member in component.Basis.Polynomials.DefaultIfEmpty(result.Ring.Zero))
            {
                text.WriteLine($"  {member}");
            }
        }
    }
}
