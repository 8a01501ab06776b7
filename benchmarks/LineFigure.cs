namespace DiscreteRv.Benchmarks;

/// <summary>
/// Draws panels of lines, three to a row, with evenly spaced settings and a logarithmic axis of nanoseconds.
/// </summary>
internal static class LineFigure
{
    private const int Columns = 3;
    private const int PanelWidth = 320;
    private const int PanelHeight = 250;
    private const int PlotWidth = 240;
    private const int PlotHeight = 170;

    private static readonly int[] RoundDigits = [1, 2, 5];

    // Okabe and Ito's colours, which stay apart for colour-blind readers.
    private static readonly string[] Colours =
        ["#000000", "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#999999"];

    /// <summary>The figure as SVG. The legend follows the last panel.</summary>
    public static string Draw(Measurement[] measurements)
    {
        var canvas = new SvgCanvas();
        string[] lines = [.. measurements.Select(point => point.Line).Distinct()];
        Measurement[][] panels = [.. measurements.GroupBy(point => (point.Operation, point.Axis)).Select(panel => panel.ToArray())];
        for (int panel = 0; panel < panels.Length; panel++)
        {
            DrawPanel(canvas, Corner(panel), panels[panel], lines);
        }

        (double left, double top) = Corner(panels.Length);
        for (int line = 0; line < lines.Length; line++)
        {
            canvas.Line($"line{line}", left, top + (18 * line) - 4, left + 30, top + (18 * line) - 4);
            canvas.Text("label", left + 38, top + (18 * line), lines[line]);
        }

        (int width, int height) = (Columns * PanelWidth, ((panels.Length / Columns) + 1) * PanelHeight);
        IEnumerable<string> strokes = lines.Select((_, line) => line < Colours.Length
            ? $".line{line}{{stroke:{Colours[line]};stroke-width:2}}"
            : $".line{line}{{stroke:{Colours[line % Colours.Length]};stroke-width:2;stroke-dasharray:5 3}}");
        return $$"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{{width}}" height="{{height}}" viewBox="0 0 {{width}} {{height}}" role="img">
            <title>Times to build, draw and update, by method</title>
            <style>text{font:12px sans-serif;fill:#333}.title{font-weight:bold}.grid{stroke:#ddd}{{string.Concat(strokes)}}</style>
            <rect width="100%" height="100%" fill="#fff"/>
            {{canvas}}</svg>

            """;
    }

    private static (double Left, double Top) Corner(int panel) =>
        ((panel % Columns * PanelWidth) + 55, (panel / Columns * PanelHeight) + 35);

    private static void DrawPanel(SvgCanvas canvas, (double Left, double Top) corner, Measurement[] points, string[] lines)
    {
        int[] settings = [.. points.Select(point => point.Setting).Distinct()];
        double[] steps = [.. Enumerable.Range(-1, 9).SelectMany(power => RoundDigits.Select(digit => digit * Math.Pow(10, power)))];
        double low = steps.Last(step => step <= points.Min(point => point.Ns)), high = steps.First(step => step > points.Max(point => point.Ns));
        canvas.Text("title", corner.Left, corner.Top - 14, $"{points[0].Operation} (ns)");
        canvas.Text("label", corner.Left + (PlotWidth / 2), corner.Top + PlotHeight + 34, points[0].Axis, "middle");
        foreach (double step in steps.Where(step => step >= low && step <= high))
        {
            canvas.Line("grid", corner.Left, Y(step), corner.Left + PlotWidth, Y(step));
            canvas.Text("label", corner.Left - 6, Y(step) + 4, Show.Rounded(step), "end");
        }

        foreach (int setting in settings)
        {
            canvas.Text("label", X(setting), corner.Top + PlotHeight + 17, Show.Number(setting), "middle");
        }

        foreach ((Measurement from, Measurement to) in points.GroupBy(point => point.Line).SelectMany(line => line.Zip(line.Skip(1))))
        {
            canvas.Line($"line{Array.IndexOf(lines, from.Line)}", X(from.Setting), Y(from.Ns), X(to.Setting), Y(to.Ns));
        }

        double X(int setting) => corner.Left + (PlotWidth * Array.IndexOf(settings, setting) / (settings.Length - 1.0));

        double Y(double ns) => corner.Top + (PlotHeight * Math.Log(high / ns) / Math.Log(high / low));
    }
}
