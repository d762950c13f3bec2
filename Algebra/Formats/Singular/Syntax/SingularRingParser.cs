using static Radii.Algebra.SingularStatement;

namespace Radii.Algebra;

/// <summary>Parses the declaration of a ring: the field, the variables and the order.</summary>
internal sealed class SingularRingParser(SingularExpressionParser cursor)
{
    private readonly RingDefinition ring = new();

    public RingDeclaration Declaration()
    {
        Token word = cursor.Take(), name = cursor.Current;
        try
        {
            cursor.Name();
            if (!cursor.Accept("="))
            {
                return new(word, name, null);
            }

            Definition();
            return new(word, name, ring);
        }
        catch (InputException fault)
        {
            return new(word, name, ring) { Fault = cursor.Abandon(fault) };
        }
    }

    private static OrderKind KindOf(Token name) => name.Text switch
    {
        "lp" => OrderKind.Lex,
        "Dp" or "Wp" => OrderKind.DegLex,
        "dp" or "wp" => OrderKind.GrevLex,
        "ls" or "ds" or "Ds" or "ws" or "Ws" or "rs" =>
            throw name.Place.Fault($"the local order {name.Quoted} is not supported"),
        _ => throw name.Place.Fault($"the order {name.Quoted} is not supported; use lp, dp, Dp, wp or Wp"),
    };

    private void Definition()
    {
        Field();
        if (cursor.Accept("["))
        {
            List(Variable, "]");
            return;
        }

        cursor.Expect(",");
        OneOrList(Variable);
        cursor.Expect(",");
        ring.OrderPlace = cursor.Current.Place;
        OneOrList(OrderPart);
    }

    private void Field()
    {
        bool bracketed = cursor.Accept("(");
        Token first = cursor.Current;
        ring.FieldPlace = first.Place;
        if (first.Text is "real" or "complex" or "integer" or "Float" || (first.Text == "ZZ" && cursor.Peek(1).Sign != '/'))
        {
            throw first.Place.Fault($"Singular's coefficients {first.Quoted} are not supported; use 0 or a prime");
        }

        if (first.Text is "QQ" or "ZZ")
        {
            cursor.Take();
        }

        if (first.Text != "QQ")
        {
            cursor.Accept("/");
            ring.Characteristic = cursor.Sum();
        }

        while (bracketed && cursor.Accept(","))
        {
            ring.Parameters.Add(cursor.IndexedName());
        }

        if (bracketed)
        {
            cursor.Expect(")");
        }
    }

    private void Variable() => ring.Variables.Add(cursor.IndexedName());

    private void OrderPart()
    {
        Token name = cursor.Current.Kind == TokenKind.Name ? cursor.Take() : throw cursor.Expected("an order such as dp");

        // These order the components of a module.
        if (name.Text is "c" or "C")
        {
            return;
        }

        OrderKind? kind = name.Text == "L" && cursor.Current.Sign == '(' ? null : KindOf(name);
        ring.Order.Add(new(name, kind, cursor.Accept("(") ? cursor.ArgumentList() : null));
    }

    private void OneOrList(Action item)
    {
        if (cursor.Accept("("))
        {
            List(item, ")");
        }
        else
        {
            item();
        }
    }

    private void List(Action item, string close)
    {
        do
        {
            item();
        }
        while (cursor.Accept(","));
        cursor.Expect(close);
    }
}
