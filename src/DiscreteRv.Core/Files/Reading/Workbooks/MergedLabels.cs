namespace DiscreteRv;

/// <summary>
/// Repeats a merged label in the rows and columns that it spans. Only the first cell of the range holds it in the
/// file.
/// </summary>
/// <remarks>A title is not repeated across the page, nor a merged weight down it, which would count it twice.</remarks>
internal sealed class MergedLabels(SheetSurvey survey)
{
    private readonly ILookup<int, MergedRange> _byTop = survey.Merged.ToLookup(range => range.Top);
    private readonly List<(MergedRange Range, SheetCell Label)> _open = [];

    /// <summary>The cells to add to a row that has some of its own. Rows must come in order.</summary>
    public List<SheetCell> CellsFor(SheetRow row)
    {
        _open.RemoveAll(merged => merged.Range.Bottom < row.Number);
        int lastNumber = row.Cells.FindLastIndex(cell => cell.IsNumber);
        foreach (MergedRange range in _byTop[row.Number])
        {
            // A number is a label, such as a year, if another number follows it.
            int first = row.Cells.FindIndex(cell => cell.Column == range.Left);
            if (first >= 0 && first != lastNumber)
            {
                _open.Add((range, row.Cells[first]));
            }
        }

        var cells = new List<SheetCell>();
        foreach ((MergedRange range, SheetCell label) in _open)
        {
            bool spreadsAcross = !label.IsNumber && lastNumber >= 0;
            int right = spreadsAcross ? Math.Min(range.Right, survey.Width - 1) : range.Left;
            for (int column = range.Left; column <= right; column++)
            {
                if (survey.UsedColumns.Contains(column))
                {
                    cells.Add(label with { Column = column });
                }
            }
        }

        return cells;
    }
}
