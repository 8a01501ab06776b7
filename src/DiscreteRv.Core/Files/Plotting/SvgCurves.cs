namespace DiscreteRv;

/// <summary>Draws curves as lines inside bands, with the sample size along the foot.</summary>
internal sealed class SvgCurves(SvgCanvas canvas, IReadOnlyList<Curve> curves)
{
    /// <summary>The colours are Okabe and Ito's (2008), which readers who are colour-blind can tell apart.</summary>
    public const string Style = """
        polygon.band{stroke:none;fill-opacity:.16}polyline.curve{fill:none;stroke-width:2}line.curve{stroke-width:3}
        .c0{fill:#0072b2;stroke:#0072b2}.c1{fill:#d55e00;stroke:#d55e00}.c2{fill:#009e73;stroke:#009e73}.c3{fill:#cc79a7;stroke:#cc79a7}
        .c4{fill:#e69f00;stroke:#e69f00}.c5{fill:#56b4e9;stroke:#56b4e9}.c6{fill:#b8a800;stroke:#b8a800}.c7{fill:#888;stroke:#888}
        """;

    private const double WidestName = 160, KeyWidth = 20, LegendRow = 20, DotRadius = 3;

    // Sizes go on a logarithmic scale when half of them would otherwise crowd into this share of the width.
    private const double Crowded = 0.15;

    private readonly RarefactionPoint[] _points = [.. curves.SelectMany(curve => curve.Points)];

    /// <summary>Draws inside a frame, whose sides must also hold the ticks and the legend.</summary>
    public void Draw(double left, double right, double head, double foot)
    {
        Axis values = ValueAxis();
        Axis sizes = SizeAxis();
        left += values.Ticks.Max(tick => SvgCanvas.WidthOf(values.Text(tick))) + 8;
        right -= Math.Max(DrawLegend(right, head), SvgCanvas.WidthOf(sizes.Text(sizes.Ticks[^1])) / 2);
        foreach (double tick in values.Ticks)
        {
            canvas.Line(tick == values.Ticks[0] ? "axis" : "grid", left, Y(tick), right, Y(tick));
            canvas.Text("tick", left - 8, Y(tick) + 4, values.Text(tick), "end");
        }

        foreach (double tick in sizes.Ticks)
        {
            canvas.Line("axis", X(tick), foot, X(tick), foot + 4);
            canvas.Text("label", X(tick), foot + 18, sizes.Text(tick), "middle");
        }

        canvas.Text(
            "measure",
            (left + right) / 2,
            foot + 38,
            sizes.IsLogarithmic ? "sample size (log scale)" : "sample size",
            "middle");
        for (int i = 0; i < curves.Count; i++)
        {
            IReadOnlyList<RarefactionPoint> points = curves[i].Points;
            IEnumerable<(double, double)> upper = points.Select(point => (X(point.Size), Y(point.Upper)));
            IEnumerable<(double, double)> lower = points.Select(point => (X(point.Size), Y(point.Lower)));
            canvas.Path("polygon", $"band c{i}", [.. upper, .. lower.Reverse()]);
            canvas.Path("polyline", $"curve c{i}", [.. points.Select(point => (X(point.Size), Y(point.Mean)))]);
            foreach (RarefactionPoint point in points)
            {
                canvas.Dot($"c{i}", X(point.Size), Y(point.Mean), DotRadius, Tip(point));
            }
        }

        double X(double size) => left + (sizes.Place(size) * (right - left));

        double Y(double value) => foot - (values.Place(value) * (foot - head));
    }

    private static string Tip(RarefactionPoint point) =>
        $"{Show.Grouped(point.Size)}: {Chart.Text(point.Mean)} "
        + $"({Chart.Text(point.Lower)} to {Chart.Text(point.Upper)})";

    private Axis ValueAxis()
    {
        double low = _points.Min(point => Math.Min(point.Lower, point.Mean));
        double high = _points.Max(point => Math.Max(point.Upper, point.Mean));
        return low < high
            ? Axis.Even(low, high, isWhole: false)
            : Axis.Even(Math.Min(low, 0), Math.Max(high, 1), isWhole: false);
    }

    private Axis SizeAxis()
    {
        long[] sizes = [.. _points.Select(point => point.Size).Distinct().Order()];
        bool isCrowded = sizes[sizes.Length / 2] < Crowded * sizes[^1];
        return isCrowded ? Axis.Logarithmic(sizes[0], sizes[^1]) : Axis.Even(0, sizes[^1], isWhole: true);
    }

    /// <summary>Names the curves down the right side, and gives the width that this takes.</summary>
    private double DrawLegend(double right, double head)
    {
        string[] names = [.. curves.Select(curve => SvgCanvas.Fit(curve.Name, WidestName))];
        if (names is [""])
        {
            return 0;
        }

        double start = right - names.Max(SvgCanvas.WidthOf);
        for (int i = 0; i < names.Length; i++)
        {
            double y = head + (i * LegendRow);
            canvas.Line($"curve c{i}", start - KeyWidth - 6, y, start - 6, y);
            canvas.Text("legend", start, y + 4, names[i]);
        }

        return right - start + (2 * KeyWidth) + 6;
    }
}
