using static Radii.Algebra.SingularStatement;
using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>Makes the ring that a declaration describes.</summary>
internal sealed class RingInterpreter(ScriptState state, ExpressionInterpreter expressions)
{
    private const int DefaultCharacteristic = 32003;

    public ScriptField Evaluate(RingDeclaration declaration)
    {
        if (declaration.Definition is not { } ring)
        {
            return new(new(["x", "y", "z"], DefaultCharacteristic), [], 0, state.Expansion);
        }

        int characteristic = Characteristic(ring);
        if (ring.Parameters is [{ Name: var first }, ..] && !state.Options.AllowsSymbols)
        {
            throw first.Place.Fault($"parameters of the field, such as {first.Quoted}, are not supported here; SystemReader.ParseEquations takes them");
        }

        HashSet<string> seen = [];
        List<string> parameters = Names(ring.Parameters, seen), variables = Names(ring.Variables, seen);
        List<OrderBlock> blocks = Blocks(ring);
        declaration.RequireComplete();
        MonomialOrder? order = ring.OrderPlace is { } place ? Order(blocks, variables.Count, place) : null;
        return new(new(variables, characteristic, order), parameters, state.Reciprocals, state.Expansion);
    }

    /// <summary>As in Singular, the last block takes the variables that remain, unless it has weights.</summary>
    private static MonomialOrder Order(List<OrderBlock> blocks, int variables, Place place)
    {
        long covered = blocks.Sum(block => (long)block.Size);
        if (blocks.Count == 0 || covered > variables || (covered < variables && !blocks[^1].Weights.IsDefault))
        {
            throw place.Fault($"the order covers {covered} variables, but the ring has {variables}");
        }

        return MonomialOrder.Block(blocks.ToArray());
    }

    /// <summary>A block without a size has one variable.</summary>
    private static OrderBlock Block(Token name, OrderKind kind, List<int>? numbers) => (name.Text is "wp" or "Wp", numbers) switch
    {
        (true, [_, ..]) => new(kind, numbers.Count, [.. numbers]),
        (true, _) => throw name.Place.Fault($"{name.Quoted} needs a weight for each of its variables"),
        (false, null) => new(kind, 1),
        (false, [int size]) => new(kind, size),
        _ => throw name.Place.Fault($"{name.Quoted} takes one size"),
    };

    private int Characteristic(RingDefinition ring)
    {
        if (ring.Characteristic is null)
        {
            return 0;
        }

        return expressions.Evaluate(ring.Characteristic) is Integer integer
            ? InputRing.Characteristic(integer.Value, ring.FieldPlace)
            : throw ring.FieldPlace.Fault("the characteristic must be an integer");
    }

    private List<string> Names(List<SingularSyntax.Application> listed, HashSet<string> seen)
    {
        var variables = new List<string>();
        foreach (SingularSyntax.Application indexed in listed)
        {
            Place place = indexed.Name.Place;
            foreach (string variable in expressions.Names(indexed))
            {
                variables.Add(seen.Add(variable) ? variable : throw place.Fault($"the variable '{variable}' is listed twice"));
            }

            InputLimits.RequireVariables(variables.Count, place);
        }

        return variables;
    }

    private List<OrderBlock> Blocks(RingDefinition ring)
    {
        var blocks = new List<OrderBlock>();
        foreach (OrderPart part in ring.Order)
        {
            List<SingularValue>? values = part.Numbers is null ? null : expressions.Values(part.Numbers);
            if (part.Kind is { } kind)
            {
                blocks.Add(Block(part.Name, kind, values?.ConvertAll(value => SmallInteger(value, part.Name.Place, least: 1))));
            }
        }

        return blocks;
    }
}
