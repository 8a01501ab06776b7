using System.Text;

namespace DiscreteRv;

/// <summary>Sends a result's data and pictures where the options say.</summary>
internal static class Delivery
{
    /// <summary>Writes everything, and then puts all the files in place together.</summary>
    public static void Send(JobResult result, OutputOptions options, Screen screen, RunContext context)
    {
        using var files = new OutputFiles(context.Cancellation);
        try
        {
            WriteData(result, options, screen, files);
        }
        catch (IOException error) when (FileErrors.IsClosedPipe(error) && files.Pending.Any())
        {
            string name = Show.Printable(files.Pending.First());
            throw new DiscreteRvException(
                ErrorKind.FileError, $"standard output was closed early, so {name} was not written");
        }

        if (options.PicturePath is string picture)
        {
            WritePicture(result.Charts(), files.Open(picture));
        }

        files.Commit();
        if (options.PlotsInTerminal)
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

    public static void SavePicture(IReadOnlyList<Chart> charts, string path, RunContext context)
    {
        using var files = new OutputFiles(context.Cancellation);
        WritePicture(charts, files.Open(path));
        files.Commit();
    }

    private static void WriteData(JobResult result, OutputOptions options, Screen screen, OutputFiles files)
    {
        if (options.Path is string path)
        {
            result.Write(new Output(files.Open(path), options, isTerminal: false, files));
            return;
        }

        bool isReplacedByPlot = options.PlotsInTerminal && !result.PlotsBesideResult;
        result.Write(new Output(isReplacedByPlot ? Stream.Null : screen.Stream, options, screen.IsTerminal, files));
    }

    private static void WritePicture(IReadOnlyList<Chart> charts, Stream file) =>
        file.Write(Encoding.UTF8.GetBytes(SvgPlot.Render(charts)));
}
