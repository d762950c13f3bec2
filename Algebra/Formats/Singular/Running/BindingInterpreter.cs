using static Radii.Algebra.SingularStatement;
using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>Runs the statements that declare, assign and remove names.</summary>
internal sealed class BindingInterpreter(ScriptState state, ExpressionInterpreter expressions, OpenCondition condition)
{
    private readonly ScriptScope scope = state.Scope;

    public void Run(RingDeclaration declaration)
    {
        condition.RequireDecided("this ring", declaration.Word.Place);
        scope.Ring = new(new RingInterpreter(state, expressions).Evaluate(declaration), state.Expansion);
        scope.Declare(declaration.Name.Text, "ring", scope.Ring);
    }

    /// <summary>Changes the ring; false if it is one that is not computed, such as that in which <c>solve</c> leaves its results.</summary>
    public bool Run(SetRing change)
    {
        SingularValue value = expressions.Evaluate(change.Ring);
        condition.RequireDecided("this ring", change.Word.Place);
        if (value is Printable result && !scope.InProcedure && state.Ideals.Made.Exists(ideal => ideal.Queried))
        {
            state.Warn?.Invoke(change.Word.Place.Describe($"the rest of the script works with {result.Source}, and is not read"));
            return false;
        }

        scope.Ring = value as Ring ?? throw change.Word.Place.Fault("setring needs a ring");
        return true;
    }

    public void Run(MinimalPolynomial definition)
    {
        Place place = definition.Word.Place;
        condition.RequireDecided("'minpoly'", place);
        scope.CurrentRing(place).Field.SetMinimalPolynomial(state.Scalars.Expand(expressions.Evaluate(definition.Value), place), place);
    }

    public void Run(Kill kill)
    {
        condition.RequireDecided("'kill'", kill.Word.Place);
        foreach (SingularSyntax.Application indexed in kill.Names)
        {
            expressions.Names(indexed).ForEach(name => scope.Kill(name, indexed.Name.Place));
        }

        kill.RequireComplete();
    }

    public void Run(Declaration declaration)
    {
        (Token type, Place place) = (declaration.Type, declaration.Place);
        List<string> names = [.. declaration.Names.SelectMany(expressions.Names)];
        declaration.RequireComplete();
        List<int> shape = declaration.Shape.ConvertAll(size => SmallInteger(expressions.Enclosed(size), place, least: 1));
        List<SingularValue>? values = declaration.Values is null ? null : expressions.Values(declaration.Values);
        if (values is not null && names.Count > 1 && values.Count != names.Count)
        {
            throw place.Fault($"{names.Count} names are given {values.Count} values");
        }

        for (int i = 0; i < names.Count; i++)
        {
            List<SingularValue> given = values is null ? (type.Text == "list" ? [] : [new Integer(0)]) : names.Count == 1 ? values : [values[i]];
            SingularValue value = shape is [int rows, int columns]
                ? state.Matrices.NewMatrix(rows, columns, given, place)
                : state.Conversions.Convert(type.Text, given, type.Place);
            if (value is not (Integer or Printable))
            {
                condition.RequireDecided($"'{names[i]}'", place);
            }

            scope.Declare(names[i], type.Text, condition.Outcome(value));
        }
    }

    public void Run(Assignment assignment)
    {
        Token name = assignment.Target.Name;
        Binding target = (expressions.Names(assignment.Target) is [var only] ? scope.Find(only) : null)
            ?? throw name.Place.Fault($"{name.Quoted} is not declared; put its type, such as poly or ideal, before it");
        SingularValue value = NewValue(assignment, target, name.Place);
        if (target.Type is not ("int" or "bigint" or "string"))
        {
            condition.RequireDecided(name.Quoted, name.Place);
        }

        bool mayHoldTheSystem = value is Printable && target.Value is Poly or IdealValue { Generators: { Sources: [_, ..] } or { Polynomials: not [{ IsZero: true }] } };
        if (mayHoldTheSystem && value is Printable unknown)
        {
            throw unknown.Refusal(name.Place);
        }

        if (target.Value is Poly { Expression: Expression.Expanded previous })
        {
            state.Expansion.Release(previous.Value, name.Place);
        }

        ScriptScope.Bind(target, condition.Outcome(value));
    }

    private static SingularValue Stepped(SingularValue value, Token sign) => value switch
    {
        Integer integer when sign.Text is "++" or "--" => new Integer(integer.Value + (sign.Text == "++" ? 1 : -1), integer.IsLong),
        Printable => value,
        _ => throw sign.Place.Fault($"{sign.Quoted} needs the name of an int"),
    };

    private SingularValue NewValue(Assignment assignment, Binding target, Place place)
    {
        List<SingularValue>? indices = assignment.Indices is null ? null : expressions.Values(assignment.Indices);
        List<SingularValue>? values = assignment.Values is null ? null : expressions.Values(assignment.Values);
        if (indices is not null)
        {
            SingularValue entry = values switch
            {
                null => Stepped(target.Value, assignment.Sign),
                [var only] => only,
                _ => throw place.Fault("only one entry at a time can be assigned by index"),
            };
            return state.Conversions.Replaced(target.Value, indices, entry, place);
        }

        if (values is null)
        {
            return Stepped(target.Value, assignment.Sign);
        }

        // A matrix that is given its entries keeps its shape.
        return target.Value is Matrix old && values is not [Matrix or Printable or IdealValue]
            ? state.Matrices.NewMatrix(old.Rows, old.Columns, values, place)
            : state.Conversions.Convert(target.Type, values, place);
    }
}
