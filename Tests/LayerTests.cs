using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Radii.Tests;

/// <summary>
/// The folders of a project depend on each other in one direction only. Namespaces are flat, so the build cannot see
/// that; here the compiler is asked in which folder each name that a file uses is declared.
/// </summary>
public sealed class LayerTests
{
    [Theory]
    [InlineData("Algebra", "Radii.Algebra")]
    [InlineData("Solvers", "Radii.Solvers")]
    [InlineData("Geometry", "Radii.Geometry")]
    [InlineData("Cli", "radii")]
    public void No_folder_depends_on_itself_through_others(string project, string assembly)
    {
        string root = Path.Combine(Repository.Root, project);
        IEnumerable<(string, string)> sources = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path))
            .Where(path => FolderOf(path) is not ("bin" or "obj"))
            .Select(path => (path, File.ReadAllText(Path.Combine(root, path))));
        Dictionary<(string From, string To), string> uses = Uses(assembly, sources);
        Assert.NotEmpty(uses);
        Assert.Equal("", string.Join('\n', InCycles(uses)));
    }

    [Fact]
    public void A_cycle_is_found_even_where_no_type_is_named()
    {
        (string, string)[] sources =
        [
            ("Low/A.cs", "static class A { public static int F() => 1.Twice(); }"),
            ("High/B.cs", "static class B { public static int Twice(this int x) => x + A.F(); }"),
            ("Top/C.cs", "static class C { public static int G() => A.F(); }"),
        ];
        Assert.Equal(["High -> Low: A in B.cs", "Low -> High: Twice in A.cs"], InCycles(Uses("Sample", sources)).Order());
    }

    private static string FolderOf(string path) => path.Split('/', '\\') is [var folder, _, ..] ? folder : ".";

    /// <summary>For each folder that uses another, one example.</summary>
    private static Dictionary<(string From, string To), string> Uses(string assembly, IEnumerable<(string Path, string Text)> sources)
    {
        SyntaxTree[] trees = [.. sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Path))];
        CSharpCompilation compilation = CSharpSource.Compile(assembly, trees);

        Dictionary<(string From, string To), string> uses = [];
        foreach (SyntaxTree tree in trees)
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            string from = FolderOf(tree.FilePath);
            foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                // A partial type belongs to each folder that has a part of it.
                ISymbol? symbol = model.GetSymbolInfo(name).Symbol;
                string[] homes = symbol is null or INamespaceSymbol or { ContainingType.IsTupleType: true }
                    ? []
                    : [.. symbol.Locations.Where(place => place.IsInSource).Select(place => FolderOf(place.SourceTree!.FilePath))];
                if (homes.Length > 0 && !homes.Contains(from))
                {
                    uses.TryAdd((from, homes[0]), $"{name.Identifier.Text} in {Path.GetFileName(tree.FilePath)}");
                }
            }
        }

        return uses;
    }

    /// <summary>The uses that are left when those into a folder that uses none, or out of one that none uses, are taken away again and again.</summary>
    private static IEnumerable<string> InCycles(Dictionary<(string From, string To), string> uses)
    {
        List<(string From, string To)> left = [.. uses.Keys];
        while (left.Except(left.Where(use => left.Exists(next => next.From == use.To) && left.Exists(before => before.To == use.From))).ToList() is [_, ..] ends)
        {
            left.RemoveAll(ends.Contains);
        }

        return left.Select(use => $"{use.From} -> {use.To}: {uses[use]}");
    }
}
