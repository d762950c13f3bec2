using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>The indices of three points that hold a circle, not necessarily different.</summary>
internal readonly record struct CirclePoints(int First, int Second, int Third);

/// <summary>
/// The smallest cylinder round some points in one direction, and what it proves about all other directions.
/// </summary>
/// <remarks>
/// Take any forces yᵢ at the points pᵢ with Σ yᵢ = 0. For a line through c with unit direction v that is within r of every
/// point, v · Σ pᵢ × yᵢ = Σ yᵢ · (v × (pᵢ − c)) ≤ r Σ |yᵢ|. So the torque T = Σ pᵢ × yᵢ / Σ |yᵢ| gives r ≥ T · v for every
/// direction, however the forces were found. Forces along the smallest circle, weighted to balance, make it an equality
/// here. Likewise the length is at least D · v for the difference D of any two points.
/// </remarks>
/// <param name="Direction">The unit direction.</param>
/// <param name="Axis">The axis.</param>
/// <param name="Radius">The radius.</param>
/// <param name="Torque">The vector T.</param>
/// <param name="CirclePoints">The points that hold the circle.</param>
/// <param name="Length">The length; 0 if it was not asked for.</param>
/// <param name="Chord">The vector D.</param>
internal readonly record struct Section(
    Vec3 Direction, RoundedLine Axis, double Radius, Vec3 Torque, CirclePoints CirclePoints, double Length, Vec3 Chord)
{
    /// <summary>A point whose squared distance is within this factor of the squared radius counts as inside.</summary>
    public const double Inside = 1 + 4e-15;

    private const int MaxExchanges = 40;

    /// <summary>Exchanges the farthest point among the circle's points until none is outside (Elzinga and Hearn).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Section Find(PointSet points, Vec3 direction, CirclePoints start, bool withLength)
    {
        var view = RoundedLine.Through(default, direction);
        var first = new Projection(start.First, view.Offset(points[start.First]));
        var second = new Projection(start.Second, view.Offset(points[start.Second]));
        var third = new Projection(start.Third, view.Offset(points[start.Third]));
        Circle circle = Circle.Smallest(first, second, third);
        RoundedLine axis;
        double square;
        for (int exchanges = 0; ; exchanges++)
        {
            axis = view with { A = circle.A, B = circle.B };
            square = circle.Square;
            int outside = points.Farthest(axis, square * Inside);
            if (outside < 0)
            {
                break;
            }

            if (exchanges == MaxExchanges || outside == circle.P.Index || outside == circle.Q.Index || outside == circle.R.Index)
            {
                square = axis.DistanceSquared(points[outside]);
                break;
            }

            circle = circle.Exchange(new(outside, view.Offset(points[outside])));
        }

        (int lowest, int highest) = withLength ? points.Extremes(direction) : default;
        Vec3 chord = points[highest] - points[lowest];
        double length = Math.Max(0, chord.Dot(direction));
        var held = new CirclePoints(circle.P.Index, circle.Q.Index, circle.R.Index);
        return new(direction, axis, Math.Sqrt(square), TorqueOf(circle, points, view), held, length, chord);
    }

    /// <summary>The vector T for forces along a circle at its three points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 TorqueOf(in Circle circle, PointSet points, in RoundedLine view)
    {
        Vec3 forceQ = Force(circle, circle.Q, circle.WeightQ, view);
        Vec3 forceR = Force(circle, circle.R, circle.WeightR, view);

        // The force at P is minus the sum of the others by definition, so that rounding cannot upset the balance.
        double total = forceQ.Length + forceR.Length + (forceQ + forceR).Length;

        // Balanced forces have the same moment about every point. About P, its own force has none.
        Vec3 pivot = points[circle.P.Index];
        Vec3 moment = (points[circle.Q.Index] - pivot).Cross(forceQ) + (points[circle.R.Index] - pivot).Cross(forceR);

        // Forces whose squares may underflow give way to T = 0, which is always a bound.
        return total > 1e-100 ? moment / total : default;
    }

    /// <summary>The spoke from the centre to a point, weighted, and turned by a right angle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Force(in Circle circle, Projection point, double weight, in RoundedLine view) =>
        (weight * (point.A - circle.A) * view.Second) - (weight * (point.B - circle.B) * view.First);

    /// <summary>A point as seen along the direction.</summary>
    private readonly struct Projection(int index, (double A, double B) place)
    {
        public int Index { get; } = index;

        public double A { get; } = place.A;

        public double B { get; } = place.B;

        public double DistanceSquared(double a, double b) => ((A - a) * (A - a)) + ((B - b) * (B - b));
    }

    /// <summary>A circle whose centre (A, B) is a weighted mean of three points; P has the rest of the weight.</summary>
    private readonly record struct Circle(Projection P, Projection Q, Projection R, double A, double B, double WeightQ, double WeightR)
    {
        public double Square =>
            double.MaxNative(P.DistanceSquared(A, B), double.MaxNative(Q.DistanceSquared(A, B), R.DistanceSquared(A, B)));

        /// <summary>The smallest circle round three points, found from the longest side so that slivers stay accurate.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static Circle Smallest(Projection p, Projection q, Projection r)
        {
            double pq = p.DistanceSquared(q.A, q.B), qr = q.DistanceSquared(r.A, r.B), rp = r.DistanceSquared(p.A, p.B);
            (p, q, r, pq) = pq >= qr && pq >= rp ? (p, q, r, pq) : qr >= rp ? (q, r, p, qr) : (r, p, q, rp);
            double ax = q.A - p.A, ay = q.B - p.B, bx = r.A - p.A, by = r.B - p.B;
            double excess = (bx * (r.A - q.A)) + (by * (r.B - q.B)), area = (ax * by) - (ay * bx);
            var pair = new Circle(p, q, r, p.A + (ax / 2), p.B + (ay / 2), 0.5, 0);
            if (excess <= 0 || area == 0)
            {
                return pair;
            }

            // When two points coincide to within rounding, the triangle only seems acute and its circle is far too large.
            double shift = excess / (2 * area), weight = shift * pq / area;
            double weightQ = 0.5 - (weight * ((ax * bx) + (ay * by)) / pq);
            var triple = new Circle(p, q, r, pair.A - (shift * ay), pair.B + (shift * ax), weightQ, weight);
            return triple.Square < pair.Square ? triple : pair;
        }

        /// <summary>
        /// The smallest circle round these points and another. It is picked by how far it reaches, which is sensitive to
        /// first order, and not by its radius, which may grow by less than a rounding.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Circle Exchange(Projection added)
        {
            Circle best = this;
            double least = double.MaxValue;
            (Projection first, Projection second, Projection left) = (P, Q, R);
            for (int i = 0; i < 3; i++, (first, second, left) = (second, left, first))
            {
                Circle circle = Smallest(added, first, second);
                double reach = double.MaxNative(circle.Square, left.DistanceSquared(circle.A, circle.B));
                if (reach < least)
                {
                    (best, least) = (circle, reach);
                }
            }

            return best;
        }
    }
}
