using System.Text.Json;

namespace Radii.Benchmarks;

/// <summary>
/// A folder of published systems, which are not part of this repository. Its expected.json maps each group to its systems
/// and their answers, and each system is a file of that name, with any extension, in any subfolder.
/// </summary>
internal sealed class Corpus(DirectoryInfo folder)
{
    /// <summary>The systems of a group, with their files and their answers.</summary>
    public IEnumerable<(string Name, string Path, JsonElement Expected)> Group(string group)
    {
        JsonElement expected = JsonElement.Parse(File.ReadAllText(Path.Combine(folder.FullName, "expected.json")));
        return expected.GetProperty(group).EnumerateObject().Select(system => (system.Name, PathOf(system.Name), system.Value));
    }

    /// <summary>The files of a subfolder.</summary>
    public IEnumerable<string> Files(string subfolder) => Directory.GetFiles(Path.Combine(folder.FullName, subfolder)).Order(StringComparer.Ordinal);

    private string PathOf(string name) =>
        folder.EnumerateFiles($"{name}.*", SearchOption.AllDirectories).First(file => Path.GetFileNameWithoutExtension(file.Name) == name).FullName;
}
