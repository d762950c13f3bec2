using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// Checks of what unchecked kernels rely on. They run in the Debug configuration, which the tests use. In any other,
/// the compiler drops each call together with its arguments.
/// </summary>
internal static class Invariant
{
    /// <summary>The symbol for <see cref="ConditionalAttribute"/> on a method that only checks invariants.</summary>
    public const string Checked = "DEBUG";

    [Conditional(Checked)]
    public static void Holds(bool condition, [CallerArgumentExpression(nameof(condition))] string text = "")
    {
        if (!condition)
        {
            throw new UnreachableException($"An invariant is broken: {text}");
        }
    }
}
