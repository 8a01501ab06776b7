using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace DiscreteRv;

/// <summary>One sheet of an Excel workbook, through ExcelDataReader.</summary>
internal sealed class SheetRecords : BuiltRecords
{
    private const long MostCells = 200_000_000;
    private const int LargestWorkbook = 1 << 30;

    private readonly IExcelDataReader _reader;
    private readonly InputFile _file;
    private readonly RunContext _context;

    public SheetRecords(Stream bytes, InputFile file, string? sheet, RunContext context)
    {
        (_file, _context) = (file, context);
        MemoryStream workbook = Load(bytes);

        // The library asks for Windows-1252 by number, which only a registered provider can give.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _reader = Guarded(() => ExcelReaderFactory.CreateReader(CheckExpansion(workbook)));
        Guarded(() => MoveTo(sheet));
        if ((long)_reader.RowCount * _reader.FieldCount > MostCells)
        {
            throw file.Refusal(ErrorKind.LimitExceeded, "the sheet spans more than 200,000,000 cells, which is the limit; save it as CSV");
        }
    }

    public override string Unit => "row";

    public override string Description => $"the sheet {Show.Quoted(_reader.Name)}";

    public static bool Recognises(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public override bool Read()
    {
        _context.Step("Reading the sheet", Line, _reader.RowCount);
        if (!Guarded(_reader.Read))
        {
            return false;
        }

        StartRecord(Line + 1);
        for (int field = 0; field < _reader.FieldCount; field++)
        {
            object? cell = _reader.GetValue(field);
            string text = cell switch
            {
                double number => Show.Number(number),
                DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss", CultureInfo.InvariantCulture),
                bool truth => truth ? "TRUE" : "FALSE",
                _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
            };
            if (text.Length > Limits.RecordBytes)
            {
                throw _file.Refusal(ErrorKind.LimitExceeded, Line, Limits.RecordTooLong);
            }

            Set(field, text, isLiteral: cell is int || (cell is double value && double.IsFinite(value)));
        }

        return true;
    }

    public override void Dispose() => _reader.Dispose();

    private MemoryStream Load(Stream bytes)
    {
        using (bytes)
        {
            var workbook = new MemoryStream();
            byte[] chunk = new byte[ChunkStream.ChunkLength];
            while (bytes.Read(chunk) is int count and > 0)
            {
                workbook.Write(chunk, 0, workbook.Length + count <= LargestWorkbook
                    ? count
                    : throw _file.Refusal(ErrorKind.LimitExceeded, "the workbook is larger than 1 GiB, which is the limit; save it as CSV"));
            }

            return workbook;
        }
    }

    // The framework never unpacks more than an entry declares, so the declared sizes can be trusted.
    private MemoryStream CheckExpansion(MemoryStream workbook)
    {
        if (workbook.GetBuffer()[0] == 'P')
        {
            using var archive = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
            if (Limits.ExpandsTooFar(workbook.Length, archive.Entries.Sum(entry => entry.Length)))
            {
                throw _file.Refusal(ErrorKind.LimitExceeded, $"{Limits.Expansion}; if you trust it, save it as CSV");
            }
        }

        workbook.Position = 0;
        return workbook;
    }

    private bool MoveTo(string? wanted)
    {
        List<string> names = [];
        int chosen = -1, bestRank = 0;
        do
        {
            // Unasked, a sheet that can hold a table comes before a cover page.
            int rank = wanted is not null ? Columns.Matches(_reader.Name, wanted) ? 1 : 0
                : _reader.VisibleState == "visible" ? Math.Min(_reader.RowCount, 2) * Math.Min(_reader.FieldCount, 2) : 0;
            (chosen, bestRank) = rank > bestRank ? (names.Count, rank) : (chosen, bestRank);
            names.Add(_reader.Name);
        }
        while (_reader.NextResult());

        chosen = chosen >= 0 ? chosen
            : wanted is null ? 0
            : int.TryParse(wanted, CultureInfo.InvariantCulture, out int position) && position >= 1 && position <= names.Count ? position - 1
            : throw _file.Refusal(ErrorKind.NotFound, $"{Setting.Sheet} {Show.Quoted(wanted)} is not among the sheets: {Show.QuotedList(names)}");
        if (wanted is null && names.Count > 1)
        {
            _context.Note($"{Show.Printable(_file.Name)}: reading the sheet {Show.Quoted(names[chosen])} of {names.Count}; {Setting.Sheet} names another");
        }

        _reader.Reset();
        return Enumerable.Range(0, chosen).All(_ => _reader.NextResult());
    }

    // The library reports a damaged workbook with whatever exception its parsing runs into.
    private T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not (DiscreteRvException or OperationCanceledException or OutOfMemoryException))
        {
            throw _file.Refusal(ErrorKind.InvalidInput, "it is not an Excel workbook, or is damaged or has a password; unzip it, or save it as .xlsx or CSV");
        }
    }
}
