using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <content>Ring declarations: the field, the variables and the order.</content>
internal sealed partial class SingularScript
{
    private Ring RingDefinition()
    {
        if (!Accept("="))
        {
            return new(new(["x", "y", "z"], 32003), expansion);
        }

        int characteristic = Field();
        if (Accept("["))
        {
            List<string> names = Variables("]");
            return new(new(names, characteristic), expansion);
        }

        Expect(",");
        List<string> variables = Variables(Accept("(") ? ")" : null);
        Expect(",");
        return new(new(variables, characteristic, Order(variables.Count)), expansion);
    }

    private int Field()
    {
        bool bracketed = Accept("(");
        Token first = Current;
        int characteristic = 0;
        if (first.Text is "real" or "complex" or "integer" or "Float" || (first.Text == "ZZ" && Peek(1).Sign != '/'))
        {
            throw first.Place.Fault($"Singular's coefficients {first.Quoted} are not supported; use 0 or a prime");
        }

        if (first.Text is "QQ" or "ZZ")
        {
            Take();
        }

        if (first.Text != "QQ")
        {
            Accept("/");
            characteristic = Sum() is Integer value ? SystemReader.Characteristic(value.Value, first.Place) : throw first.Place.Fault("the characteristic must be an integer");
        }

        if (bracketed && !Accept(")"))
        {
            throw Current.Sign == ',' ? Peek(1).Place.Fault($"parameters of the field, such as {Peek(1).Quoted}, are not supported; make them variables") : Expected("')'");
        }

        return characteristic;
    }

    /// <summary>The variables up to a closing bracket; with none, those of a single name.</summary>
    private List<string> Variables(string? close)
    {
        var variables = new List<string>();
        var seen = new HashSet<string>();
        do
        {
            Token name = Name();
            foreach (string variable in Indexed(name))
            {
                variables.Add(seen.Add(variable) ? variable : throw name.Place.Fault($"the variable '{variable}' is listed twice"));
            }

            InputLimits.RequireVariables(variables.Count, name.Place);
        }
        while (close is not null && Accept(","));

        if (close is not null)
        {
            Expect(close);
        }

        return variables;
    }

    /// <summary>The names that a name and the indices after it stand for: <c>x(1..2)(3)</c> gives x(1)(3) and x(2)(3).</summary>
    private List<string> Indexed(Token stem)
    {
        List<string> names = [stem.Text];
        while (Accept("("))
        {
            indexedStems.Add(stem.Text);

            // A range makes several names, but a list makes one, as in a(1,2).
            List<string> indices = Items(Enclosed(null)).ConvertAll(Spelling);
            while (indices.Count == 1 && indices[0].Length <= InputLimits.NameLength && Accept(","))
            {
                indices[0] += "," + Spelling(Enclosed(null));
            }

            Expect(")");
            InputLimits.RequireVariables((long)names.Count * indices.Count, stem.Place);
            names = names is [var name] && indices is [var index] ? [$"{name}({index})"] : [.. names.SelectMany(name => indices.Select(index => $"{name}({index})"))];
            InputLimits.RequireName(names[0], stem.Place);
        }

        return names;

        string Spelling(SingularValue index) => ((Rational)SmallInteger(index, stem.Place, int.MinValue)).ToString();
    }

    /// <summary>As in Singular, the last block takes the variables that remain, and an earlier one without a size takes one.</summary>
    private MonomialOrder Order(int variables)
    {
        Place place = Current.Place;
        bool bracketed = Accept("(");
        var blocks = new List<OrderBlock>();
        long covered = 0;
        do
        {
            Token name = Current.Kind == TokenKind.Name ? Take() : throw Expected("an order such as dp");
            if (name.Text is "c" or "C")
            {
                continue;
            }

            // L(n) only makes room for exponents up to n.
            if (name.Text == "L" && Accept("("))
            {
                Arguments();
                continue;
            }

            OrderKind kind = name.Text switch
            {
                "lp" => OrderKind.Lex,
                "Dp" or "Wp" => OrderKind.DegLex,
                "dp" or "wp" => OrderKind.GrevLex,
                "ls" or "ds" or "Ds" or "ws" or "Ws" or "rs" => throw name.Place.Fault($"the local order {name.Quoted} is not supported"),
                _ => throw name.Place.Fault($"the order {name.Quoted} is not supported; use lp, dp, Dp, wp or Wp"),
            };
            bool weighted = name.Text is "wp" or "Wp";
            List<int>? numbers = Accept("(") ? Arguments().ConvertAll(value => SmallInteger(value, name.Place, least: 1)) : null;
            blocks.Add((weighted, numbers) switch
            {
                (true, [_, ..]) => new(kind, numbers.Count, [.. numbers]),
                (false, null or [_]) => new(kind, numbers?[0] ?? 1),
                _ => throw name.Place.Fault(weighted ? $"{name.Quoted} needs a weight for each of its variables" : $"{name.Quoted} takes one size"),
            });
            covered += blocks[^1].Size;
        }
        while (bracketed && Accept(","));

        if (bracketed)
        {
            Expect(")");
        }

        return blocks.Count == 0 || covered > variables || (covered < variables && !blocks[^1].Weights.IsDefault)
            ? throw place.Fault($"the order covers {covered} variables, but the ring has {variables}")
            : MonomialOrder.Block(blocks.ToArray());
    }
}
