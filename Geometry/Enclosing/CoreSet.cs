namespace Radii.Geometry;

/// <summary>
/// The few points that the search works on. A lower bound for them is one for the cloud; a cylinder round them is checked
/// against the cloud, and the worst points that it misses join them.
/// </summary>
internal sealed class CoreSet
{
    private const int Sectors = 16;
    private const int Bands = 4;
    private const int SampleSize = 512;

    private readonly LocalCloud local;
    private readonly Objective objective;
    private readonly HashSet<int> members = [];

    public CoreSet(LocalCloud local, Objective objective)
    {
        (this.local, this.objective) = (local, objective);
        Add(local.FarPair.First);
        Add(local.FarPair.Second);
    }

    public PointSet Points { get; } = new();

    public Section Find(Vec3 direction, CirclePoints start = default) => Section.Find(Points, direction, start, objective.WithLength);

    /// <summary>Widens a section of the core to hold the cloud, and takes in the worst outsider from each side of it.</summary>
    /// <param name="section">The section.</param>
    /// <param name="margin">How far inside its surface a point still counts as an outsider.</param>
    public Section Check(Section section, double margin = 0)
    {
        PointSet all = local.Points;
        Span<double> worst = stackalloc double[Sectors * Bands];
        Span<int> outsiders = stackalloc int[Sectors * Bands];
        RoundedLine axis = section.Axis;
        double square = section.Radius * section.Radius;
        double perBand = Bands / (2 * local.Extent.Length);
        double floor = Math.Max(0, section.Radius - margin) * (section.Radius - margin) * Section.Inside;

        // While the core is poor most points are outside, and an ever sparser sample of them serves as well as all.
        int seen = 0;
        for (int i = all.NextBeyond(axis, 0, floor); i >= 0; i = all.NextBeyond(axis, i + 1 + (seen++ / SampleSize), floor))
        {
            (double a, double b) = axis.Offset(all[i]);
            double aa = a * a, bb = b * b;
            int sector = (a < 0 ? 8 : 0) + (b < 0 ? 4 : 0) + (aa < bb ? 2 : 0) + (Math.Abs(aa - bb) < 0.7 * (aa + bb) ? 1 : 0);
            int band = Math.Clamp((int)((perBand * section.Direction.Dot(all[i])) + (Bands / 2)), 0, Bands - 1);
            int side = (sector * Bands) + band;
            if (aa + bb > worst[side])
            {
                (worst[side], outsiders[side]) = (aa + bb, i);
            }
        }

        for (int side = 0; side < worst.Length; side++)
        {
            if (worst[side] > 0)
            {
                Add(outsiders[side]);
                square = Math.Max(square, worst[side]);
            }
        }

        if (seen > SampleSize && all.Farthest(axis, square) is >= 0 and int farthest)
        {
            Add(farthest);
            square = axis.DistanceSquared(all[farthest]);
        }

        if (objective.WithLength)
        {
            (int lowest, int highest) = all.Extremes(section.Direction);
            Add(lowest);
            Add(highest);
            section = section with { Length = Math.Max(0, (all[highest] - all[lowest]).Dot(section.Direction)) };
        }

        return section with { Radius = Math.Sqrt(square) };
    }

    /// <summary>The smallest cylinder round the whole cloud in one direction.</summary>
    public Section Settle(Vec3 direction)
    {
        while (true)
        {
            int before = Points.Count;
            Section section = Check(Find(direction));
            if (Points.Count == before)
            {
                return section;
            }
        }
    }

    private void Add(int index)
    {
        if (members.Add(index))
        {
            Points.Add(local.Points[index]);
        }
    }
}
