using System.Text.Json;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The equations of the regular simplex.</summary>
internal sealed class RegularDerivation(int n, ComputeOptions options) : Derivation
{
    private readonly RegularEquations equations = new(n, options);

    public override bool HasMinors => n <= RegularEquations.MaxMinorsDimension;

    protected override bool ShowsMinors => n == 2;

    public override PolynomialSystem System(CriticalSystem system) =>
        system == CriticalSystem.Lagrange ? equations.LagrangeSystem() : equations.MinorsSystem(options.CancellationToken);

    protected override ImmutableArray<Polynomial> Minors() => equations.Minors(options.CancellationToken);

    protected override void WriteEquations(Page page)
    {
        page.Say($"The vertices are the {n + 1} unit vectors, and s1, s2, ... are the elementary symmetric polynomials of v1, ..., v{n + 1}.");
        page.Say("Minimise the squared radius f subject to s1 = g1 = g2 = 0:");
        page.Show(("f", page.Symmetric(equations.SymmetricF)), ("g1", page.Symmetric(equations.SymmetricG1)), ("g2", page.Symmetric(equations.G2.Symmetrize())));
        page.Say($"The constraints force {string.Join(", ", equations.FixedValues.Select((value, k) => $"s{k + 1} = {value}"))}{(n > 2 ? ", so s4 is to be maximised" : "")}:");
        page.Show(("f", page.Symmetric(equations.ReducedF)));
        if (equations.Vandermonde is { } product)
        {
            page.Say("The minor of the gradients of s4, s3, s2 and s1 by v1, ..., v4 factors, so a critical v has at most three distinct values:");
            page.Show("m1", product.ToString());
        }
    }

    protected override void WriteEquations(Utf8JsonWriter json) => WriteParts(json, equations);
}
