namespace DiscreteRv.Cmdlets;

/// <summary>Draws a histogram, a law, a test or bootstrap distributions, as bars or as SVG.</summary>
[Cmdlet(VerbsCommon.Show, "Histogram", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
[Job("describe")]
public sealed class ShowHistogramCommand : LawCommand
{
    private readonly List<PSObject> _results = [];
    private int? _width;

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

    [Parameter]
    public SwitchParameter Bins { get; set; }

    [Parameter]
    public SwitchParameter Density { get; set; }

    private protected override bool KeepsGroups => true;

    private protected override BoundJob Bind(Arguments arguments, RunContext context)
    {
        IEnumerable<string> paths = Path.Concat(Source.Select(Values.Text));
        if (MyInvocation.ExpectingInput && paths.Any(path => path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)))
        {
            throw Refusal.OfOption($"-Path is a file to read; name the picture with {Setting.Plot}");
        }

        _width = (int?)arguments.Whole(Setting.Width, 20, 1000);
        return BoundJob.Of(DescribeCommand.PlanPictures(arguments, context), Draw);
    }

    private protected override void Accept(object? item)
    {
        if (ResultCharts.Takes(item))
        {
            _results.Add(PSObject.AsPSObject(item));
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
        }
        else
        {
            Draw(ResultCharts.Of(_results, Plan.Context));
        }
    }

    private void Draw(IReadOnlyList<Chart> charts)
    {
        if (Title is not null)
        {
            charts = [.. charts.Select(chart => chart with { Title = charts.Count > 1 ? $"{Title}: {chart.Title}" : Title })];
        }

        if (Plan.Options.Output.PicturePath is string picture)
        {
            if (ShouldProcess(picture, "Write the picture"))
            {
                Delivery.SavePicture(charts, picture, Plan.Context);
            }

            return;
        }

        int width = _width ?? (Host.UI.RawUI?.WindowSize.Width is int window and > 0 ? window : 80);
        string bars = Delivery.Bars(charts, width, hasColour: Host.UI.SupportsVirtualTerminal && CallSite.GoesToScreen(MyInvocation));
        WriteObject(bars.Split('\n')[..^1], enumerateCollection: true);
    }
}
