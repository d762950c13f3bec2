using System.Text.Json;

namespace Radii.Tests;

public sealed class PaperTests
{
    [Fact]
    public void Exactly_the_known_slips_and_gaps_disagree()
    {
        JsonElement[] claims = [.. Tool.Json("", "paper").GetProperty("claims").EnumerateArray()];
        JsonElement[] marked = [.. claims.Where(claim => !claim.GetProperty("agrees").GetBoolean())];
        Assert.Matches(@"^1\.79259518\d+, a least radius of 0 of", marked[0].GetProperty("computed").GetString());
        Assert.Equal(
            [
                "slip: r^2 - 1/4*a^2",
                "gap: 2",
                "gap: dimension 1, degree 6",
                "slip: fails for n = 2, 3, 4, 5, 6, 7, 8",
                "slip: fails for n = 2, 3, 4, 5, 6, 7, 8",
                "slip: s2 + 1/2",
                "slip: v1*v2^2 + 4*v1*v2*v3 + 2*v2^2*v3 + v1*v3^2 + 2*v2*v3^2",
                "slip: fails for n = 3, 5, 7",
                "gap: dimension 1, degree 6; dimension 1, degree 90; dimension 1, degree 1680",
            ],
            marked.Skip(1).Select(claim => $"{claim.GetProperty("verdict")}: {claim.GetProperty("computed")}"));
        Assert.All(marked, claim => Assert.NotEmpty(claim.GetProperty("remark").GetString()!));
        Assert.Equal(2, claims.Count(claim => claim.GetProperty("computed").GetString() == "6, 36, 150, 540, 1806, 5796"));
    }
}
