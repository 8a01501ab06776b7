using System.Globalization;

namespace DiscreteRv;

/// <summary>One sheet of an Excel workbook.</summary>
internal sealed class SheetRecords : BuiltRecords
{
    private const string RowUnit = "row";
    private const long MostCells = 200_000_000;

    // A sheet with two rows and two columns can hold a table, which a cover page seldom does.
    private const int RankOfTable = 4;

    private readonly Stream _bytes;
    private readonly InputFile _file;
    private readonly RunContext _context;
    private readonly bool _blanksErrors;
    private readonly Workbook _workbook;
    private readonly SheetSurvey _survey;
    private readonly MergedLabels _merged;
    private readonly IEnumerator<SheetRow> _rows;
    private SheetRow? _next;

    /// <param name="bytes">The workbook, which must be able to seek.</param>
    /// <param name="file">The input.</param>
    /// <param name="options">The options.</param>
    /// <param name="context">The run.</param>
    public SheetRecords(Stream bytes, InputFile file, ReadOptions options, RunContext context)
    {
        (_bytes, _file, _context, _blanksErrors) = (bytes, file, context, options.SkipsMissing);
        _workbook = Guarded(() => Workbook.Open(bytes, file));
        _survey = Guarded(() => options.Sheet is string name ? new SheetSurvey(_workbook, Find(name), context) : Choose());
        if ((long)_survey.Height * _survey.Width > MostCells || _survey.Width > Limits.Columns)
        {
            throw file.Refusal(
                ErrorKind.LimitExceeded, "the sheet spans more than 200,000,000 cells, which is the limit; save it as CSV");
        }

        _merged = new MergedLabels(_survey);
        _rows = _workbook.Rows(_survey.Sheet, []).Where(row => row.Cells.Count > 0).GetEnumerator();
    }

    public override string Unit => RowUnit;

    public override string Description => $"the sheet {Show.Quoted(_workbook.Sheets[_survey.Sheet].Name)}";

    /// <summary>Refuses a row of a workbook whose value is an error, such as #N/A.</summary>
    public static void RefuseErrorValue(Columns columns, Row row)
    {
        if (columns.Origin.Unit == RowUnit && columns.Value >= 0 && SheetText.IsError(row.Text(columns.Value)))
        {
            throw Refusal.OfInput(
                $"{columns.Origin.Place(row.Line)}, {columns.Describe(columns.Value)}: "
                + $"the value is the error {row.Text(columns.Value)}; "
                + $"mend its formula, or read errors as empty cells with {Setting.Missing} skip");
        }
    }

    public override bool Read()
    {
        _context.Step("Reading the sheet", Line, _survey.Height);
        _next ??= Guarded(() => _rows.MoveNext() ? _rows.Current : null);
        if (_next is null)
        {
            return false;
        }

        StartRecord(Line + 1);
        for (int field = 0; field < _survey.Width; field++)
        {
            Set(field, ""u8);
        }

        if (_next.Number == Line)
        {
            _merged.CellsFor(_next).ForEach(SetCell);
            _next.Cells.ForEach(SetCell);
            _next = null;
        }

        return true;
    }

    public override void Dispose()
    {
        _rows.Dispose();
        _workbook.Dispose();
        _bytes.Dispose();
    }

    private void SetCell(SheetCell cell)
    {
        if (cell.Text.Length > Limits.RecordBytes)
        {
            throw _file.Refusal(ErrorKind.LimitExceeded, Line, Limits.RecordTooLong);
        }

        Set(cell.Column, _blanksErrors && SheetText.IsError(cell.Text) ? "" : cell.Text, cell.IsNumber);
    }

    private int Find(string wanted)
    {
        string[] names = [.. _workbook.Sheets.Select(sheet => sheet.Name)];
        int named = Array.FindIndex(names, name => Columns.Matches(name, wanted));
        if (named >= 0)
        {
            return named;
        }

        return int.TryParse(wanted, CultureInfo.InvariantCulture, out int position) && position >= 1 && position <= names.Length
            ? position - 1
            : throw _file.Refusal(
                ErrorKind.NotFound, $"{Setting.Sheet} {Show.Quoted(wanted)} is not among the sheets: {Show.QuotedList(names)}");
    }

    private SheetSurvey Choose()
    {
        SheetSurvey? best = null;
        int count = _workbook.Sheets.Count;
        for (int sheet = 0; sheet < count && RankOf(best) < RankOfTable; sheet++)
        {
            SheetSurvey? survey = _workbook.Sheets[sheet].IsVisible ? new SheetSurvey(_workbook, sheet, _context) : null;
            best = RankOf(survey) > RankOf(best) ? survey : best;
        }

        best ??= new SheetSurvey(_workbook, 0, _context);
        if (count > 1)
        {
            string taken = $"reading the sheet {Show.Quoted(_workbook.Sheets[best.Sheet].Name)} of {count}";
            _context.Report(new Guess(Show.Printable(_file.Name), taken, $"{Setting.Sheet} names another"));
        }

        return best;
    }

    private static int RankOf(SheetSurvey? survey) =>
        survey is null ? 0 : Math.Min(survey.Height, 2) * Math.Min(survey.Width, 2);

    // A damaged workbook shows as whatever exception its parsing runs into.
    private T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not (DiscreteRvException or OperationCanceledException or OutOfMemoryException))
        {
            throw _file.Refusal(
                ErrorKind.InvalidInput,
                "it is not an Excel workbook, or is damaged or has a password; unzip it, or save it as .xlsx or CSV");
        }
    }
}
