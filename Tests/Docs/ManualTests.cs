using System.Text.RegularExpressions;

namespace Radii.Tests;

/// <summary>Holds the README and the pages under docs/ to what the code does.</summary>
public sealed partial class ManualTests
{
    private static readonly string Root = Repository.Root;

    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Order(),
    ];

    /// <summary>Every <c>console</c> block, by its page and its first command.</summary>
    public static TheoryData<string, string> Transcripts
    {
        get
        {
            TheoryData<string, string> transcripts = [];
            foreach (string page in Pages.Cast<object[]>().Select(row => (string)row[0]))
            {
                Blocks(page, "console").ForEach(block => transcripts.Add(page, block.Split('\n')[0]));
            }

            return transcripts;
        }
    }

    /// <summary>In the output shown, a line of three dots stands for any lines, and an ellipsis for the rest of one.</summary>
    [Theory]
    [MemberData(nameof(Transcripts))]
    public void Commands_print_what_is_shown(string page, string first)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("radii-manual-");
        try
        {
            foreach (string step in ("\n" + Blocks(page, "console").Single(block => block.StartsWith(first + "\n", StringComparison.Ordinal)).TrimEnd()).Split("\n$ ").Skip(1))
            {
                string[] lines = step.Split('\n');
                string printed = RunPipeline(lines[0], scratch.FullName);
                string pattern = string.Concat(lines.Skip(1).Select(line => line.Trim() == "..." ? @"(.*\n)+?" : Regex.Escape(line).Replace("…", ".*", StringComparison.Ordinal) + @"\n"));
                Assert.True(Regex.IsMatch(printed, $@"\A{pattern}\z"), $"{page}: '{lines[0]}' prints\n{printed}");
            }
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Each <c>csharp</c> block is followed by a <c>text</c> block with what it prints.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Code_compiles_and_prints_what_is_shown(string page)
    {
        (string Language, string Body)[] blocks = [.. Fence().Matches(Read(page)).Select(block => (block.Groups["language"].Value, block.Groups["body"].Value))];
        int[] examples = [.. Enumerable.Range(0, blocks.Length).Where(i => blocks[i].Language == "csharp")];
        Assert.All(examples, i => Assert.Equal("text", blocks[i + 1].Language));
        Assert.Equal(examples.Select(i => blocks[i + 1].Body), CSharpSource.Run([.. examples.Select(i => blocks[i].Body)]));
    }

    /// <summary>The algorithm index names its files by links, so this checks them too.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_files_and_headings(string page)
    {
        foreach (string[] link in Link().Matches(Fence().Replace(Read(page), "")).Select(match => match.Groups["target"].Value.Split('#')))
        {
            string target = link[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, link[0]);
            Assert.True(Path.Exists(Path.Combine(Root, target)), $"{page} links to the missing {link[0]}");
            if (link is [_, string anchor])
            {
                Assert.Contains(anchor, Fence().Replace(Read(target), "").Split('\n').Where(line => line.StartsWith('#')).Select(Anchor));
            }
        }

        // The README lists the pages of docs/, and docs/NAME.md those of docs/NAME/.
        (string index, string listed) = page.Split('/') is [_, var folder, var name] ? ($"docs/{folder}.md", $"{folder}/{name}") : ("README.md", page);
        Assert.True(page == "README.md" || Read(index).Contains($"]({listed}", StringComparison.Ordinal), $"{index} does not list {page}");
    }

    [Fact]
    public void Every_command_and_option_is_documented()
    {
        string[] commands = [.. Tool.Run("", "--help").Output.Split("Commands:\n")[1].Split("\n\n")[0].Split('\n').Select(line => line.Trim().Split(' ')[0])];
        Assert.Contains("circumscribe", commands);
        Assert.All(commands, command =>
        {
            string manual = Read("docs/commands.md") + Read($"docs/commands/{command}.md");
            Assert.Contains($"\n# {command}\n", manual, StringComparison.Ordinal);
            Assert.All(OptionName().Matches(Tool.Run("", command, "--help").Output), option => Assert.Contains(option.Value, manual, StringComparison.Ordinal));
        });
    }

    /// <summary>Runs radii and echo, joined by pipes. What a command writes goes to the scratch folder.</summary>
    private static string RunPipeline(string line, string scratch)
    {
        string piped = "";
        foreach (string stage in line.Replace("dotnet run --project Cli --", "radii", StringComparison.Ordinal).Split(" | "))
        {
            string[] words = [.. Word().Matches(stage).Select(word => word.Value.Trim('\''))];
            if (words is ["echo", string text])
            {
                piped = text + "\n";
                continue;
            }

            Assert.Equal("radii", words[0]);
            Outcome outcome = Tool.Run(piped, [.. words.Zip(words.Skip(1), (before, word) =>
                before is "-o" or "--plot" or "--mesh" or "--work-dir" or "merge" ? Path.Combine(scratch, word)
                : word.StartsWith("examples/", StringComparison.Ordinal) ? Path.Combine(Root, word)
                : word)]);
            piped = (outcome.Output + outcome.Error).Replace(scratch + Path.DirectorySeparatorChar, "", StringComparison.Ordinal).ReplaceLineEndings("\n");
        }

        return piped;
    }

    private static string Anchor(string heading) => string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));

    private static List<string> Blocks(string page, string language) =>
        [.. Fence().Matches(Read(page)).Where(block => block.Groups["language"].Value == language).Select(block => block.Groups["body"].Value)];

    private static string Read(string path) => File.ReadAllText(Path.Combine(Root, path)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"^```(?<language>\w*)\n(?<body>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\((?!https?:)(?<target>[^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Word();

    [GeneratedRegex("--[a-z][a-z-]+")]
    private static partial Regex OptionName();
}
