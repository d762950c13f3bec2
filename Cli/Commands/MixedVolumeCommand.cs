namespace Radii.Cli;

/// <summary>Bounds the roots of a square system by its Newton polytopes.</summary>
internal sealed class MixedVolumeCommand : RadiiCommand
{
    private readonly SystemArgument system;

    public MixedVolumeCommand()
        : base("mixed-volume", "Bound the isolated roots without zero coordinates of a square system, from its Newton polytopes.") => system = new(this);

    public override Report Run(Invocation invocation)
    {
        PolynomialSystem input = system.ReadEquations(invocation).AsPolynomialSystem()
            ?? throw new InputException("mixed-volume takes only polynomials with rational coefficients; list all names with --vars, and clear denominators");
        BigInteger volume = input.MixedVolume(invocation.Options), bezout = input.BezoutNumber;
        return Report.Exact(
            "a mixed subdivision in exact integers",
            text => text.Write(FormattableString.Invariant($"mixed volume: {volume}\nBézout number: {bezout}\n")),
            json =>
            {
                json.WriteCount("mixedVolume", volume);
                json.WriteCount("bezout", bezout);
            });
    }
}
