namespace Radii.Algebra;

/// <summary>Writes scripts for Singular and Macaulay2 that define the ring <c>R</c> and the ideal <c>I</c>.</summary>
internal static class ScriptWriter
{
    /// <summary>The largest exponent for which every ring of Singular has room, unless its order asks for more.</summary>
    private const int SingularExponent = short.MaxValue;

    public static string Singular(PolynomialSystem system, string[] names, string[]? labels, FieldOfScript? field = null)
    {
        PolynomialRing ring = field?.Unknowns ?? system.Ring;
        string[] variables = names[..ring.Variables.Length], symbols = names[ring.Variables.Length..];
        string coefficients = symbols.Length == 0 ? $"{ring.Characteristic}" : $"({ring.Characteristic}, {string.Join(", ", symbols)})";
        IEnumerable<string> order = Blocks(ring).Select(block => block switch
        {
            { Weights.IsDefaultOrEmpty: false } => $"{(block.Kind == OrderKind.GrevLex ? "wp" : "Wp")}({string.Join(',', block.Weights)})",
            _ => block.Kind switch { OrderKind.Lex => "lp", OrderKind.DegLex => "Dp", _ => "dp" } + (ring.Order.Blocks.Length > 1 ? $"({block.Size})" : ""),
        });
        if (system.Polynomials.Any(polynomial => polynomial.Degree > SingularExponent))
        {
            order = order.Append($"L({int.MaxValue})");
        }

        return $"{Remarks("//", system.Ring, names, field)}ring R = {coefficients}, ({string.Join(", ", variables)}), ({string.Join(", ", order)});\n"
            + (field?.MinimalPolynomial is { } relation ? $"minpoly = {relation.ToString(names)};\n" : "")
            + Definitions(system, names, labels, "poly ")
            + $"ideal I ={Generators(system, names, labels)};\ndegree(std(I));\nquit;\n";
    }

    public static string Macaulay2(PolynomialSystem system, string[] names, string[]? labels, FieldOfScript? field = null)
    {
        PolynomialRing ring = field?.Unknowns ?? system.Ring;
        string[] variables = names[..ring.Variables.Length], symbols = names[ring.Variables.Length..];
        if (system.Polynomials.Any(polynomial => HasHugeWeight(polynomial, ring)))
        {
            throw new InputException("Macaulay2 cannot hold a term whose weighted degree is 2^31 or more, and this system has one");
        }

        IEnumerable<string> order = Blocks(ring).Select(block => block.Kind switch
        {
            OrderKind.Lex => $"Lex => {block.Size}",
            OrderKind.GrevLex => $"GRevLex => {Weights(block)}",
            _ => $"Weights => {Weights(block)}, Lex => {block.Size}",
        });
        string prime = ring.Characteristic == 0 ? "QQ" : $"ZZ/{ring.Characteristic}";
        string extension = symbols.Length == 0 ? ""
            : field?.MinimalPolynomial is { } relation ? $"kk = toField({prime}[{symbols[0]}]/({relation.ToString(names)}));\n"
            : $"kk = frac({prime}[{string.Join(", ", symbols)}]);\n";
        string option = ring.Order.Equals(MonomialOrder.GrevLex) ? "" : $", MonomialOrder => {{{string.Join(", ", order)}}}";
        return $"{Remarks("--", system.Ring, names, field)}{extension}R = {(symbols.Length == 0 ? prime : "kk")}[{string.Join(", ", variables)}{option}];\n"
            + Definitions(system, names, labels, "")
            + $"I = ideal matrix(R, {{{{{Generators(system, names, labels)}}}}});\n"
            + "print(\"dimension = \" | toString dim I);\nprint(\"degree = \" | toString degree I);\nexit 0\n";

        static string Weights(OrderBlock block) => $"{{{string.Join(", ", block.Weights.IsDefaultOrEmpty ? Enumerable.Repeat(1, block.Size) : block.Weights)}}}";
    }

    /// <summary>The blocks of the order that hold a variable, each with its size.</summary>
    public static IEnumerable<OrderBlock> Blocks(PolynomialRing ring) => ring.Order.Blocks
        .Select(block => block.Size > 0 ? block : block with { Size = ring.Variables.Length - ring.Order.Blocks.Sum(other => other.Size) })
        .Where(block => block.Size > 0);

    /// <summary>Whether the weighted degree of some term, in some block of the order, is beyond 32 bits.</summary>
    private static bool HasHugeWeight(Polynomial polynomial, PolynomialRing ring)
    {
        int first = 0;
        foreach (OrderBlock block in Blocks(ring))
        {
            for (int term = 0; term < polynomial.TermCount && !block.Weights.IsDefaultOrEmpty; term++)
            {
                int[] exponents = polynomial.Exponents(term).Slice(first, block.Size).ToArray();
                if (exponents.Zip(block.Weights, (exponent, weight) => (long)exponent * weight).Sum() > int.MaxValue)
                {
                    return true;
                }
            }

            first += block.Size;
        }

        return false;
    }

    private static string Remarks(string mark, PolynomialRing ring, string[] names, FieldOfScript? field)
    {
        // Both programs take the degree from the leading terms, which give Radii's only if the order compares total degrees first.
        bool isGraded = Blocks(field?.Unknowns ?? ring).ToList() is [{ Kind: not OrderKind.Lex, Weights.IsDefaultOrEmpty: true }];
        return NameKey.Comments(mark, NameKey.Renamed(ring, names))
            + string.Concat((field?.Notes ?? []).Select(note => $"{mark} {note.ReplaceLineEndings(" ")}\n"))
            + (isGraded ? "" : $"{mark} If the dimension is positive, the degree under this order can differ from that under grevlex.\n");
    }

    private static string Definitions(PolynomialSystem system, string[] names, string[]? labels, string type) =>
        string.Concat((labels ?? []).Zip(system.Polynomials, (label, polynomial) => $"{type}{label} = {polynomial.ToString(names)};\n"));

    private static string Generators(PolynomialSystem system, string[] names, string[]? labels) =>
        system.Polynomials.IsEmpty ? " 0" : labels is not null ? " " + string.Join(", ", labels) : "\n  " + string.Join(",\n  ", system.Polynomials.Select(p => p.ToString(names)));
}
