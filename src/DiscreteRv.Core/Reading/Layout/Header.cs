namespace DiscreteRv;

/// <summary>Where a table starts among its first rows, and what its columns are called.</summary>
/// <param name="Names">The column names, or null if there is no header.</param>
/// <param name="Titles">How many of the rows come before the table.</param>
/// <param name="Width">The number of columns.</param>
internal sealed record Header(string[]? Names, int Titles, int Width)
{
    /// <summary>How many rows the layout is decided from.</summary>
    public const int SampleRows = 100;

    public const int MostTitleRows = 40;

    /// <summary>Set when the header is only a guess that the user should hear of.</summary>
    public string? Doubt { get; private init; }

    /// <summary>The index of the first row of data.</summary>
    public int FirstData => Titles + (Names is null ? 0 : 1);

    /// <summary>Finds the header among rows that are not blank.</summary>
    public static Header Find(IReadOnlyList<Row> rows, Arguments arguments, bool wholeRows, InputFile file)
    {
        string[][] cells = [.. rows.Select(row => Enumerable.Range(0, row.FieldCount).Select(row.Text).ToArray())];
        int[] widths = [.. cells.Select(row => Array.FindLastIndex(row, cell => !string.IsNullOrWhiteSpace(cell)) + 1)];
        string[] named = [.. Columns.Options.Select(arguments.Text).OfType<string>()];
        if (arguments.Has("no-header") || cells.Length == 0)
        {
            return Headless(0);
        }

        if (cells.All(row => row.Length == 1))
        {
            return FindInList([.. cells.Select(row => row[0])], arguments, named, file);
        }

        // A number column has numbers in most of the later rows, which titles cannot be among.
        int[] full = [.. Enumerable.Range(0, cells.Length).Where(i => widths[i] > 1)];
        int[] later = full[(full.Length / 2)..];
        int[] numeric = [.. Enumerable.Range(0, widths.Max()).Where(column => full.Any(i => IsNumber(Cell(i, column)))
            && 2 * later.Count(i => IsData(Cell(i, column)) && Cell(i, column).Length > 0) >= later.Length)];
        int[] top = [.. full.Take(MostTitleRows)];

        // A name that the user gave, or a usual name, marks the header wherever it is.
        int marked = First(top, i => named.Length > 0 && named.All(name => IsPosition(name, widths[i]) || Has(i, name)) && named.Any(name => !IsPosition(name, widths[i])));
        marked = marked >= 0 ? marked : First(top, i => Enumerable.Range(0, widths[i]).Any(column => Vocabulary.WeightRank(Cell(i, column)) >= 0
            && (numeric.Contains(column) || (i == top[0] && !cells[i].Any(IsNumber)))));
        if (marked >= 0)
        {
            return At(marked);
        }

        int firstData = First(full, i => numeric.Length > 0 && numeric.Count(column => IsData(Cell(i, column))) > numeric.Length / 2);
        int usualWidth = full.Length > 0 ? Commonest(full.Select(i => cells[i].Length)) : cells[0].Length;
        if (firstData < 0 || arguments.Has("header") || (wholeRows && firstData > 0 && cells[0].Length >= usualWidth && widths[0] > 1))
        {
            return At(Math.Max(First(top, i => cells[i].Length >= usualWidth), 0));
        }

        int[] above = [.. full.Where(i => i < firstData)];
        if (above is [.., int before, int last] && rows[before].Line + 1 == rows[last].Line && widths[before] >= widths[last])
        {
            throw file.Refusal(ErrorKind.AmbiguousInput, rows[last].Line, $"{Show.Quoted(Cell(last, numeric[^1]))} is not a number, so the header could be this line or the one before; "
                + "mend it if it is data, or else name the column with --weight, or pass over the lines above the header with --skip-rows");
        }

        return above.Length > 0 ? At(above[^1])
            : IsYearHeader(cells[firstData], numeric) ? At(firstData) with { Doubt = $"line {rows[firstData].Line} is read as the header; --no-header reads it as data" }
            : Headless(cells.Take(firstData).TakeWhile(row => row.Length == 1 && (row[0].Contains(' ', StringComparison.Ordinal) || Vocabulary.StartsFooter(row[0]))).Count());

        string Cell(int row, int column) => column < cells[row].Length ? cells[row][column] : "";

        bool Has(int row, string name) => cells[row].Any(cell => Columns.Matches(cell, name));

        // A column with no name counts only if some row has data in it.
        Header At(int row) => Math.Max(widths[row], Math.Min(cells[row].Length, widths.Skip(row).Max())) is int width ? new(cells[row][..width], row, width) : Headless(0);

        Header Headless(int titles) => new(null, titles, wholeRows || widths.Length == 0 ? widths.DefaultIfEmpty(1).Max() : Commonest(widths) is int usual and > 1 ? usual : widths.Max());
    }

    /// <summary>The commonest of some widths, and the least of those in a tie.</summary>
    public static int Commonest(IEnumerable<int> widths) => widths.GroupBy(width => width).OrderByDescending(same => same.Count()).ThenBy(same => same.Key == 1 ? int.MaxValue : same.Key).First().Key;

    // One column: text above numbers is a header, and so is a name that the user gave or that headers often have.
    private static Header FindInList(string[] values, Arguments arguments, string[] named, InputFile file)
    {
        int titles = values.Take(Math.Min(values.Length - 1, 8)).TakeWhile(value => !IsData(value) && (value.Contains(' ', StringComparison.Ordinal) || Vocabulary.StartsFooter(value))).Count();
        int text = values.TakeWhile(value => !IsData(value) && !char.IsAsciiDigit(value.TrimStart('<', '>', '=', '[', '(', '-', ' ').FirstOrDefault())).Count();
        string[] rest = [.. values.Skip(text).Where(value => !IsFence(value))];
        bool aboveNumbers = text > 0 && text <= titles + 1 && rest.Length >= text && 4 * rest.Count(IsData) >= 3 * rest.Length && values.Take(text).Distinct().Count() == text
            && (rest.All(IsData) || !rest.Contains(values[text - 1])) && !IsFence(values[text - 1]);
        int nameRow = Array.FindIndex(values, 0, titles + 1, value => Vocabulary.IsValueName(value) || named.Any(name => !IsPosition(name, 1) && Columns.Matches(value, name)));
        int row = aboveNumbers ? text - 1 : nameRow >= 0 && Array.LastIndexOf(values, values[nameRow]) == nameRow ? nameRow : IsFence(values[0]) && values.Length > 1 ? 1 : 0;
        string first = values[row];
        bool isUnique = values.Count(value => value == first) == 1;
        if (arguments.Has("header") || named.Any(name => !IsPosition(name, 1) && Columns.Matches(first, name)) || (first == "value" && isUnique))
        {
            return new Header([first], row, 1);
        }

        return aboveNumbers || (isUnique && values.Length > 1 && Vocabulary.IsValueName(first))
            ? new Header([first], row, 1) { Doubt = $"{Show.Quoted(first)} is read as the header; --no-header reads it as a value" }
            : new Header(null, row, 1)
            {
                Doubt = isUnique && !IsData(first) && file.HasExtension(".csv", ".tsv", ".xlsx") ? $"{Show.Quoted(first)} is read as a value; --header reads it as the header" : null,
            };
    }

    private static bool IsFence(string line) => line.StartsWith("```", StringComparison.Ordinal);

    private static bool IsYearHeader(string[] row, int[] numeric) =>
        !numeric.Contains(0) && (Vocabulary.IsValueName(row[0]) || row[0].Length == 0)
        && numeric.All(column => column < row.Length && row[column] is ['1', '9', _, _] or ['2', '0', _, _] or "0");

    private static int First(int[] rows, Func<int, bool> holds) => rows.Where(holds).DefaultIfEmpty(-1).First();

    private static bool IsPosition(string name, int width) => int.TryParse(name, out int position) && position <= width;

    private static bool IsNumber(string cell) => NumberText.Read(cell).IsNumber;

    private static bool IsData(string cell) => IsNumber(cell) || Vocabulary.IsFailedNumber(cell);
}
