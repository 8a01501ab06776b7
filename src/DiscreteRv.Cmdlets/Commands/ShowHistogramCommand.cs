namespace DiscreteRv.Cmdlets;

/// <summary>Draws a histogram, a law, a test or bootstrap distributions, as bars or as SVG.</summary>
[Cmdlet(VerbsCommon.Show, "Histogram")]
[OutputType(typeof(string))]
[Job("describe")]
public sealed class ShowHistogramCommand : LawCommand
{
    private readonly List<object> _results = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [Alias("OutFile")]
    public string? Plot { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string? Title { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Width { get; set; }

    private protected override void Begin()
    {
        if (MyInvocation.ExpectingInput && Path.Concat(Source.Select(Values.Text)).Any(path => path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)))
        {
            throw Refusal.OfOption("--path is a file to read; name the picture with --plot");
        }

        base.Begin();
    }

    private protected override void Accept(object? item)
    {
        if (Values.Bare(item) is object result and (GoodnessResult or BootstrapInterval))
        {
            _results.Add(result);
        }
        else
        {
            base.Accept(item);
        }
    }

    private protected override void End()
    {
        if (_results.Count == 0)
        {
            base.End();
            return;
        }

        Draw([.. _results.OfType<GoodnessResult>().Select(result => Chart.Of(result)), .. ResampleJob.ChartsOf(_results.OfType<BootstrapInterval>(), Job.Context)]);
    }

    private protected override void WriteResults() => Draw(Job.Charts());

    private void Draw(IReadOnlyList<Chart> charts)
    {
        if (Title is not null)
        {
            charts = [.. charts.Select(chart => chart with { Title = charts.Count > 1 ? $"{Title}: {chart.Title}" : Title })];
        }

        if (Plot is not null)
        {
            Delivery.SavePicture(charts, FullPath(Plot), Job.Context);
            return;
        }

        int width = (int)(Job.Arguments.Whole(Setting.Width, 20, 1000) ?? (Host.UI.RawUI?.WindowSize.Width is int window and > 0 ? window : 80));
        WriteLines(Delivery.Bars(charts, width, colour: Host.UI.SupportsVirtualTerminal && !Console.IsOutputRedirected));
    }
}
