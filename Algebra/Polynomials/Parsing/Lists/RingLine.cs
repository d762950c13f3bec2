using System.Globalization;
using System.Text.RegularExpressions;

namespace Radii.Algebra;

/// <summary>Reads a text that starts with a ring as it is printed, <c>ring: GF(7)[x, y] (lex)</c>, so that a printed basis can be read again.</summary>
internal static partial class RingLine
{
    private const string BlockPattern = @"(?<block>(lex|deglex|grevlex)(\([1-9][0-9]{0,8}\)|\(weights([ ][1-9][0-9]{0,8})+\))?)";

    public static bool Starts(string text) => text.AsSpan().TrimStart().StartsWith("ring:");

    public static EquationSystem Read(string text, ReadOptions options)
    {
        Match line = Ring().Match(text);
        Place place = new(text.AsSpan(0, text.IndexOf("ring:", StringComparison.Ordinal)).Count('\n') + 1, 1);
        if (!line.Success)
        {
            throw place.Fault("expected a ring such as Q[x, y] (grevlex) or GF(7)[x, y] (lex)");
        }

        int characteristic = line.Groups["prime"].Success ? InputRing.Characteristic(long.Parse(line.Groups["prime"].ValueSpan, CultureInfo.InvariantCulture), place) : 0;
        List<string> variables = [.. line.Groups["name"].Captures.Select(name => name.Value)];
        var ring = new PolynomialRing(variables, characteristic, OrderOf(line, place));
        string rest = new string('\n', place.Line - 1) + text[line.Length..];
        return EquationListReader.Read(rest, Dialect.Text, options with { Variables = variables, Characteristic = characteristic, Imaginary = null })
            .WithOrder(ring.Order);
    }

    /// <summary>Reads an order as it is printed, such as <c>lex(1), grevlex</c>.</summary>
    public static MonomialOrder ReadOrder(string text) =>
        OrderOf(Order().Match(text), default) ?? throw new InputException($"{Token.Quote(text)} is no order such as lex or grevlex");

    private static MonomialOrder? OrderOf(Match match, Place place)
    {
        OrderBlock[] blocks = [.. match.Groups["block"].Captures.Select(block => Block(block.Value))];
        if (blocks.SkipLast(1).Any(block => block.Size == 0) || blocks.Any(block => block is { Kind: OrderKind.Lex, Weights.IsDefault: false }))
        {
            throw place.Fault("each block of the order but the last needs a size, and lex takes no weights");
        }

        return blocks.Length == 0 ? null : MonomialOrder.Block(blocks);
    }

    private static OrderBlock Block(string text)
    {
        string[] words = text.Split(['(', ' ', ')'], StringSplitOptions.RemoveEmptyEntries);
        OrderKind kind = Enum.Parse<OrderKind>(words[0], ignoreCase: true);
        return words switch
        {
            [_, "weights", .. var weights] => new(kind, weights.Length, [.. weights.Select(weight => int.Parse(weight, CultureInfo.InvariantCulture))]),
            [_, var size] => new(kind, int.Parse(size, CultureInfo.InvariantCulture)),
            _ => new(kind),
        };
    }

    [GeneratedRegex($$"""
        \A\s* ring:[ ]* (Q|GF\((?<prime>[0-9]{1,18})\))
        \[ ((?<name>(?>[^\s,()\[\]]+|\([-0-9,]+\)|\[[-0-9,]+\])+) (,[ ]*|(?=\])))* \] [ ]*
        (\( ({{BlockPattern}} (,[ ]*|(?=\))))+ \))? [ ]* (?=[\r\n]|\z)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Ring();

    [GeneratedRegex($@"\A{BlockPattern}(,[ ]*{BlockPattern})*\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Order();
}
