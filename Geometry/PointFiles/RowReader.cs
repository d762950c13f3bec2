using System.Runtime.CompilerServices;
using System.Text;

namespace Radii.Geometry;

/// <summary>Reads one point from each line of a text, on several threads. Every text format ends here.</summary>
/// <param name="separator">What stands between fields.</param>
/// <param name="columns">The field that holds each coordinate.</param>
/// <param name="minFields">The fewest fields in a row, empty ones at its end aside.</param>
/// <param name="maxFields">The most fields in a row, likewise.</param>
/// <param name="keyword">If given, only lines whose first field is this word hold points.</param>
internal sealed class RowReader(byte separator, int[] columns, int minFields, int maxFields, byte[]? keyword = null)
{
    private const int ChunkBytes = 1 << 19;

    private readonly int[] axisOfField = Invert(columns);

    /// <summary>Whether a comma inside a field is a decimal mark beyond doubt.</summary>
    private bool CommaIsDecimal => separator == ';' || keyword is not null;

    public PointCloud Read(Lines lines, ComputeOptions options)
    {
        int dimension = columns.Length;
        List<Chunk> chunks = Cut(lines, out int capacity);
        double[] high = GC.AllocateUninitializedArray<double>(capacity * dimension), low = GC.AllocateUninitializedArray<double>(capacity * dimension);
        Workers.For(chunks.Count, options, index => Parse(chunks[index], high, low));

        Dictionary<int, Rational>? irregular = null;
        Marks marks = Marks.None;
        int count = 0;
        foreach (Chunk chunk in chunks)
        {
            if (chunk.Fault is not null)
            {
                throw chunk.Fault;
            }

            if (chunk.Slot != count)
            {
                Array.Copy(high, chunk.Slot * dimension, high, count * dimension, chunk.Count * dimension);
                Array.Copy(low, chunk.Slot * dimension, low, count * dimension, chunk.Count * dimension);
            }

            for (int i = 0; i < chunk.Irregular?.Count; i++)
            {
                (irregular ??= [])[(count * dimension) + chunk.Irregular[i].Index] = chunk.Irregular[i].Value;
            }

            count += chunk.Count;
            marks |= chunk.Marks;
        }

        if (marks > Marks.Point && (marks.HasFlag(Marks.Point) || (marks == Marks.DoubtfulComma && !CommaIsDecimal)))
        {
            throw new InputException(
                marks.HasFlag(Marks.Point)
                    ? "a number here has a comma, but others have a decimal point; use one decimal mark and no thousands separators"
                    : "a comma before three digits is ambiguous: it may mark decimals or thousands; write decimal points, or separate the fields by semicolons",
                chunks.Find(chunk => chunk.CommaLine > 0)!.CommaLine);
        }

        return new(dimension, count, new Coordinates(high, low, irregular));
    }

    private static int[] Invert(int[] columns)
    {
        int[] axes = new int[columns.Max() + 1];
        Array.Fill(axes, -1);
        for (int axis = 0; axis < columns.Length; axis++)
        {
            axes[columns[axis]] = axis;
        }

        return axes;
    }

    /// <summary>Cuts the text at line ends, and gives each piece room for as many points as it could hold.</summary>
    private List<Chunk> Cut(Lines lines, out int capacity)
    {
        var chunks = new List<Chunk>();
        capacity = 0;
        int number = lines.Number;
        for (ReadOnlyMemory<byte> rest = lines.Rest; !rest.IsEmpty;)
        {
            int end = rest.Length <= ChunkBytes ? -1 : rest.Span[ChunkBytes..].IndexOf((byte)'\n');
            ReadOnlyMemory<byte> text = end < 0 ? rest : rest[..(ChunkBytes + end + 1)];
            int breaks = text.Span.Count((byte)'\n');
            chunks.Add(new(new(text, number), capacity));
            capacity += Math.Min(breaks + (end < 0 ? 1 : 0), (text.Length / (2 * columns.Length)) + 1);
            number += breaks;
            rest = rest[text.Length..];
        }

        return chunks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Parse(Chunk chunk, double[] high, double[] low)
    {
        int[] axes = axisOfField;
        int dimension = columns.Length, first = chunk.Slot * dimension, count = 0;
        var row = new DoubleDouble[dimension];
        Marks marks = Marks.None;
        for (Lines lines = chunk.Text; lines.Next(out ReadOnlySpan<byte> line);)
        {
            var fields = new Fields(line, separator);
            if (Lines.IsComment(line) || (keyword is not null && !(fields.Next(out ReadOnlySpan<byte> word) && Ascii.EqualsIgnoreCase(word, keyword))))
            {
                continue;
            }

            int filled = 0, read = 0;
            for (int index = 0; fields.Next(out ReadOnlySpan<byte> field); index++)
            {
                if (field.IsEmpty)
                {
                    continue;
                }

                filled = index + 1;
                if (index < axes.Length && axes[index] is >= 0 and int axis)
                {
                    read++;
                    if (!NumberScanner.TryReadShort(field, out row[axis], ref marks) && !chunk.TryReadIrregular(field, (count * dimension) + axis, out row[axis], ref marks))
                    {
                        chunk.Fault = NotANumber(field, index, lines.Number);
                        return;
                    }
                }
            }

            if (filled == 0 && keyword is null)
            {
                continue;
            }

            if (read < dimension || filled < minFields || filled > maxFields)
            {
                chunk.Fault = Ragged(filled, lines.Number);
                return;
            }

            if (marks > Marks.Point && chunk.CommaLine == 0)
            {
                chunk.CommaLine = lines.Number;
            }

            for (int axis = 0, at = first + (count++ * dimension); axis < dimension; axis++, at++)
            {
                (high[at], low[at]) = (row[axis].High, row[axis].Low);
            }
        }

        (chunk.Count, chunk.Marks) = (count, marks);
    }

    private static InputException NotANumber(ReadOnlySpan<byte> field, int index, int number)
    {
        bool grouped = field.Count((byte)',') + field.Count((byte)'.') > 1 && !field.ContainsAnyExceptInRange((byte)'+', (byte)'9');
        return new($"{Lines.Quote(field)} in field {index + 1} is not {Coordinates.Range}{(grouped ? "; thousands separators are not read" : "")}", number);
    }

    private InputException Ragged(int filled, int number) => new(
        filled >= minFields && filled <= maxFields
            ? "a coordinate is missing"
            : $"the row has {filled} field{(filled == 1 ? "" : "s")} where {(filled > maxFields ? maxFields : minFields)} are expected",
        number);

    private sealed class Chunk(Lines text, int slot)
    {
        public Lines Text => text;

        /// <summary>The place of its first point, before gaps are closed.</summary>
        public int Slot => slot;

        public int Count { get; set; }

        public Marks Marks { get; set; }

        public int CommaLine { get; set; }

        public InputException? Fault { get; set; }

        public List<(int Index, Rational Value)>? Irregular { get; private set; }

        public bool TryReadIrregular(ReadOnlySpan<byte> field, int index, out DoubleDouble value, ref Marks marks)
        {
            bool valid = NumberScanner.TryReadAny(field, out Rational exact, ref marks) && Coordinates.InRange(exact.ToDouble());
            value = valid ? DoubleDouble.From(exact) : default;
            (Irregular ??= []).Add((index, exact));
            return valid;
        }
    }
}
