using System.Text;

namespace DiscreteRv;

/// <summary>Sends a result's data and pictures where the options say.</summary>
internal static class Delivery
{
    public static void Send(JobResult result, OutputOptions options, Screen screen, RunContext context)
    {
        if (options.Path is string path)
        {
            SafeFile.Write(path, file => result.Write(new Output(file, options, isTerminal: false)), context.Cancellation);
        }
        else
        {
            bool isReplacedByPlot = options.PlotsInTerminal && !result.PlotsBesideResult;
            result.Write(new Output(isReplacedByPlot ? Stream.Null : screen.Stream, options, screen.IsTerminal));
        }

        if (options.PicturePath is string picture)
        {
            SavePicture(result.Charts(), picture, context);
        }
        else if (options.PlotsInTerminal)
        {
            string gap = result.PlotsBesideResult && options.Path is null ? "\n" : "";
            screen.Stream.Write(Encoding.UTF8.GetBytes(gap + Bars(result.Charts(), screen.Width(), screen.HasColour)));
        }
    }

    public static string Bars(IReadOnlyList<Chart> charts, int width, bool hasColour)
    {
        bool usesColour = hasColour && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return string.Join('\n', charts.Select(chart => TerminalPlot.Render(chart, width, usesColour)));
    }

    public static void SavePicture(IReadOnlyList<Chart> charts, string path, RunContext context) =>
        SafeFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(SvgPlot.Render(charts))), context.Cancellation);
}
