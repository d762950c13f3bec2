namespace Radii.Algebra;

// Denesting follows Borodin, Fagin, Hopcroft and Tompa, "Decreasing the nesting depth of expressions involving square roots" (1985).
internal sealed partial class NestedSurd
{
    /// <summary>The non-negative root of a non-negative number.</summary>
    public NestedSurd Sqrt()
    {
        QuadraticExtension? tower = Top;
        return Adjoin(ref tower, denest: true);
    }

    /// <summary>Brings two numbers into one tower, and returns the higher of their top extensions.</summary>
    private static QuadraticExtension? Align(ref NestedSurd left, ref NestedSurd right)
    {
        if (!QuadraticExtension.Contains(left.Top, right.Top) && !QuadraticExtension.Contains(right.Top, left.Top))
        {
            // The shallower number supplies the base, so that its roots are not rewritten in terms of deeper ones.
            (left, right) = left.Depth <= right.Depth ? (left, right) : (right, left);
            QuadraticExtension? tower = left.Top;
            right = right.Into(ref tower, []);
        }

        return QuadraticExtension.Contains(left.Top, right.Top) ? left.Top : right.Top;
    }

    /// <summary>The same number in an extension of a tower, which grows by the roots that it lacks.</summary>
    private NestedSurd Into(ref QuadraticExtension? tower, Dictionary<QuadraticExtension, NestedSurd> roots)
    {
        if (QuadraticExtension.Contains(tower, Top))
        {
            return this;
        }

        NestedSurd a = low!.Into(ref tower, roots), b = high!.Into(ref tower, roots);
        if (!roots.TryGetValue(Top!, out NestedSurd? root))
        {
            roots[Top!] = root = Top!.Radicand.Into(ref tower, roots).Adjoin(ref tower, denest: false);
        }

        return a + (b * root);
    }

    /// <summary>The non-negative root of a non-negative number of a tower, which grows if it must.</summary>
    private NestedSurd Adjoin(ref QuadraticExtension? tower, bool denest)
    {
        if (TrySqrt(tower) is { } root)
        {
            return root.Sign < 0 ? -root : root;
        }

        // √(a ± b) = √((a + d) / 2) ± √((a − d) / 2) for d² = a² − b², and both new radicands are shallower.
        if (denest && Top is not null && low!.Depth < Depth && Norm().TrySqrt(Top.Below) is { } difference && difference.Depth < Depth)
        {
            difference *= new Rational(difference.Sign, 2);
            NestedSurd mean = low * new Rational(1, 2);
            return (mean + difference).Sqrt() + ((mean - difference).Sqrt() * (Rational)high!.Sign);
        }

        tower = new QuadraticExtension(tower, this);
        return new(Zero, One, tower);
    }

    /// <summary>A square root, of either sign, within a tower that contains this number; null only if there is none.</summary>
    private NestedSurd? TrySqrt(QuadraticExtension? tower)
    {
        if (tower is null)
        {
            return Ground!.TrySqrt() is { } root ? new(root) : null;
        }

        // (u + v·g)² = (u² + v²·g²) + 2uv·g, so without a term in g either v or u is zero.
        if (Top != tower)
        {
            return TrySqrt(tower.Below)
                ?? ((this * tower.Radicand).TrySqrt(tower.Below) is { } scaled ? Join(Zero, scaled * tower.Radicand.Inverse(), tower) : null);
        }

        // Otherwise the norm is (u² − v²·g²)², and u² is (Low ± its root) / 2.
        if (Norm().TrySqrt(tower.Below) is not { } difference)
        {
            return null;
        }

        Rational half = new(1, 2);
        NestedSurd? u = ((low! + difference) * half).TrySqrt(tower.Below) ?? ((low! - difference) * half).TrySqrt(tower.Below);
        return u is null ? null : Join(u, high! * u.Inverse() * half, tower);
    }
}
