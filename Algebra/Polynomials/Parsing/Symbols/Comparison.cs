namespace Radii.Algebra;

/// <summary>An equation or inequality as it was written, with everything moved to one side.</summary>
/// <param name="Difference">What is compared with zero.</param>
/// <param name="Kind">The test of an inequality; null for an equation.</param>
internal readonly record struct Comparison(Expression Difference, ConditionKind? Kind = null);
