using Radii.Geometry;

namespace Radii.Cli;

/// <summary>Recomputes the paper.</summary>
internal sealed class PaperCommand() : RadiiCommand("paper", "Recompute every checkable claim of Brandenberg and Theobald's paper, and mark its slips.")
{
    public override Report Run(Invocation invocation)
    {
        ImmutableArray<PaperClaim> claims = Paper.Check(invocation.Options);
        return Report.Exact(
            "comparison of exact or proven values",
            output => WriteText(output, claims),
            json => json.WriteObjects("claims", claims));
    }

    private static void WriteText(TextWriter output, ImmutableArray<PaperClaim> claims)
    {
        foreach (IGrouping<string, PaperClaim> section in claims.GroupBy(claim => claim.Section))
        {
            output.WriteLine(section.Key);
            foreach (PaperClaim claim in section)
            {
                output.WriteLine("  " + claim.ToString().ReplaceLineEndings("\n  "));
            }

            output.WriteLine();
        }

        int Count(ClaimVerdict verdict) => claims.Count(claim => claim.Verdict == verdict);
        output.WriteLine($"{claims.Length} claims: {Count(ClaimVerdict.Agrees)} agree, {Count(ClaimVerdict.Slip)} slips, {Count(ClaimVerdict.Gap)} gaps");
    }
}
