namespace DiscreteRv;

/// <summary>What a first pass over a sheet shows: its size, the columns in use, and its merged cells.</summary>
internal sealed class SheetSurvey
{
    public SheetSurvey(Workbook workbook, int sheet, RunContext context)
    {
        Sheet = sheet;
        foreach (SheetRow row in workbook.Rows(sheet, Merged).Where(row => row.Cells.Count > 0))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            Height = row.Number > Height ? row.Number : throw new InvalidDataException("The rows are out of order.");
            row.Cells.ForEach(cell => UsedColumns.Add(cell.Column));
        }

        Width = UsedColumns.Count > 0 ? UsedColumns.Max() + 1 : 0;
    }

    public int Sheet { get; }

    public int Height { get; }

    public int Width { get; }

    public HashSet<int> UsedColumns { get; } = [];

    public List<MergedRange> Merged { get; } = [];
}
