namespace DiscreteRv;

/// <summary>
/// Draws charts, one above another, as an SVG that needs no other file. Numbers run along the foot, and text down the
/// side.
/// </summary>
internal sealed class SvgPlot
{
    private const double Width = 800, Margin = 24, Right = Width - Margin, PlotHeight = 280, RowHeight = 22;
    private const double TextSize = 12, TitleSize = 17, WidestColumn = 120, WidestLegend = 160;
    private const int MostColumns = 125;

    // The picture brings its own background, so it reads on any page, and follows the reader's choice of light or dark.
    private const string Style = """
        text{font:12px system-ui,"Segoe UI",Helvetica,Arial,sans-serif;fill:#57606a}
        .title{font-size:17px;font-weight:600}.title,.label{fill:#1f2328}.page{fill:#fff}
        .grid{stroke:#e4e8ec}.axis{stroke:#8c959f}.bar,.key{fill:#4c8fd6}.tail{fill:#9aa7b5}
        .expected,.estimate,.lower,.upper{stroke:#e0620d;stroke-width:2.5}.lower,.upper{stroke-width:1.5;stroke-dasharray:5 4}
        .second,.third{stroke-width:2}.second{stroke:#a23fb5}.third{stroke:#1a9e5c}
        @media (prefers-color-scheme:dark){text{fill:#9da7b3}.title,.label{fill:#e6edf3}.page{fill:#0d1117}.grid{stroke:#262c36}}
        """;

    private static readonly string[] ExpectationStyles = ["expected", "second", "third"];

    private readonly SvgCanvas _canvas = new();
    private double _y;

    public static string Render(IReadOnlyList<Chart> charts)
    {
        var plot = new SvgPlot();
        foreach (Chart chart in charts)
        {
            plot.Draw(chart);
        }

        double height = plot._y + Margin;
        string style = charts.Any(chart => chart.Curves.Count > 0) ? $"{Style}\n{SvgCurves.Style}" : Style;
        return FormattableString.Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height}" viewBox="0 0 {Width} {height}" role="img">
            <title>{SvgCanvas.Escape(string.Join("; ", charts.Select(chart => chart.Title)))}</title>
            <style>
            {style}
            </style>
            <rect class="page" width="{Width}" height="{height}" rx="8"/>
            {plot._canvas}</svg>

            """);
    }

    // Anything above zero shows, however little.
    private static double Length(double value, double top, double room) =>
        value > 0 ? Math.Clamp(value / top * room, 0.6, room) : 0;

    private static string Tip(Bar bar) =>
        $"{bar.Label}: {Chart.Text(bar.Value)}" + (bar.Expected is double expected ? $", expected {Chart.Text(expected)}" : "");

    private void Draw(Chart chart)
    {
        _y += Margin + 14;
        _canvas.Text("title", Margin, _y, SvgCanvas.Fit(chart.Title, (Right - Margin) * TextSize / TitleSize));
        _y += 20;
        _canvas.Text("summary", Margin, _y, SvgCanvas.Fit(chart.Summary, Right - Margin));
        _y += 28;
        if (chart.Curves.Count > 0)
        {
            DrawCurves(chart);
        }
        else
        {
            DrawBars(chart.Arrange(MostColumns), chart.Measure);
        }
    }

    private void DrawCurves(Chart chart)
    {
        _canvas.Text("measure", Margin, _y, SvgCanvas.Fit(chart.Measure, Right - Margin));
        double head = _y + 16;
        new SvgCurves(_canvas, chart.Curves).Draw(Margin, Right, head, head + PlotHeight);
        _y = head + PlotHeight + 40;
    }

    private void DrawBars(Bars bars, string measure)
    {
        if (bars.HasExpected)
        {
            DrawLegend(bars.Series.Count > 0 ? bars.Series : ["expected"]);
        }

        if (bars.IsOrdered)
        {
            DrawColumns(bars, measure);
        }
        else
        {
            DrawRows(bars, measure);
        }

        string note = bars.Items.Any(bar => bar.IsTail)
            ? $"{bars.Note} A grey bar holds a whole tail.".TrimStart()
            : bars.Note ?? "";
        if (note.Length > 0)
        {
            _y += 24;
            _canvas.Text("note", Margin, _y, note);
        }
    }

    // From the right edge leftward, so the last name comes first.
    private void DrawLegend(IReadOnlyList<string> series)
    {
        double x = Right + 4;
        foreach ((string name, string style) in series.Zip(ExpectationStyles).Reverse())
        {
            string text = SvgCanvas.Fit(name, WidestLegend);
            x -= SvgCanvas.WidthOf(text);
            _canvas.Text("legend", x, _y, text);
            _canvas.Line(style, x - 24, _y - 4, x - 6, _y - 4);
            x -= 34;
        }

        x -= SvgCanvas.WidthOf("observed");
        _canvas.Text("legend", x, _y, "observed");
        _canvas.Box("key", x - 18, _y - 10, 12, 12, "observed");
    }

    private void DrawColumns(Bars bars, string measure)
    {
        double[] ticks = Axis.Even(0, bars.Top, isWhole: bars.Items.All(bar => double.IsInteger(bar.Value))).Ticks;
        double left = Margin + ticks.Max(tick => SvgCanvas.WidthOf(Chart.Text(tick))) + 8;
        double head = _y + 16 + (bars.Marks.Count > 0 ? 8 : 0);
        double foot = head + PlotHeight;
        _canvas.Text("measure", Margin, _y, measure);
        foreach (double tick in ticks)
        {
            _canvas.Line(tick == 0 ? "axis" : "grid", left, Level(tick), Right, Level(tick));
            _canvas.Text("tick", left - 8, Level(tick) + 4, Chart.Text(tick), "end");
        }

        // Bars that are ranges stand close together, and a few bars do not grow to fill the page.
        double slot = (Right - left) / bars.Items.Count;
        double gapShare = bars.Items.Any(bar => bar.Edge is not null) ? 0.04 : 0.1;
        double gap = Math.Max(slot * gapShare, (slot - WidestColumn) / 2);
        for (int i = 0; i < bars.Items.Count; i++)
        {
            Bar bar = bars.Items[i];
            double x = left + (i * slot);
            _canvas.Box(
                bar.IsTail ? "tail" : "bar",
                x + gap,
                Level(bar.Value),
                slot - (2 * gap),
                foot - Level(bar.Value),
                Tip(bar));
            foreach ((double expected, string style) in bar.Expectations.Zip(ExpectationStyles).Reverse())
            {
                _canvas.Line(style, x + (gap * 0.7), Level(expected), x + slot - (gap * 0.7), Level(expected));
            }
        }

        LabelColumns(bars, left, slot, foot);
        DrawMarks(bars.Marks, mark => left + (mark.Position * slot), head, foot);
        _y = foot + 20;

        double Level(double value) => foot - Length(value, ticks[^1], PlotHeight);
    }

    // Every bar is labelled if there is room, and otherwise those at round numbers. A tail always is.
    private void LabelColumns(Bars bars, double left, double slot, double foot)
    {
        string[] texts = [.. bars.Items.Select(bar => SvgCanvas.Fit(bar.Edge ?? bar.Label, 320))];
        double needed = texts.Max(SvgCanvas.WidthOf) + 10;
        int stride = Array.Find([1, 2, 5, 10, 20, 25, 50, 100], count => count * slot >= needed);
        IEnumerable<int> tailsFirst = Enumerable.Range(0, texts.Length)
            .Where(i => bars.Items[i].IsTail || (i + bars.Phase) % stride == 0)
            .OrderBy(i => !bars.Items[i].IsTail);

        var taken = new List<(double From, double To)>();
        foreach (int i in tailsFirst)
        {
            double x = left + ((i + (bars.Items[i].Edge is null ? 0.5 : 0)) * slot);
            double half = (SvgCanvas.WidthOf(texts[i]) / 2) + 2;
            double centre = Math.Clamp(x, half, Width - half);
            if (taken.TrueForAll(span => centre + half <= span.From || centre - half >= span.To))
            {
                taken.Add((centre - half, centre + half));
                _canvas.Line("axis", x, foot, x, foot + 4);
                _canvas.Text("label", centre, foot + 18, texts[i], "middle");
            }
        }
    }

    // A name that would run into the one before it moves right.
    private void DrawMarks(IReadOnlyList<Mark> marks, Func<Mark, double> place, double head, double foot)
    {
        double free = 0;
        double rest = marks.Sum(mark => SvgCanvas.WidthOf(mark.Name) + 4);
        foreach (Mark mark in marks.OrderBy(place))
        {
            double width = SvgCanvas.WidthOf(mark.Name) + 4;
            double start = Math.Min(Math.Max(place(mark) - (width / 2), free), Width - rest);
            _canvas.Line(mark.Name == "equal" ? "axis" : mark.Name, place(mark), head, place(mark), foot);
            _canvas.Text("mark", start + (width / 2), head - 6, mark.Name, "middle");
            free = start + width;
            rest -= width;
        }
    }

    private void DrawRows(Bars bars, string measure)
    {
        double labelWidth = Math.Min(bars.Items.Select(bar => SvgCanvas.WidthOf(bar.Label)).DefaultIfEmpty().Max(), 300);
        double figureWidth = bars.Items.Select(bar => SvgCanvas.WidthOf(Chart.Text(bar.Value))).DefaultIfEmpty().Max();
        double left = Margin + labelWidth + 8;
        double room = Right - left - figureWidth - 8;
        _canvas.Text("measure", left, _y, measure);
        _y += 8;
        _canvas.Line("axis", left, _y, left, _y + (bars.Items.Count * RowHeight));
        foreach (Bar bar in bars.Items)
        {
            double length = Length(bar.Value, bars.Top, room);
            double[] ends = [.. bar.Expectations.Select(expected => Length(expected, bars.Top, room))];
            _canvas.Text("label", left - 8, _y + 15, SvgCanvas.Fit(bar.Label, labelWidth), "end");
            _canvas.Box("bar", left, _y + 3, length, RowHeight - 6, Tip(bar));
            _canvas.Text("figure", left + ends.Append(length).Max() + 6, _y + 15, Chart.Text(bar.Value));
            foreach ((double end, string style) in ends.Zip(ExpectationStyles).Reverse())
            {
                _canvas.Line(style, left + end, _y + 1, left + end, _y + RowHeight - 1);
            }

            _y += RowHeight;
        }
    }
}
