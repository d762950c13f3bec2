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
    private readonly int firstCoordinate = columns.Min();

    /// <summary>Whether rows labelled as a total, a mean or the like are left out, with a warning.</summary>
    public bool SkipsSummaries { get; init; }

    /// <summary>What points have in their first field. A row without it is read, with a warning.</summary>
    public LabelStyle Labels { get; init; }

    /// <summary>Whether rows with a NaN for a coordinate are left out, with a warning.</summary>
    public bool SkipsMissing { get; init; }

    /// <summary>Whether a comma inside a field is a decimal mark beyond doubt.</summary>
    private bool CommaIsDecimal => separator == ';' || keyword is not null;

    /// <summary>The warning for points that were left out because of a NaN.</summary>
    public static string Missed(int count) => $"points with a NaN, which marks a missed measurement, are left out: {count}";

    public PointCloud Read(Lines lines, Reading reading)
    {
        int dimension = columns.Length;
        List<Chunk> chunks = Cut(lines, out int capacity);
        double[] high = GC.AllocateUninitializedArray<double>(capacity * dimension), low = GC.AllocateUninitializedArray<double>(capacity * dimension);
        Workers.For(chunks.Count, reading.Options, index => Parse(chunks[index], high, low));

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

        Warn(chunks, reading);
        return new(dimension, count, new Coordinates(high, low, irregular));
    }

    private void Warn(List<Chunk> chunks, Reading reading)
    {
        if (chunks.Find(chunk => chunk.LeftOut > 0) is { } first)
        {
            int count = chunks.Sum(chunk => chunk.LeftOut);
            string rows = count == 1 ? "this row is left out as a summary" : $"this row and {count - 1} more are left out as summaries";
            reading.Warn(SkipsMissing ? Missed(count) : $"{rows} (a total, a mean or the like); rename any that is a point", first.LeftOutLine);
        }

        if (chunks.Find(chunk => chunk.OddLine > 0) is { } odd)
        {
            reading.Warn("this row is read as a point, but is labelled unlike the others; if it is a summary, delete it", odd.OddLine);
        }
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

        // Codes and remarks repeat from row to row, so the last that was no summary is not looked up again.
        ReadOnlySpan<byte> plain = [];
        for (Lines lines = chunk.Text; lines.Next(out ReadOnlySpan<byte> line);)
        {
            var fields = new Fields(line, separator);
            if (Lines.IsComment(line) || (keyword is not null && !(fields.Next(out ReadOnlySpan<byte> word) && Ascii.EqualsIgnoreCase(word, keyword))))
            {
                continue;
            }

            int filled = 0, read = 0;
            bool isLeftOut = false, isOdd = Labels != LabelStyle.None;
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
                        isLeftOut = SkipsMissing ? IsNaN(field) : SkipsSummaries && read == 1 && RowLabels.IsSummary(field);
                        if (isLeftOut)
                        {
                            break;
                        }

                        chunk.Fault = NotANumber(field, index, lines.Number);
                        return;
                    }
                }
                else if (field[^1] is >= (byte)'0' and <= (byte)'9')
                {
                    isOdd &= index > 0;
                }
                else if (SkipsSummaries && !field.SequenceEqual(plain) && RowLabels.IsSummary(field))
                {
                    // After the coordinates, a word such as "max" may be a remark on a point.
                    (isLeftOut, isOdd) = (index < firstCoordinate, true);
                    if (isLeftOut)
                    {
                        break;
                    }
                }
                else
                {
                    plain = field;
                    isOdd = isOdd && !(index == 0 && (Labels == LabelStyle.Named || RowLabels.HasDigit(field)));
                }
            }

            if (isLeftOut)
            {
                chunk.LeaveOut(lines.Number, count * dimension);
                continue;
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

            if (isOdd && chunk.OddLine == 0)
            {
                chunk.OddLine = lines.Number;
            }

            for (int axis = 0, at = first + (count++ * dimension); axis < dimension; axis++, at++)
            {
                (high[at], low[at]) = (row[axis].High, row[axis].Low);
            }
        }

        (chunk.Count, chunk.Marks) = (count, marks);
    }

    private static bool IsNaN(ReadOnlySpan<byte> field) => Ascii.EqualsIgnoreCase(field.TrimStart("+-"u8), "nan"u8);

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

        /// <summary>The first line that was read although its label is unlike the others.</summary>
        public int OddLine { get; set; }

        public int LeftOut { get; private set; }

        /// <summary>The first line that was left out.</summary>
        public int LeftOutLine { get; private set; }

        public InputException? Fault { get; set; }

        public List<(int Index, Rational Value)>? Irregular { get; private set; }

        /// <summary>Counts a row as left out, and forgets the numbers that were read from it, from the index <paramref name="start"/> on.</summary>
        public void LeaveOut(int line, int start)
        {
            LeftOutLine = LeftOut++ == 0 ? line : LeftOutLine;
            while (Irregular is [.., var last] && last.Index >= start)
            {
                Irregular.RemoveAt(Irregular.Count - 1);
            }
        }

        public bool TryReadIrregular(ReadOnlySpan<byte> field, int index, out DoubleDouble value, ref Marks marks)
        {
            bool valid = NumberScanner.TryReadAny(field, out Rational exact, ref marks) && Coordinates.InRange(exact.ToDouble());
            value = valid ? DoubleDouble.From(exact) : default;
            (Irregular ??= []).Add((index, exact));
            return valid;
        }
    }
}
