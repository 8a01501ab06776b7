using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>What a command wants from its input, which changes how the columns are chosen.</summary>
internal enum Purpose
{
    /// <summary>Values and their weights. A single column holds observations.</summary>
    Values,

    /// <summary>The same, except that a single column of numbers holds weights, whose values are their indexes.</summary>
    Table,

    /// <summary>Whole rows, weighted only by a column that is named or has a usual name.</summary>
    Rows,
}

/// <summary>The columns of a table, and which of them hold the value, the weight and the group. An index of -1 means none.</summary>
internal sealed class Columns
{
    private const int MostListed = 24;

    private readonly Origin _origin;

    public Columns(Origin origin, IReadOnlyList<string>? names, int width, IReadOnlyList<Row> sample, Purpose purpose, ReadOptions options, RunContext context)
    {
        (_origin, Names, Width) = (origin, names, width);
        Margin = origin.MayHaveFooter ? Math.Min(Grid.MarginOf(sample), width - 1) : 0;
        (Value, Weight) = (Find(options.Value, Setting.Value), Find(options.Weight, Setting.Weight));
        (Lower, Upper) = (Find(options.Lower, Setting.Lower), Find(options.Upper, Setting.Upper));
        Key = Find(options.Key, Setting.Key);
        By = [.. options.GroupColumns(names ?? []).Select(name => Find(name, Setting.By))];
        if (options.Between is not null)
        {
            By = [.. By, Find(options.Between, Setting.Between)];
        }

        Unescapes = origin.IsDelimited && (width > 1 || names is not null) && !options.KeepsEscapes;
        int rowNumbers = Enumerable.Range(Margin, Math.Max(width - Margin - 1, 0)).TakeWhile(column => IsRowNumber(column, sample)).Count();
        int[] filled = [.. Enumerable.Range(0, width).Where(column => !IsEmpty(column, sample))];
        int[] free = [.. filled.Except(Enumerable.Range(Margin, rowNumbers)).Except([Value, Weight, Lower, Upper, .. By])];
        bool hasValue = Value >= 0 || Lower >= 0;
        if (Weight < 0 && !options.IsUnweighted)
        {
            Weight = ChooseWeight(free, hasValue, sample, purpose, options, context);
            if (Weight < 0 && !hasValue && purpose == Purpose.Values && rowNumbers > 0 && free is [int only] && IsNumeric(only, sample))
            {
                context.Note($"{origin.Name}: {Describe(Margin)} is read as row numbers, and {Describe(only)} as observations; {Setting.Weight} {only + 1} reads it as weights");
            }
        }

        if (!hasValue)
        {
            // When the row number is all that is left, it is the label, as in the files that pandas writes.
            Value = free.Concat(filled).FirstOrDefault(column => column != Weight && !By.Contains(column), -1);
        }

        if (Value < 0 && Lower < 0 && purpose == Purpose.Values && Weight >= 0 && options.Weight is null && width > 1)
        {
            throw origin.Refusal(
                ErrorKind.InvalidInput, $"the weights are in {Describe(Weight)}, but no other column has values; name them with {Setting.Value}, or use {Setting.Unweighted}");
        }

        context.Detail($"{origin.Name}: values {(Value < 0 ? "by position" : "in " + Describe(Value))}, {(Weight < 0 ? "each row once" : "weights in " + Describe(Weight))}");
    }

    /// <summary>The header, or null.</summary>
    public IReadOnlyList<string>? Names { get; }

    public int Width { get; }

    public Origin Origin => _origin;

    /// <summary>How many columns at the left are blank.</summary>
    public int Margin { get; }

    public int Value { get; }

    public int Weight { get; }

    /// <summary>The columns that divide the rows into groups, with the one whose groups are compared last.</summary>
    public int[] By { get; }

    /// <summary>The header of each column of <see cref="By"/>, or its position if it has none.</summary>
    public string[] GroupHeaders => Array.ConvertAll(By, column => Names?[column].Trim() is { Length: > 0 } name ? name : Show.Number(column + 1));

    public int Key { get; }

    public int Lower { get; }

    public int Upper { get; }

    /// <summary>Whether the apostrophe of formula escaping comes off the fields.</summary>
    public bool Unescapes { get; }

    public static bool Matches(string header, string name) => header.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);

    public string Describe(int column) => $"column {Name(column)}";

    /// <summary>A field as the user means it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Field(Row row, int column) => Unescapes ? FormulaEscape.Remove(row[column]) : row[column];

    /// <summary>The value of a row: its field, or the edges of its bin, or its index when there are only weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Label(Row row, long index) => Lower < 0 && Value >= 0 ? Field(row, Value) : MadeLabel(row, index);

    private static bool IsNumeric(int column, IReadOnlyList<Row> sample)
    {
        string[] cells = [.. sample.Select(row => row.Text(column)).Where(cell => !Vocabulary.IsFailedNumber(cell))];
        return cells.Length > 0 && 2 * cells.Count(NumberText.IsNumber) >= cells.Length;
    }

    private static bool CountsUp(int column, IReadOnlyList<Row> sample) =>
        sample.Select(row => row.Text(column))
            .SequenceEqual(Enumerable.Range(sample is [Row first, ..] && first.Text(column) == "0" ? 0 : 1, sample.Count).Select(number => Show.Number(number)));

    private byte[] MadeLabel(Row row, long index) =>
        Encoding.UTF8.GetBytes(Lower < 0 ? Show.Number(index) : $"{row.Text(Lower).Trim()}..{(Vocabulary.IsMissing(row.Text(Upper)) ? "" : row.Text(Upper).Trim())}");

    private bool IsEmpty(int column, IReadOnlyList<Row> sample) =>
        sample.Count > 0 && WeightRank(column) < 0 && sample.All(row => row.IsBlank(column));

    // An unnamed column of text is no row number: statistics offices leave the corner of a table empty.
    private bool IsRowNumber(int column, IReadOnlyList<Row> sample) => Names?[column] switch
    {
        null => false,
        "replicate" or "Replicate" => Names[column + 1] is "value" or "Value",
        "index" => column + 2 < Width && CountsUp(column, sample),
        string name => Vocabulary.IsRowNumberName(name) && IsNumeric(column, sample),
    };

    private int WeightRank(int column) => Names is null ? -1 : Vocabulary.WeightRank(Names[column]);

    private int ChooseWeight(int[] free, bool hasValue, IReadOnlyList<Row> sample, Purpose purpose, ReadOptions options, RunContext context)
    {
        int[] numeric = [.. free.Where(column => IsNumeric(column, sample))];
        int[] usual = [.. free.Where(column => WeightRank(column) >= 0).OrderBy(column => (!numeric.Contains(column), WeightRank(column)))];
        if (usual.Length > 0 && Width > 1)
        {
            if (usual.Count(numeric.Contains) > 1)
            {
                context.Note($"{_origin.Name}: the weights are in {Describe(usual[0])}; {Setting.Weight} names another");
            }

            return usual[0];
        }

        if (free.Length + (hasValue ? 1 : 0) <= 1)
        {
            return numeric.Length == 1 && (purpose == Purpose.Table || options.AreLogWeights) ? numeric[0] : -1;
        }

        if (purpose == Purpose.Rows)
        {
            if (numeric.Length > 0 && !options.AskedForRows)
            {
                context.Note($"{_origin.Name}: every row is equally likely; {Setting.Weight} names a column of weights, and {Setting.Unweighted} hides this note");
            }

            return -1;
        }

        if (hasValue && !free.Any(column => sample.Any(row => NumberText.Read(row[column]).IsNumber)))
        {
            context.Note($"{_origin.Name}: no other column holds numbers, so each row counts once; {Setting.Unweighted} hides this note");
            return -1;
        }

        int chosen = numeric switch
        {
            [int only] => only,
            [_, int second] when free.Length == 2 && !hasValue => second,
            _ => throw NoWeight(numeric.Length == 0 ? "no column holds numbers" : "several columns could hold the weights"),
        };
        string otherwise = Names is null && _origin.Separator == ' ' ? $"{Setting.Delimiter} none reads whole lines" : $"{Setting.Unweighted} counts each row once";
        context.Note($"{_origin.Name}: the weights are in {Describe(chosen)}; {Setting.Weight} names another, and {otherwise}");
        return chosen;
    }

    private DiscreteRvException NoWeight(string cause)
    {
        string listed = string.Join(", ", Enumerable.Range(0, Math.Min(Width, MostListed)).Select(Name));
        string more = Width > MostListed ? $" and {Width - MostListed} more" : "";
        string hint = _origin.Unit == "line" ? $" ({Setting.Delimiter} none reads whole lines)" : "";
        return _origin.Refusal(
            ErrorKind.AmbiguousInput, $"{cause}; name one with {Setting.Weight}, or count each row once with {Setting.Unweighted}; the columns are {listed}{more}{hint}");
    }

    private string Name(int column) => Names?.ElementAtOrDefault(column)?.Trim() is { Length: > 0 } name ? Show.Quoted(name) : Show.Number(column + 1);

    private int Find(string? name, Setting option)
    {
        if (name is null)
        {
            return -1;
        }

        int[] matching = [.. Enumerable.Range(0, Names?.Count ?? 0).Where(column => Matches(Names?[column] ?? "", name))];
        matching = matching.Length > 1 && matching.Where(column => Names?[column] == name).ToArray() is [int exact] ? [exact] : matching;
        return matching switch
        {
            [int only] => only,
            [int first, int second, ..] => throw _origin.Refusal(
                ErrorKind.AmbiguousInput, $"{option} {Show.Quoted(name)} matches columns {first + 1} and {second + 1}; give the position instead"),
            _ when int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int position) && position >= 1 && position <= Width => position - 1,
            _ => throw _origin.Refusal(ErrorKind.NotFound, $"{option} {Show.Quoted(name)} is no column; " + (Names is null
                ? $"there is no header, so give a position from 1 to {Width}, or {Setting.Header}"
                : $"the columns are {Show.QuotedList([.. Names.Select(header => header.Trim())])}")),
        };
    }
}
