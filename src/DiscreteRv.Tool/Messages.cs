using System.Diagnostics;
using System.Text;

namespace DiscreteRv.Tool;

/// <summary>Standard error: one-line messages, and a progress bar once work has taken a second.</summary>
internal sealed class Messages(Terminal terminal)
{
    private const int BarLength = 20;
    private const int BarsPerSecond = 10;
    private const int LongestActivity = 40;

    private long _nextBar = Stopwatch.GetTimestamp() + Stopwatch.Frequency;
    private bool _hasBar;

    /// <summary>Whether the job went on after an error.</summary>
    public bool HasErrors { get; private set; }

    public void SayError(DiscreteRvException error)
    {
        HasErrors = true;
        Say(error.MarkedMessage);
    }

    public void Say(string line)
    {
        ClearBar();
        Write($"discreterv: {Flags.Spelling.Apply(line)}\n");
    }

    public void ShowProgress(string activity, double share)
    {
        if (!terminal.ErrorsAreTerminal || Stopwatch.GetTimestamp() < _nextBar)
        {
            return;
        }

        _nextBar = Stopwatch.GetTimestamp() + (Stopwatch.Frequency / BarsPerSecond);
        _hasBar = true;
        string shortActivity = activity[..Math.Min(activity.Length, LongestActivity)];
        Write($"\r{shortActivity}{Bar(Math.Clamp(share, 0, 1))}\e[K\r");
    }

    /// <summary>Takes the bar away, and holds it off for a second.</summary>
    public void ClearBar()
    {
        if (_hasBar)
        {
            Write("\r\e[K");
        }

        _nextBar = Stopwatch.GetTimestamp() + Stopwatch.Frequency;
        _hasBar = false;
    }

    private static string Bar(double share)
    {
        string filled = new('#', (int)(share * BarLength));
        return share > 0 ? $" [{filled.PadRight(BarLength, '-')}] {(int)(100 * share)}%" : "...";
    }

    private void Write(string text)
    {
        try
        {
            terminal.Errors.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            // There is nowhere left to report that standard error is closed, and the data can still be written.
        }
    }
}
