using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>
/// <c>imap(R, name)</c> and <c>fglm(R, name)</c>, which bring something from another ring by the names of its
/// variables.
/// </summary>
internal static class RingImport
{
    public static SingularValue Run(ScriptState state, Token function, Token from, Token name)
    {
        Place place = function.Place;
        Ring current = state.Scope.CurrentRing(place);
        PolynomialRing target = current.Value;
        Ring source = state.Scope.Find(from.Text)?.Value as Ring ?? throw from.Place.Fault($"{from.Quoted} is not a ring");
        bool sameField = source.Value.Characteristic == target.Characteristic;
        bool keepsRoot = source.Field.Root is null || source.Field.Root.ToString() == current.Field.Root?.ToString();
        if (!keepsRoot || source.Field.HasReciprocals || !(sameField || source.Value.Characteristic == 0))
        {
            throw Unsupported();
        }

        // A basis over one field need not generate the same ideal over another.
        sameField &= source.Field.Parameters.TrueForAll(current.Field.Parameters.Contains);
        sameField &= source.Field.Parameters.Count == 0 || source.Field.Root is not null || current.Field.Root is null;

        switch (state.Scope.FindIn(source, name.Text)?.Value)
        {
            case Poly poly:
                return Known(Moved(source.Evaluator.Evaluate(poly.Expression)), place);

            // Modulo a prime, a basis over Q may generate more than the polynomials that it came from.
            case IdealValue { IsOpaque: true } when !sameField:
                throw place.Fault($"moving {IdealValue.OpaqueElements.Source} to another field is not supported");
            case IdealValue ideal:
                ideal.Generators.Superseded = true;
                List<Polynomial> generators = ideal.Generators.Polynomials.ConvertAll(Moved);
                current.Field.Assume(ideal.IsOpaque ? source.Field.Provisos : []);
                var moved = new GeneratorList(current, () => generators, place) { Queried = function.Text == "fglm" };
                state.Ideals.Made.Add(moved);
                return new IdealValue(moved, ideal.IsOpaque);
            default:
                throw name.Place.Fault($"{from.Quoted} has no polynomial or ideal {name.Quoted}");
        }

        Polynomial Moved(Polynomial polynomial)
        {
            state.Expansion.Reserve(polynomial.TermCount, target, place);
            bool hasVariables = source.Value.Variables.Index().All(variable => target.IndexOf(variable.Item) >= 0 || polynomial.DegreeIn(variable.Index) <= 0);
            return hasVariables ? polynomial.In(target) : throw Unsupported();
        }

        InputException Unsupported() => place.Fault(
            $"Singular's {function.Quoted} is supported only into a ring with all the variables, over the same field or from Q");
    }
}
