using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace DiscreteRv;

/// <summary>
/// A workbook in the binary format of Excel 97 to 2003, through ExcelDataReader, which gives an error cell as an
/// empty one.
/// </summary>
internal sealed class XlsWorkbook : Workbook
{
    private readonly IExcelDataReader _reader;

    public XlsWorkbook(Stream bytes)
    {
        // The library asks for Windows-1252 by number, which only a registered provider can give.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _reader = ExcelReaderFactory.CreateReader(bytes, new ExcelReaderConfiguration { LeaveOpen = true });
        var sheets = new List<(string, bool)>();
        do
        {
            sheets.Add((_reader.Name, _reader.VisibleState == "visible"));
        }
        while (_reader.NextResult());

        Sheets = sheets;
    }

    public override IReadOnlyList<(string Name, bool IsVisible)> Sheets { get; }

    public override IEnumerable<SheetRow> Rows(int sheet, List<MergedRange> merged)
    {
        _reader.Reset();
        for (int passed = 0; passed < sheet; passed++)
        {
            _reader.NextResult();
        }

        foreach (CellRange range in _reader.MergeCells ?? [])
        {
            merged.Add(new MergedRange(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn));
        }

        for (int number = 1; _reader.Read(); number++)
        {
            IEnumerable<SheetCell> cells = Enumerable.Range(0, _reader.FieldCount).Select(Cell);
            yield return new SheetRow(number, [.. cells.Where(cell => cell.Text.Length > 0)]);
        }
    }

    public override void Dispose() => _reader.Dispose();

    private SheetCell Cell(int column) => _reader.GetValue(column) switch
    {
        double number => new SheetCell(column, Show.Number(number), double.IsFinite(number)),
        int number => new SheetCell(column, Show.Number(number), IsNumber: true),
        DateTime moment => new SheetCell(column, HasNoDay(moment, column) ? SheetText.TimeOf(moment) : SheetText.Of(moment)),
        TimeSpan duration => new SheetCell(column, SheetText.Of(duration)),
        bool truth => new SheetCell(column, SheetText.Of(truth)),
        var other => new SheetCell(column, Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? ""),
    };

    // The library puts a time of day on day 0 of the workbook's calendar.
    private bool HasNoDay(DateTime moment, int column) =>
        moment.Year < 1900
        || (moment.Date == new DateTime(1904, 1, 1)
            && SheetText.MeaningOf(_reader.GetNumberFormatString(column) ?? "") == NumberMeaning.Time);
}
