using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>The functions that make an ideal from a basis computation. Each is computed only if the system needs it.</summary>
internal static class DerivedIdeals
{
    public static IdealValue? Radical(BuiltInCall call) =>
        call.Values is [IdealValue] ? Derive(call, 1, (ideals, options) => ideals[0].Radical(options)) : null;

    public static IdealValue? Intersect(BuiltInCall call) => call.Values is [_, _, ..]
        ? Derive(call, call.Values.Count, (ideals, options) => ideals.Aggregate((left, right) => left.Intersect(right, options)))
        : null;

    public static IdealValue? Quotient(BuiltInCall call) =>
        call.Values is [_, _] ? Derive(call, 2, (ideals, options) => ideals[0].Quotient(ideals[1], options)) : null;

    /// <summary>Takes the product of the variables that go. The result stays in the same ring, as in Singular.</summary>
    public static IdealValue? Eliminate(BuiltInCall call)
    {
        if (call.Values is not [IdealValue, Poly product] || call.Expand(product) is not { TermCount: 1 } monomial)
        {
            return null;
        }

        List<string> gone = [.. monomial.Ring.Variables.Where((_, i) => monomial.DegreeIn(i) > 0)];
        return Derive(call, 1, (ideals, options) => ideals[0].Eliminate(gone, options));
    }

    private static IdealValue Derive(BuiltInCall call, int operands, Func<List<Ideal>, ComputeOptions, Ideal> compute)
    {
        if (!call.State.Options.AllowsSymbols)
        {
            throw SingularFaults.Unsupported(call.Name);
        }

        Ring ring = call.State.Scope.CurrentRing(call.Place);
        List<GeneratorList> sources = call.Values[..operands].ConvertAll(value => (value as IdealValue ?? call.Ideals.NewIdeal([value], call.Place)).Generators);
        call.State.Expansion.ReserveBytes(4096, call.Place);
        var derived = new GeneratorList(ring, Compute, call.Place) { Sources = sources };
        call.Ideals.Made.Add(derived);
        return new(derived, isOpaque: true);

        List<Polynomial> Compute()
        {
            InputLimits.RequireStack(call.Place);
            if (ring.Field.Parameters.Count > 0)
            {
                throw call.Place.Fault($"Singular's {call.Name.Quoted} is not supported in a ring with parameters; choose another ideal with --ideal NAME");
            }

            List<Ideal> ideals = sources.ConvertAll(source => new Ideal(ring.Value, source.Polynomials));
            Ideal result;
            try
            {
                result = compute(ideals, new() { CancellationToken = call.State.Options.CancellationToken });
            }
            catch (InputException fault)
            {
                throw call.Place.Fault($"{fault.Cause}; choose another ideal with --ideal NAME");
            }

            return result.Proven
                ? [.. result.Generators.Select(generator => generator.In(ring.Value)).DefaultIfEmpty(ring.Value.Zero)]
                : throw call.Place.Fault($"the result of {call.Name.Quoted} could not be proven");
        }
    }
}
