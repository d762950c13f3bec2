using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>Points in one array for each coordinate, and the vectorised scans over them.</summary>
internal sealed class PointSet
{
    /// <summary>Room for a whole last vector, which repeats a real point so that no scan needs a tail.</summary>
    private const int Padding = 8;

    private double[] xs, ys, zs;

    public PointSet(int count = 0)
    {
        xs = GC.AllocateUninitializedArray<double>(count + Padding);
        ys = GC.AllocateUninitializedArray<double>(count + Padding);
        zs = GC.AllocateUninitializedArray<double>(count + Padding);
        Count = count;
    }

    public int Count { get; private set; }

    public Vec3 this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(xs[index], ys[index], zs[index]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            for (int i = index, end = index + 1 + (index == Count - 1 ? Padding : 0); i < end; i++)
            {
                (xs[i], ys[i], zs[i]) = (value.X, value.Y, value.Z);
            }
        }
    }

    public void Add(Vec3 point)
    {
        if (++Count + Padding > xs.Length)
        {
            Array.Resize(ref xs, 2 * xs.Length);
            Array.Resize(ref ys, xs.Length);
            Array.Resize(ref zs, xs.Length);
        }

        this[Count - 1] = point;
    }

    /// <summary>The point farthest from a line, if its squared distance exceeds a floor; otherwise −1.</summary>
    public int Farthest(in RoundedLine line, double floor) => Scan(line, 0, floor, first: false);

    /// <summary>The first point from <paramref name="start"/> on whose squared distance from a line exceeds a floor; otherwise −1.</summary>
    public int NextBeyond(in RoundedLine line, int start, double floor) => Scan(line, start, floor, first: true);

    /// <summary>The points whose squared distance from a line exceeds a floor.</summary>
    public IEnumerable<int> Beyond(RoundedLine line, double floor)
    {
        for (int i = NextBeyond(line, 0, floor); i >= 0; i = NextBeyond(line, i + 1, floor))
        {
            yield return i;
        }
    }

    /// <summary>The points whose height in a direction is not strictly between two values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Outside(Vec3 direction, double low, double high)
    {
        var found = new List<int>();
        for (int i = 0; i < Count; i++)
        {
            if (this[i].Dot(direction) is var height && (height <= low || height >= high))
            {
                found.Add(i);
            }
        }

        return found;
    }

    /// <summary>The lowest and the highest point in a direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Lowest, int Highest) Extremes(Vec3 direction)
    {
        Vector<double> dx = new(direction.X), dy = new(direction.Y), dz = new(direction.Z);
        Vector<double> least = new(double.MaxValue), most = new(double.MinValue);
        Invariant.Holds(Vector<double>.Count <= Padding && Count + Padding <= xs.Length);
        ref double x = ref xs[0], y = ref ys[0], z = ref zs[0];
        int lowest = 0, highest = 0;
        for (int i = 0, count = Count; i < count; i += Vector<double>.Count)
        {
            Vector<double> height = (dx * Vector.LoadUnsafe(ref x, (nuint)i))
                + (dy * Vector.LoadUnsafe(ref y, (nuint)i))
                + (dz * Vector.LoadUnsafe(ref z, (nuint)i));
            if (Vector.LessThanAny(height, least) || Vector.GreaterThanAny(height, most))
            {
                for (int lane = 0; lane < Vector<double>.Count; lane++)
                {
                    (lowest, least) = height[lane] < least[0] ? (i + lane, new(height[lane])) : (lowest, least);
                    (highest, most) = height[lane] > most[0] ? (i + lane, new(height[lane])) : (highest, most);
                }
            }
        }

        return (lowest, highest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Scan(in RoundedLine line, int start, double floor, bool first)
    {
        Vector<double> ax = new(line.First.X), ay = new(line.First.Y), az = new(line.First.Z), a0 = new(-line.A);
        Vector<double> bx = new(line.Second.X), by = new(line.Second.Y), bz = new(line.Second.Z), b0 = new(-line.B);
        Vector<double> record = new(floor);
        Invariant.Holds(start >= 0 && Vector<double>.Count <= Padding && Count + Padding <= xs.Length);
        ref double px = ref xs[0], py = ref ys[0], pz = ref zs[0];
        int found = -1;
        for (int i = start, count = Count; i < count; i += Vector<double>.Count)
        {
            Vector<double> x = Vector.LoadUnsafe(ref px, (nuint)i);
            Vector<double> y = Vector.LoadUnsafe(ref py, (nuint)i);
            Vector<double> z = Vector.LoadUnsafe(ref pz, (nuint)i);
            Vector<double> a = Vector.MultiplyAddEstimate(ax, x, Vector.MultiplyAddEstimate(ay, y, Vector.MultiplyAddEstimate(az, z, a0)));
            Vector<double> b = Vector.MultiplyAddEstimate(bx, x, Vector.MultiplyAddEstimate(by, y, Vector.MultiplyAddEstimate(bz, z, b0)));
            Vector<double> square = Vector.MultiplyAddEstimate(a, a, b * b);
            if (!Vector.GreaterThanAny(square, record))
            {
                continue;
            }

            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                if (square[lane] > floor)
                {
                    (found, floor) = (i + lane, square[lane]);
                    if (first)
                    {
                        return found;
                    }
                }
            }

            record = new(floor);
        }

        return found;
    }
}
