using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>How a statement of the paper stands beside its recomputation.</summary>
public enum ClaimVerdict
{
    /// <summary>The two are the same.</summary>
    Agrees,

    /// <summary>The statement is wrong as printed.</summary>
    Slip,

    /// <summary>The paper tacitly assumes something that can fail.</summary>
    Gap,
}

/// <summary>One statement of Brandenberg and Theobald's paper, beside what is computed.</summary>
/// <param name="Claim">What the statement is about.</param>
/// <param name="Stated">What the paper says.</param>
/// <param name="Computed">What the computation gives.</param>
/// <param name="Verdict">The outcome of comparing the two.</param>
[JsonConverter(typeof(JsonObjectConverter<PaperClaim>))]
public sealed record PaperClaim(string Claim, string Stated, string Computed, ClaimVerdict Verdict) : IJsonObject
{
    /// <summary>The part of the paper that holds the statement.</summary>
    public string Section { get; init; } = "";

    /// <summary>What a disagreement means, or how to mend it; null if there is none.</summary>
    public string? Remark { get; init; }

    /// <summary>Whether the computation confirms the statement.</summary>
    public bool Agrees => Verdict == ClaimVerdict.Agrees;

    /// <summary>The verdict and the claim, and below them what is stated and computed, as <c>radii paper</c> prints them.</summary>
    public override string ToString()
    {
        const string Below = "\n        ";
        string verdict = Agrees ? "ok" : Verdict.ToString().ToUpperInvariant();
        string remark = Remark is null ? "" : Below + Remark;
        return $"{verdict,-4}  {Claim}{Below}stated:   {Stated}{Below}computed: {Computed}{remark}";
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("section", Section);
        json.WriteString("claim", Claim);
        json.WriteString("stated", Stated);
        json.WriteString("computed", Computed);
        json.WriteBoolean("agrees", Agrees);
        json.WriteString("verdict", Verdict.ToString().ToLowerInvariant());
        if (Remark is not null)
        {
            json.WriteString("remark", Remark);
        }
    }

    internal static PaperClaim Of(string claim, string stated, string computed) => Judged(claim, stated, computed, stated == computed);

    /// <summary>Compares a stated list with computed values.</summary>
    internal static PaperClaim Of<T>(string claim, string stated, params IEnumerable<T> computed) => Of(claim, stated, string.Join(", ", computed));

    /// <summary>Compares a stated formula with a derived one, as polynomials.</summary>
    internal static PaperClaim Identity(string claim, string stated, Polynomial computed) =>
        Judged(claim, stated, computed.ToString(), PolynomialParser.Parse(stated, computed.Ring) == computed);

    /// <summary>Records a statement that is tested in each dimension of a range.</summary>
    internal static PaperClaim ForDimensions(string claim, string stated, int first, int last, Func<int, bool> holds)
    {
        int[] failing = [.. Enumerable.Range(first, last - first + 1).Where(n => !holds(n))];
        return Judged(claim, stated, failing.Length == 0 ? $"holds for n = {first}..{last}" : $"fails for n = {string.Join(", ", failing)}", failing.Length == 0);
    }

    internal static PaperClaim Judged(string claim, string stated, string computed, bool agrees) => new(claim, stated, computed, agrees ? ClaimVerdict.Agrees : ClaimVerdict.Slip);

    /// <summary>Explains a disagreement, if there is one.</summary>
    internal PaperClaim Otherwise(string remark, ClaimVerdict verdict = ClaimVerdict.Slip) => Agrees ? this : this with { Remark = remark, Verdict = verdict };
}
