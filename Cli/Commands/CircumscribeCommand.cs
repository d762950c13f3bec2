using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The smallest cylinder through the vertices of a simplex, of a batch of them, or one shard of either job.</summary>
internal sealed class CircumscribeCommand : RadiiCommand
{
    private readonly Option<bool> all = new("--all") { Description = "Count and list every critical cylinder, with its multiplicity and kind." };
    private readonly Option<string> batch = new("--batch") { HelpName = "FILE", Description = "Read JSON Lines of {\"id\": ..., \"vertices\": [[...], ...]}, and write one result a line." };
    private readonly Option<string> shard = new("--shard") { HelpName = "I/N|auto", Description = "Do one of N parts of the batch or of the homotopy; auto takes it from Slurm or MPI." };
    private readonly Option<string> folder = new("--work-dir") { HelpName = "DIR", Description = "Where shards keep their work, to resume it and for 'radii merge'." };
    private readonly PointsArgument points;
    private readonly DigitsOption digits;
    private readonly PictureOptions pictures;

    public CircumscribeCommand()
        : base("circumscribe", "Find the smallest cylinder through all vertices of a simplex, in any dimension.")
    {
        points = new(this, required: false);
        Add(all);
        digits = new(this);
        pictures = new(this);
        Add(batch);
        Add(shard);
        Add(folder);
    }

    public override Report Run(Invocation invocation)
    {
        var request = new CircumscribeRequest { Digits = digits.Read(invocation), All = invocation.Get(all) };
        string? lines = invocation.Get(batch), work = invocation.Get(folder);
        Shard? part = invocation.Get(shard) is { } text ? Shard.Parse(text) : null;
        if ((lines is null) == (points.Path(invocation) is null))
        {
            throw new InputException(lines is null ? "circumscribe needs POINTS or --batch FILE" : "give POINTS or --batch FILE, not both");
        }

        if ((part is null) != (work is null))
        {
            throw new InputException(part is null ? "--work-dir needs --shard; 0/1 is the whole job" : "--shard needs --work-dir");
        }

        if ((lines ?? work) is not null && pictures.AreWanted(invocation))
        {
            throw new InputException("--plot and --mesh draw one finished result, so they do not go with --batch or --shard");
        }

        if (lines is not null)
        {
            return part is null
                ? CylinderReports.Of(invocation.Read(lines, input => CylinderBatch.Run(input, invocation.Output, request, invocation.Options)), invocation)
                : CylinderReports.Of(invocation.Read(lines, input => part.RunBatch(input, work!, request, invocation.Options)), part, "lines");
        }

        VertexTable table = points.ReadVertices(invocation, allowParameters: false);
        if (table.Formulas is { } formulas)
        {
            return part is null ? WithRoots(formulas, request, invocation) : throw new InputException("--shard needs rational coordinates");
        }

        PointCloud cloud = table.Numbers!;
        var simplex = new Simplex(cloud);
        if (part is not null)
        {
            ShardRun run = part.RunHomotopy(simplex, work!, request, invocation.Options);
            ShardColumns.Write(invocation, work!, cloud.Columns);
            return CylinderReports.Of(run, part, "chunks of paths").WithColumns(cloud.Columns);
        }

        PictureFiles files = pictures.Open(invocation, cloud, points.Path(invocation));
        Circumscription result = simplex.Circumscribe(request, invocation.Keeping(Describe));
        files.Draw(result.Smallest, result.Proven);
        return Describe(result);

        Report Describe(IResult found) => CylinderReports.Of((Circumscription)found, cloud.Columns, invocation);
    }

    private Report WithRoots(SymbolicSimplex simplex, CircumscribeRequest request, Invocation invocation)
    {
        const int PictureBits = 256;
        PictureFiles? files = pictures.AreWanted(invocation) ? pictures.Open(invocation, simplex.Approximate(PictureBits), points.Path(invocation)) : null;
        RadicalCircumscription result = simplex.Circumscribe(request, invocation.Options);
        files?.Draw(result.Smallest, result.Proof is not null);
        return CylinderReports.Of(result);
    }
}
