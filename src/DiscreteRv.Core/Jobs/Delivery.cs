using System.Text;

namespace DiscreteRv;

/// <summary>What standard output is like.</summary>
internal sealed record Screen(Stream Stream, bool IsTerminal, Func<int> Width, bool HasColour);

/// <summary>Sends a job's data and pictures where <c>--output</c> and <c>--plot</c> say.</summary>
internal static class Delivery
{
    public static void Check(Arguments arguments)
    {
        if (Output.Named(arguments) is not (null or OutputFormat.Text) && arguments["plot"] is true && !arguments.Has("output"))
        {
            throw Arguments.Refusal("--plot in the terminal cannot be used with --format; give it a file, as in --plot picture.svg");
        }

        if (arguments.Text("plot") is string picture && !picture.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw Arguments.Refusal($"--plot writes SVG, so {Show.Quoted(Path.GetFileName(picture))} must end in .svg");
        }

        foreach (string option in (string[])["output", "plot"])
        {
            if (arguments.Text(option) is string path and not "-")
            {
                SafeFile.Check(option, path);
            }
        }
    }

    public static void Run(Job job, Screen screen)
    {
        Arguments arguments = job.Arguments;
        if (arguments.Text("output") is string path and not "-")
        {
            SafeFile.Write(path, file => job.Write(new Output(file, arguments, isTerminal: false)), job.Work.Cancellation);
        }
        else
        {
            job.Write(new Output(arguments["plot"] is true && !job.PlotsBesideResult ? Stream.Null : screen.Stream, arguments, screen.IsTerminal));
        }

        if (arguments.Text("plot") is string picture)
        {
            SavePicture(job.Charts(), picture, job.Work);
        }
        else if (arguments.Has("plot"))
        {
            string gap = job.PlotsBesideResult && !arguments.Has("output") ? "\n" : "";
            screen.Stream.Write(Encoding.UTF8.GetBytes(gap + Bars(job.Charts(), screen.Width(), screen.HasColour)));
        }
    }

    public static string Bars(IReadOnlyList<Chart> charts, int width, bool colour) =>
        string.Join('\n', charts.Select(chart => TerminalPlot.Render(chart, width, colour && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")))));

    public static void SavePicture(IReadOnlyList<Chart> charts, string path, Work work) =>
        SafeFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(SvgPlot.Render(charts))), work.Cancellation);
}
