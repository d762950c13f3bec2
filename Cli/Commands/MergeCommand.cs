using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The result of a job that <c>circumscribe --shard</c> did in parts.</summary>
internal sealed class MergeCommand : RadiiCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "The --work-dir of the shards." };
    private readonly Option<bool> all = new("--all") { Description = "List every critical cylinder of a split homotopy, even if the shards were not asked to." };
    private readonly DigitsOption digits;

    public MergeCommand()
        : base("merge", "Check the shards of 'circumscribe --shard', and certify and write their joint result.")
    {
        Add(folder);
        Add(all);
        digits = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        ShardSet shards = ShardSet.Open(invocation.Get(folder)!, invocation.Options);
        var request = new CircumscribeRequest { Digits = digits.Read(invocation, shards.Request.Digits), All = shards.Request.All || invocation.Get(all) };
        if (shards.Simplex is not null)
        {
            ImmutableArray<PointColumn>? columns = ShardColumns.Read(invocation, invocation.Get(folder)!);
            return CylinderReports.Of(shards.Circumscribe(request, invocation.Options), columns, invocation);
        }

        return request == shards.Request
            ? CylinderReports.Of(shards.WriteBatch(invocation.Output, invocation.Options), invocation)
            : throw new InputException("the shards of a batch hold finished results, so --all and --digits cannot differ from theirs");
    }
}
