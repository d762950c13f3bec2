using System.Text.RegularExpressions;
using System.Xml.Linq;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class PictureTests : IDisposable
{
    private const string Points = "0 0 0\n3 1 0\n1 4 1\n-1 2 5\n9 9 9\n2 2 2\n";
    private const string Awkward = "<img src=x onerror='document.title=1'> & @scene@ \u0001.xyz";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData(Points)]
    [InlineData("0 0\n4 0\n1 3\n")]
    [InlineData("1 2 3\n")]
    [InlineData("1 2 3\n2 3 4\n")]
    public void The_still_is_well_formed_and_marks_the_contacts(string text)
    {
        PointCloud cloud = PointReader.Parse(text);
        EnclosingCylinder result = cloud.Enclose();
        var picture = new CylinderPicture(cloud, result.Cylinder, Awkward);
        XElement svg = XElement.Parse(picture.ToSvg());
        Assert.Equal(Awkward.Replace('\u0001', ' '), svg.Elements().First().Value);
        Assert.Equal(result.Contacts.Length, svg.Descendants().First(e => (string?)e.Attribute("stroke") == "#f0592b").Attribute("d")!.Value.Count('M'));
        Assert.DoesNotMatch("NaN|Infinity", picture.ToSvg() + picture.ToHtml() + picture.ToStl());
    }

    [Fact]
    public void The_mesh_is_closed_faces_outward_and_holds_the_cylinder()
    {
        string path = Path.Combine(folder.FullName, "c.stl");
        Assert.Equal(0, Tool.Run(Points, "enclose", "-", "--mesh", path).ExitCode);
        PointCloud mesh = PointReader.Parse(File.ReadAllText(path));
        Vec3[][] triangles = [.. Enumerable.Range(0, mesh.Count).Select(i => Vec3.From(mesh.Rounded(i))).Chunk(3)];
        HashSet<(Vec3, Vec3)> edges = [.. triangles.SelectMany(t => new[] { (t[0], t[1]), (t[1], t[2]), (t[2], t[0]) })];
        Assert.Equal(mesh.Count, edges.Count);
        Assert.All(edges, edge => Assert.Contains((edge.Item2, edge.Item1), edges));
        double volume = triangles.Sum(t => t[0].Dot(t[1].Cross(t[2])) / 6);
        Assert.InRange(volume / PointReader.Parse(Points).Enclose().Volume.ToDouble(), 1, 1.0001);
    }

    [Fact]
    public void Large_clouds_are_thinned_and_high_dimensions_refused()
    {
        var random = new Random(3);
        var cloud = new PointCloud(3, [.. Enumerable.Range(0, 300_000).Select(_ => random.NextDouble())]);
        string page = new CylinderPicture(cloud, cloud.Enclose().Cylinder).ToHtml();
        Assert.Contains("100,000 points, thinned", page, StringComparison.Ordinal);
        Assert.InRange(page.Length, 100_000, 800_000);
        Assert.Contains("dimension 4", Assert.Throws<InputException>(() => CylinderPicture.RequireDrawable(new(4, [1, 2, 3, 4]))).Message, StringComparison.Ordinal);
    }

    [PeerFact("chromium")]
    public void The_page_draws_turns_and_keeps_its_title_as_text()
    {
        const string Probe = """
            <script>
            const pixels = () => pen.getImageData(0, 0, canvas.width, canvas.height).data, before = canvas.toDataURL();
            const marked = pixels().some((red, i, all) => i % 4 == 0 && red > 230 && all[i + 2] < 90 && all[i + 3] == 255);
            canvas.dispatchEvent(new PointerEvent("pointerdown", { clientX: 100, clientY: 100, buttons: 1 }));
            canvas.dispatchEvent(new PointerEvent("pointermove", { clientX: 160, clientY: 130, buttons: 1 }));
            const turned = canvas.toDataURL() != before;
            document.getElementById("reset").click();
            document.body.dataset.seen = [marked, turned, canvas.toDataURL() == before, document.images.length, document.title.startsWith("<img")];
            </script>
            """;
        PointCloud cloud = PointReader.Parse(Points);
        string page = new CylinderPicture(cloud, cloud.Enclose().Cylinder, Awkward).ToHtml(), path = Path.Combine(folder.FullName, "page.html");
        Assert.DoesNotContain("http:", page, StringComparison.Ordinal);
        File.WriteAllText(path, page.Replace("</body>", Probe + "</body>", StringComparison.Ordinal));
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
            $"--user-data-dir={Path.Combine(folder.FullName, "profile")}", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "--dump-dom", new Uri(path).AbsoluteUri,
        ];
        Assert.Equal("true,true,true,0,true", Regex.Match(Peer.Run("chromium", "", arguments).Output, "data-seen=\"(.*?)\"").Groups[1].Value);
    }
}
