using System.Text;

namespace Radii.Algebra;

/// <summary>Writes scripts for Singular and Macaulay2 that define the ring <c>R</c> and the ideal <c>I</c>.</summary>
internal static class ScriptWriter
{
    public static string Singular(PolynomialSystem system, string[] names, string[]? labels)
    {
        PolynomialRing ring = system.Ring;
        IEnumerable<string> order = Blocks(ring).Select(block => block switch
        {
            { Weights.IsDefaultOrEmpty: false } => $"{(block.Kind == OrderKind.GrevLex ? "wp" : "Wp")}({string.Join(',', block.Weights)})",
            _ => block.Kind switch { OrderKind.Lex => "lp", OrderKind.DegLex => "Dp", _ => "dp" } + (ring.Order.Blocks.Length > 1 ? $"({block.Size})" : ""),
        });
        return $"{Renamings("//", ring, names)}ring R = {ring.Characteristic}, ({string.Join(", ", names)}), ({string.Join(", ", order)});\n"
            + Definitions(system, names, labels, "poly ")
            + $"ideal I ={Generators(system, names, labels)};\ndegree(std(I));\nquit;\n";
    }

    public static string Macaulay2(PolynomialSystem system, string[] names, string[]? labels)
    {
        PolynomialRing ring = system.Ring;
        IEnumerable<string> order = Blocks(ring).Select(block => block.Kind switch
        {
            OrderKind.Lex => $"Lex => {block.Size}",
            OrderKind.GrevLex => $"GRevLex => {Weights(block)}",
            _ => $"Weights => {Weights(block)}, Lex => {block.Size}",
        });
        string field = ring.Characteristic == 0 ? "QQ" : $"ZZ/{ring.Characteristic}";
        string option = ring.Order.Equals(MonomialOrder.GrevLex) ? "" : $", MonomialOrder => {{{string.Join(", ", order)}}}";
        return $"{Renamings("--", ring, names)}R = {field}[{string.Join(", ", names)}{option}];\n"
            + Definitions(system, names, labels, "")
            + $"I = ideal matrix(R, {{{{{Generators(system, names, labels)}}}}});\n"
            + "print(\"dimension = \" | toString dim I);\nprint(\"degree = \" | toString degree I);\nexit 0\n";

        static string Weights(OrderBlock block) => $"{{{string.Join(", ", block.Weights.IsDefaultOrEmpty ? Enumerable.Repeat(1, block.Size) : block.Weights)}}}";
    }

    /// <summary>The blocks of the order that hold a variable, each with its size.</summary>
    private static IEnumerable<OrderBlock> Blocks(PolynomialRing ring) => ring.Order.Blocks
        .Select(block => block.Size > 0 ? block : block with { Size = ring.Variables.Length - ring.Order.Blocks.Sum(other => other.Size) })
        .Where(block => block.Size > 0);

    private static string Renamings(string comment, PolynomialRing ring, string[] names)
    {
        var text = new StringBuilder();
        foreach ((string name, string original) in names.Zip(ring.Variables).Where(pair => pair.First != pair.Second))
        {
            text.Append(comment).Append(' ').Append(name).Append(" stands for the variable '").Append(original.ReplaceLineEndings(" ")).Append("'\n");
        }

        return text.ToString();
    }

    private static string Definitions(PolynomialSystem system, string[] names, string[]? labels, string type) =>
        string.Concat((labels ?? []).Zip(system.Polynomials, (label, polynomial) => $"{type}{label} = {polynomial.ToString(names)};\n"));

    private static string Generators(PolynomialSystem system, string[] names, string[]? labels) =>
        system.Polynomials.IsEmpty ? " 0" : labels is not null ? " " + string.Join(", ", labels) : "\n  " + string.Join(",\n  ", system.Polynomials.Select(p => p.ToString(names)));
}
