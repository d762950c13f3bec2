namespace Radii.Geometry;

/// <summary>
/// Decides which columns of a table are the coordinates: those asked for, else those of a simplex, else those that
/// the header names, else the first. Whatever is a guess gives a warning or a refusal that names the remedy.
/// </summary>
/// <param name="sample">The first rows.</param>
/// <param name="header">The name of every column, empty where it has none.</param>
/// <param name="reading">What was asked for.</param>
internal sealed class ColumnRule(TableSample sample, string[] header, Reading reading)
{
    private const int Space = 3;

    /// <summary>The rows from which a weak sign of a point number is no longer chance.</summary>
    private const int ConvincingCount = 5;

    private ColumnName[] Names => field ??= ColumnName.ParseAll(header);

    /// <summary>The columns of numbers, except those that the header calls point numbers.</summary>
    private int[] Candidates => field ??= Array.TrueForAll(header, name => name == "")
        ? sample.Numeric
        : Array.FindAll(sample.Numeric, column => !IsPointNumber(column));

    /// <summary>The columns of the coordinates, from 0.</summary>
    public int[] Choose()
    {
        if (reading.Choice.Resolve(header, sample.Numeric) is { } asked)
        {
            if (WhyNotCartesian(asked) is { } doubt)
            {
                reading.Warn($"{doubt}; they are read as they stand");
            }

            return asked;
        }

        List<AxisSet> sets = AxisSet.FindAll(Names);
        int[] columns = OfSimplex(sets) ?? ByName(sets) ?? ByPlace();
        return WhyNotCartesian(columns) is { } cause
            ? throw Refusal($"{cause}; convert them to x, y and z in one unit, or choose others with --columns")
            : columns;
    }

    /// <summary>All n columns of n + 1 rows, unless the header says that some are no coordinates.</summary>
    private int[]? OfSimplex(List<AxisSet> sets)
    {
        int n = Candidates.Length;
        if (n <= Space || sample.Rows.Count != n + 1 || sets.Count > 1 || Candidates.Any(IsNoPosition))
        {
            return null;
        }

        int[] further = sets is [AxisSet set] ? [.. Candidates.Except(set.Columns)] : [];
        bool areAxes = Array.TrueForAll(further, column => Names[column].Words is ["t" or "u" or "v" or "w"]);
        if (!areAxes && !reading.WantsSimplex)
        {
            return null;
        }

        if (!areAxes || (sets.Count == 0 && sample.CountsUp(Candidates[0])))
        {
            int[] doubtful = areAxes ? Candidates[..1] : further;
            reading.Warn(
                $"{n + 1} rows of {n} columns are read as a simplex, though column {List(doubtful)} may be no coordinate; " +
                "name the coordinates with --columns");
        }

        return Candidates;
    }

    /// <summary>The fittest position that the header names; null if it names none.</summary>
    private int[]? ByName(List<AxisSet> sets)
    {
        List<AxisSet> positions = sets.FindAll(set => set.Role != ColumnRole.Other);
        if (positions is not [AxisSet best, .. var rivals])
        {
            return null;
        }

        if (rivals.Find(rival => rival.Role == best.Role && !DifferInUnit(best, rival)) is { } equal)
        {
            throw Refusal($"the header names more than one position; choose {Option(best.Columns)} or {Option(equal.Columns)}");
        }

        int[] spare = [.. Candidates.Except(sets.SelectMany(set => set.Columns)).Where(column => !IsNoPosition(column))];
        if (best.Role == ColumnRole.Nominal)
        {
            reading.Warn(
                $"the columns {List(best.Columns)} are read, but seem to be nominal values; " +
                "name the measured ones with --columns");
        }
        else if (rivals.Find(rival => rival.Role <= best.Role + 1) is { } rival)
        {
            // A lead of one role is thin.
            reading.Warn($"the columns {List(best.Columns)} are read; if others are meant, give {Option(rival.Columns)}");
        }
        else if (best.Role == ColumnRole.Unknown && (sets.Count > 1 || spare.Length >= Space))
        {
            reading.Warn($"the columns {List(best.Columns)} are read; if others are meant, name them with --columns");
        }

        return best.Columns.Length == 2 ? WithHeight(best.Columns, spare) : best.Columns;
    }

    /// <summary>Adds to x and y a spare column that is called z or a height.</summary>
    private int[] WithHeight(int[] plane, int[] spare)
    {
        int[] heights = [.. spare.Where(IsHeight).OrderBy(column => Names[column].Role)];

        // Surveyors have many names for the height that follows east and north.
        int[] thirds = heights.Length == 0 && Names[plane[0]].IsSynonym
            ? Array.FindAll(spare, column => column > plane[1])
            : heights;
        if (thirds is [int height, ..])
        {
            if (heights.Length != 1 || (Names[height].IsSynonym && spare.Length > 1))
            {
                reading.Warn($"column {List([height])} is read as z; if it is not, name the coordinates with --columns");
            }

            return [.. plane, height];
        }

        int[] unused =
            [.. spare, .. Candidates.Where(column => IsHeight(column) && Names[column].Role != ColumnRole.Other)];
        if (unused is [int third, ..])
        {
            reading.Warn(
                $"the columns {List(plane)} are read as points of the plane; " +
                $"if column {List([third])} is a coordinate too, give {Option([.. plane, third])}");
        }

        return plane;
    }

    /// <summary>The first columns, where no names say more.</summary>
    private int[] ByPlace()
    {
        int[] positions = Array.FindAll(Candidates, column => Names[column].Role < ColumnRole.Nominal);
        int[] columns = Candidates.Length > Space && positions.Length >= 2 ? positions : Candidates;
        if (columns.Length < 2)
        {
            throw Refusal("the row has fewer than two coordinates");
        }

        if (columns.Length <= Space)
        {
            WarnIfUnlikeCoordinates(columns);
            return columns;
        }

        if (StartsWithPointNumber(columns))
        {
            throw Refusal(
                $"field {columns[0] + 1} is ambiguous: it looks like a point number, but may be x; " +
                $"choose {Option(columns[1..(Space + 1)])} or {Option(columns[..Space])}, or add a header that names x, y and z");
        }

        // Only a tetrahedron can have columns to spare. Any other shape is left for the simplex to refuse.
        if (reading.WantsSimplex && (sample.Rows.Count != Space + 1 || columns.Length == Space + 1))
        {
            return columns;
        }

        reading.Warn(
            $"nothing says which of {columns.Length} columns are x, y and z, so {List(columns[..Space])} are read; " +
            $"confirm that with {Option(columns[..Space])}, name others, or take every one with --columns all");
        return columns[..Space];
    }

    private void WarnIfUnlikeCoordinates(int[] columns)
    {
        int[] odd = Array.FindAll(columns, column =>
            Names[column].Role >= ColumnRole.Nominal
            || Names[column].Has(ColumnWords.Radius)
            || Names[column] is { IsLabel: true, Words: not ([] or ["n"]) });
        if (odd.Length > 0)
        {
            reading.Warn(
                $"the columns {List(columns)} are read as Cartesian coordinates, though the name {List(odd[..1])} suggests " +
                $"something else; confirm that with {Option(columns)}");
        }
        else if (columns.Length == Space && sample.Rows.Count >= ConvincingCount && sample.CountsUp(columns[0]))
        {
            reading.Warn(
                $"column {List(columns[..1])} is read as x, but counts up like a point number; " +
                $"if it is one, give {Option(columns[1..])}");
        }
    }

    private string? WhyNotCartesian(int[] columns)
    {
        int[] angles = Array.FindAll(columns, column => Names[column].Has(ColumnWords.Angle));
        if (angles.Length > 0)
        {
            return $"the columns {List(columns)} are not Cartesian, since {List(angles[..1])} is an angle";
        }

        string[] units = [.. columns.Select(column => Names[column].Unit).OfType<string>().Distinct()];
        return units.Length > 1 ? $"the columns {List(columns)} have different units, {string.Join(" and ", units)}" : null;
    }

    /// <summary>
    /// A label with decimals may be a coordinate after all, if it is needed as one or is the N of a surveyor.
    /// </summary>
    private bool IsPointNumber(int column) =>
        Names[column].IsLabel
            && (sample.IsWhole(column) || (sample.Numeric.Length > Space && Names[column].Words is not ["n"]));

    /// <summary>
    /// Whether the first column increases, or has whole numbers without a repeat before three with decimals.
    /// </summary>
    private bool StartsWithPointNumber(int[] columns) =>
        sample.Increases(columns[0])
        || (sample.Rows.Count >= ConvincingCount && sample.IsKey(columns[0])
            && columns[1..(Space + 1)].All(sample.HasDecimals));

    private bool IsHeight(int column) => Names[column].Axis == 2;

    private bool IsNoPosition(int column) => Names[column].Role >= ColumnRole.Nominal || Names[column].IsDirection;

    private bool DifferInUnit(AxisSet left, AxisSet right) =>
        Names[left.Columns[0]].Unit is { } one && Names[right.Columns[0]].Unit is { } other && one != other;

    private string List(int[] columns) => string.Join(", ", columns.Select(column => PointColumn.At(column, header)));

    /// <summary>The option that chooses the columns, as it is typed in a shell.</summary>
    private string Option(int[] columns)
    {
        string[] entries = Array.ConvertAll(columns, column => PointColumn.At(column, header).ToString());
        if (Array.Exists(entries, entry => entry.AsSpan().ContainsAny(",\"$`")))
        {
            return $"--columns {string.Join(',', columns.Select(column => column + 1))}";
        }

        string list = string.Join(',', entries);
        return list.All(c => char.IsLetterOrDigit(c) || c is ',' or '_') ? $"--columns {list}" : $"--columns \"{list}\"";
    }

    private InputException Refusal(string cause) => new(cause, sample.Rows[0].Line);
}
