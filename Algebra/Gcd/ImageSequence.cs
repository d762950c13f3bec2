namespace Radii.Algebra;

/// <summary>
/// The images in x and y of a polynomial at the points of a geometric sequence. From one to the next each term is
/// multiplied by its own step. Terms with the same powers of x and y lie together, so that a vector kernel sums them.
/// </summary>
internal sealed class ImageSequence
{
    private readonly Polynomial shape;
    private readonly int x;
    private readonly int y;
    private readonly uint prime;
    private readonly uint[] values;
    private readonly uint[] steps;
    private readonly uint[] ratios;
    private readonly List<(int Row, int Column, int Start, int Length)> groups = [];

    public ImageSequence(Polynomial shape, int x, int y, ReadOnlySpan<uint> starts, ReadOnlySpan<uint> termSteps, uint prime)
    {
        (this.shape, this.x, this.y, this.prime) = (shape, x, y, prime);
        (values, steps, ratios) = (new uint[starts.Length], new uint[starts.Length], new uint[starts.Length]);
        ReadOnlySpan<int> exponents = shape.AllExponents;
        int width = shape.Ring.Variables.Length;
        uint[][] places = PlaceGroups();
        for (int term = 0, at = 0; term < starts.Length; term++, at += width)
        {
            uint place = places[y == TermImages.None ? 0 : exponents[at + y]][exponents[at + x]]++;
            (values[place], steps[place], ratios[place]) = (starts[term], termSteps[term], Modular.Ratio(termSteps[term], prime));
        }
    }

    public Bivariate Next()
    {
        uint[][] rows = TermImages.Table(shape, x, y);
        foreach ((int row, int column, int start, int length) in groups)
        {
            rows[row][column] =
                ModularKernels.MultiplyAndSum(values.AsSpan(start, length), steps.AsSpan(start), ratios.AsSpan(start), prime);
        }

        return new(rows, prime);
    }

    /// <summary>Lists the groups, and gives the start of each by its powers of y and x.</summary>
    private uint[][] PlaceGroups()
    {
        uint[][] places = TermImages.Table(shape, x, y);
        ReadOnlySpan<int> exponents = shape.AllExponents;
        for (int at = 0, width = shape.Ring.Variables.Length; at < exponents.Length; at += width)
        {
            places[y == TermImages.None ? 0 : exponents[at + y]][exponents[at + x]]++;
        }

        for (int row = 0, start = 0; row < places.Length; row++)
        {
            for (int column = 0; column < places[row].Length; column++)
            {
                if ((int)places[row][column] is > 0 and int length)
                {
                    groups.Add((row, column, start, length));
                    places[row][column] = (uint)start;
                    start += length;
                }
            }
        }

        return places;
    }
}
