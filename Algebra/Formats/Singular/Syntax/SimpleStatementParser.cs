using static Radii.Algebra.SingularStatement;
using static Radii.Algebra.SingularSyntax;

namespace Radii.Algebra;

/// <summary>Parses a statement that neither holds others nor sends control elsewhere, without its semicolon.</summary>
internal sealed class SimpleStatementParser(SingularExpressionParser cursor)
{
    public static bool IsType(string word) =>
        word is "int" or "bigint" or "number" or "poly" or "ideal" or "matrix" or "intvec" or "string" or "def" or "list" or "link";

    /// <param name="streamed">Whether the statement runs once, before the next is parsed. Its values are then parsed as they run.</param>
    public SingularStatement Parse(bool streamed)
    {
        try
        {
            return ByFirstWord(streamed);
        }
        catch (InputException fault)
        {
            return new Ignored { Fault = cursor.Abandon(fault) };
        }
    }

    private SingularStatement ByFirstWord(bool streamed)
    {
        Token first = cursor.Current, second = cursor.Peek(1);
        return (first.Kind == TokenKind.Name ? first.Text : null) switch
        {
            "ring" => new SingularRingParser(cursor).Declaration(),
            "setring" => new SetRing(cursor.Take(), cursor.Sum()),
            "minpoly" when second.Sign == '=' => ParseMinimalPolynomial(),
            "kill" => ParseKill(),
            "LIB" => OperandAfter(words: 1),
            "system" when cursor.Peek(2).Text is "\"--ticks-per-sec\"" or "\"--min-time\"" or "\"--cpus\"" =>
                SystemSetting(),
            "option" => Options(),
            "short" or "echo" or "printlevel" or "pagewidth" or "timer" or "rtimer" when second.Sign == '=' =>
                OperandAfter(words: 2),
            string word when IsType(word) && second.Kind == TokenKind.Name => ParseDeclaration(streamed),
            not null when AtAssignment() => ParseAssignment(streamed),
            _ when first.Sign is ';' or ')' => new Ignored(),
            _ => new Printing(first.Place, cursor.Values()),
        };
    }

    private Ignored OperandAfter(int words)
    {
        cursor.Position += words;
        return new(cursor.Sum());
    }

    private MinimalPolynomial ParseMinimalPolynomial()
    {
        Token word = cursor.Take();
        cursor.Expect("=");
        return new(word, cursor.Sum());
    }

    private Ignored SystemSetting()
    {
        cursor.Take();
        cursor.Expect("(");
        return new(new Bracketed(cursor.ArgumentList()));
    }

    /// <summary>Options change how Singular works and prints, not what an ideal is.</summary>
    private Ignored Options()
    {
        cursor.Take();
        cursor.Expect("(");
        while (cursor.Current is { Kind: TokenKind.Name or TokenKind.String } or { Sign: ',' })
        {
            cursor.Take();
        }

        return cursor.Accept(")") ? new() : throw cursor.Expected("the name of an option");
    }

    private Kill ParseKill()
    {
        var kill = new Kill(cursor.Take(), []);
        return kill with { Fault = AddNames(kill.Names) };
    }

    private Declaration ParseDeclaration(bool streamed)
    {
        Token type = cursor.Take();
        var names = new List<Application>();
        RadiiException? fault = AddNames(names);
        Place place = cursor.Current.Place;
        List<Arguments> shape = type.Text == "matrix" && cursor.Current.Sign == '[' ? [Size(), Size()] : [];
        return new(type, names, place, shape, cursor.Accept("=") ? Values(streamed) : null) { Fault = fault };
    }

    private IEnumerable<Item> Values(bool streamed) => streamed ? cursor.StreamedValues() : cursor.Values();

    private Arguments Size() => cursor.Accept("[") ? cursor.Enclosed("]") : cursor.Missing("[");

    /// <summary>Parses names separated by commas, and returns any fault that ends them.</summary>
    private RadiiException? AddNames(List<Application> names)
    {
        try
        {
            do
            {
                names.Add(cursor.IndexedName());
            }
            while (cursor.Accept(","));
            return null;
        }
        catch (InputException fault)
        {
            return cursor.Abandon(fault);
        }
    }

    /// <summary>Whether the name at hand, with any indices, stands before <c>=</c>, <c>++</c> or <c>--</c>.</summary>
    private bool AtAssignment()
    {
        int ahead = 1, depth = 0;
        while (cursor.Peek(ahead) is { Kind: not TokenKind.End } token && (depth > 0 || token.Sign is '(' or '['))
        {
            depth += token.Sign switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };
            ahead++;
        }

        Token sign = cursor.Peek(ahead);
        return sign.Sign == '=' || (sign.Text is "++" or "--" && cursor.Peek(ahead + 1).Sign is ';' or ')' or '}');
    }

    private Assignment ParseAssignment(bool streamed)
    {
        Application target = cursor.IndexedName();
        Arguments? indices = cursor.Accept("[") ? cursor.ArgumentList("]") : null;
        Token sign = cursor.Take();
        return new(target, indices, sign, sign.Sign == '=' ? Values(streamed) : null);
    }
}
