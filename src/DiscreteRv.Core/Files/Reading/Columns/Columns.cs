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

/// <summary>
/// The columns of a table, and which of them hold the value, the weight and the group. An index of -1 means none.
/// </summary>
/// <param name="Origin">Where the table is from.</param>
/// <param name="Names">The header, or null.</param>
/// <param name="Width">The number of columns.</param>
internal sealed record Columns(Origin Origin, IReadOnlyList<string>? Names, int Width)
{
    /// <summary>What the column is called that says which column of a wide table a weight is from.</summary>
    public const string WideGroup = "group";

    /// <summary>What the column is called that holds a piped object itself, and not a property of it.</summary>
    public const string ObjectItself = "(object)";

    private const int MostListed = 24;

    /// <summary>How many columns at the left are blank.</summary>
    public int Margin { get; init; }

    public int Value { get; init; } = -1;

    /// <summary>The columns of weights: none, one, or one for each group of a wide table.</summary>
    public int[] Weights { get; init; } = [];

    /// <summary>The first of <see cref="Weights"/>.</summary>
    public int Weight => Weights.Length > 0 ? Weights[0] : -1;

    /// <summary>The columns that divide the rows into groups, with the one whose groups are compared last.</summary>
    public int[] By { get; init; } = [];

    public int Key { get; init; } = -1;

    public int Lower { get; init; } = -1;

    public int Upper { get; init; } = -1;

    /// <summary>In a wide table with no weights, the columns of values. The first is <see cref="Value"/>.</summary>
    public int[] Observed { get; init; } = [];

    /// <summary>Whether each column of weights, or of <see cref="Observed"/>, is a group.</summary>
    public bool IsWide { get; init; }

    /// <summary>How many columns at the end were worked out for the job, and are no part of a row that is written.</summary>
    public int Unwritten { get; init; }

    /// <summary>Whether the table was a header alone, which gives way to the next table.</summary>
    public bool HasNoRows { get; init; }

    /// <summary>Whether the apostrophe of formula escaping comes off the fields.</summary>
    public bool Unescapes { get; init; }

    /// <inheritdoc cref="ReadOptions.Spellings"/>
    public FirstSpellings? Spellings { get; init; }

    /// <summary>The header of each column of <see cref="By"/>, or its position if it has none.</summary>
    public string[] GroupHeaders => Array.ConvertAll(By, HeaderOrPosition);

    /// <summary>The first few columns, for a message.</summary>
    public string Listed
    {
        get
        {
            string listed = string.Join(", ", Enumerable.Range(0, Math.Min(Width, MostListed)).Select(Name));
            return Width > MostListed ? $"{listed} and {Width - MostListed} more" : listed;
        }
    }

    public static bool Matches(string header, string name) =>
        header.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>The index of the column that a name gives by its position from 1, or null.</summary>
    public static int? Position(string name, int width) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int position) && position >= 1 && position <= width
            ? position - 1
            : null;

    /// <summary>The header of a column, which is empty if it has none.</summary>
    public string Header(int column) => Names?.ElementAtOrDefault(column)?.Trim() ?? "";

    public string HeaderOrPosition(int column) => Header(column).Length > 0 ? Header(column) : Show.Number(column + 1);

    /// <summary>A column's quoted header or its position, for a message.</summary>
    public string Name(int column) => Header(column).Length > 0 ? Show.Quoted(Header(column)) : Show.Number(column + 1);

    public string Describe(int column) => $"column {Name(column)}";

    /// <summary>The columns that have some header. One that has it in the same letter case is the only one.</summary>
    public int[] Named(string name)
    {
        int[] matching = [.. Enumerable.Range(0, Names?.Count ?? 0).Where(column => Matches(Header(column), name))];
        int[] exact = Array.FindAll(matching, column => Names?[column] == name);
        return exact.Length == 1 ? exact : matching;
    }

    /// <summary>The column that an option names, by its header or its position, or -1 if the option is not given.</summary>
    /// <exception cref="DiscreteRvException">There is no such column, or several.</exception>
    public int Find(string? name, Setting option)
    {
        if (name is null)
        {
            return -1;
        }

        int[] matching = Named(name);
        if (matching.Length > 1)
        {
            throw Origin.Refusal(
                ErrorKind.AmbiguousInput,
                $"{option} {Show.Quoted(name)} matches columns {matching[0] + 1} and {matching[1] + 1}; "
                + "give the position instead");
        }

        return matching.Length == 1 ? matching[0] : Position(name, Width) ?? throw NoColumn(name, option);
    }

    /// <summary>A field as the user means it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Field(Row row, int column) => Unescapes ? FormulaEscape.Remove(row[column]) : row[column];

    /// <summary>The value of a row: its field, or the edges of its bin, or its index when there are only weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Label(Row row, long index)
    {
        if (Lower >= 0 || Value < 0)
        {
            return MadeLabel(row, index);
        }

        return Spellings is null ? Field(row, Value) : Spellings.OfValue(Field(row, Value));
    }

    /// <summary>What a row has in one of the columns of <see cref="By"/>.</summary>
    public ReadOnlySpan<byte> GroupPart(Row row, int column)
    {
        ReadOnlySpan<byte> part = Field(row, column).Trim((byte)' ');
        return Spellings is null ? part : Spellings.OfGroup(Array.IndexOf(By, column), part);
    }

    private byte[] MadeLabel(Row row, long index)
    {
        if (Lower < 0)
        {
            return Encoding.UTF8.GetBytes(Show.Number(index));
        }

        string upper = Vocabulary.IsMissing(row.Text(Upper)) ? "" : row.Text(Upper).Trim();
        return Encoding.UTF8.GetBytes($"{row.Text(Lower).Trim()}..{upper}");
    }

    private DiscreteRvException NoColumn(string name, Setting option)
    {
        string remedy = Names is null
            ? $"there is no header, so give a position from 1 to {Width}, or {Setting.Header}"
            : $"the columns are {Show.QuotedList([.. Names.Select(header => header.Trim())])}";
        return Origin.Refusal(ErrorKind.NotFound, $"{option} {Show.Quoted(name)} is no column; {remedy}");
    }
}
