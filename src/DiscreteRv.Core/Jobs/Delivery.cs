using System.Text;

namespace DiscreteRv;

/// <summary>What standard output is like.</summary>
internal sealed record Screen(Stream Stream, bool IsTerminal, Func<int> Width, bool HasColour);

/// <summary>Sends a job's data and pictures where <c>--output</c> and <c>--plot</c> say.</summary>
internal static class Delivery
{
    public static void Check(Arguments arguments)
    {
        if (Output.Named(arguments) is not (null or OutputFormat.Text) && arguments[Setting.Plot] is true && !arguments.Has(Setting.Output))
        {
            throw Refusal.OfOption($"{Setting.Plot} in the terminal cannot be used with {Setting.Format}; give it a file, as in {Setting.Plot} picture.svg");
        }

        if (arguments.Text(Setting.Plot) is string picture && !picture.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw Refusal.OfOption($"{Setting.Plot} writes SVG, so {Show.Quoted(Path.GetFileName(picture))} must end in .svg");
        }

        foreach (Setting option in (Setting[])[Setting.Output, Setting.Plot])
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
        if (arguments.Text(Setting.Output) is string path and not "-")
        {
            SafeFile.Write(path, file => job.Write(new Output(file, arguments, isTerminal: false)), job.Context.Cancellation);
        }
        else
        {
            job.Write(new Output(arguments[Setting.Plot] is true && !job.PlotsBesideResult ? Stream.Null : screen.Stream, arguments, screen.IsTerminal));
        }

        if (arguments.Text(Setting.Plot) is string picture)
        {
            SavePicture(job.Charts(), picture, job.Context);
        }
        else if (arguments.Has(Setting.Plot))
        {
            string gap = job.PlotsBesideResult && !arguments.Has(Setting.Output) ? "\n" : "";
            screen.Stream.Write(Encoding.UTF8.GetBytes(gap + Bars(job.Charts(), screen.Width(), screen.HasColour)));
        }
    }

    public static string Bars(IReadOnlyList<Chart> charts, int width, bool colour) =>
        string.Join('\n', charts.Select(chart => TerminalPlot.Render(chart, width, colour && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")))));

    public static void SavePicture(IReadOnlyList<Chart> charts, string path, RunContext context) =>
        SafeFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(SvgPlot.Render(charts))), context.Cancellation);
}
