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

        List<string> gone = [.. call.Field().Unknowns.Variables.Where((_, i) => monomial.DegreeIn(i) > 0)];
        return call.Field().Parameters.Count == 0
            ? Derive(call, 1, (ideals, options) => ideals[0].Eliminate(gone, options))
            : Defer(call, 1, (ring, sources, options) => EliminateWithParameters(ring.Field, sources[0], gone, options));
    }

    /// <summary>The result holds only for some values of the parameters, so its provisos become conditions of the field.</summary>
    private static List<Polynomial>? EliminateWithParameters(ScriptField field, GeneratorList source, List<string> gone, ComputeOptions options)
    {
        Ideal<AlgebraicFunction> part = field.System(source.Polynomials, source.Place).ToIdeal(options).Eliminate(gone, options);
        field.Assume(part.Premises(options));

        var roots = (AlgebraicFunctionField)part.Ring.Field;
        var functions = (RationalFunctionField)roots.RootRing.Field;
        IEnumerable<Polynomial> numerators = ExtensionRoute<AlgebraicFunction>.Flatten(part.Ring, part.Generators, roots)
            .Skip(roots.Relations.Length)
            .Select(flat => functions.ClearDenominators(flat, options).Numerator);
        return part.Proven ? [.. numerators] : null;
    }

    /// <summary>An operation on ideals over Q or GF(p).</summary>
    private static IdealValue Derive(BuiltInCall call, int operands, Func<List<Ideal>, ComputeOptions, Ideal> compute) =>
        Defer(call, operands, (ring, sources, options) =>
        {
            if (ring.Field.Parameters.Count > 0)
            {
                throw new InputException($"Singular's {call.Name.Quoted} is not supported in a ring with parameters");
            }

            Ideal result = compute(sources.ConvertAll(source => new Ideal(ring.Value, source.Polynomials)), options);
            return result.Proven ? [.. result.Generators] : null;
        });

    /// <summary>The ideal whose generators a function gives when they are needed. It gives null if they are not proven.</summary>
    private static IdealValue Defer(BuiltInCall call, int operands, Func<Ring, List<GeneratorList>, ComputeOptions, List<Polynomial>?> compute)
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

            // A fault of an operand has its own place.
            sources.ForEach(source => _ = source.Polynomials);
            List<Polynomial>? result;
            try
            {
                result = compute(ring, sources, new() { CancellationToken = call.State.Options.CancellationToken });
            }
            catch (InputException fault)
            {
                throw call.Place.Fault($"{fault.Cause}; choose another ideal with --ideal NAME");
            }

            return result is not null
                ? [.. result.Select(generator => generator.In(ring.Value)).DefaultIfEmpty(ring.Value.Zero)]
                : throw call.Place.Fault($"the result of {call.Name.Quoted} could not be proven");
        }
    }
}
