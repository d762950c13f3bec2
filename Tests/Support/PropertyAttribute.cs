using FsCheck;
using FsCheck.Fluent;

namespace Radii.Tests;

/// <summary>
/// FsCheck's attribute with this project's settings; in this namespace it hides the original. Every <c>int</c> is a seed
/// from the whole range, and the cases are those of <see cref="PropertyRun.Current"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public class PropertyAttribute : FsCheck.Xunit.PropertyAttribute
{
    private const int UsualCases = 50;

    public PropertyAttribute()
    {
        MaxTest = UsualCases;
        Replay = PropertyRun.Current.Replay;
        Arbitrary = [typeof(PropertyAttribute)];
        QuietOnSuccess = true;
    }

    /// <summary>The number of cases in an ordinary run. A long run multiplies it.</summary>
    public new int MaxTest
    {
        get => base.MaxTest / PropertyRun.Current.Factor;
        set => base.MaxTest = checked(value * PropertyRun.Current.Factor);
    }

    /// <summary>Replaces FsCheck's integers, which stay within ±100. A smaller seed is no simpler, so none is shrunk.</summary>
    public static Arbitrary<int> Seeds() => Gen.Choose(int.MinValue, int.MaxValue).ToArbitrary();
}
