using System.Diagnostics;
using System.Text;

namespace DiscreteRv.Tool;

/// <summary>Standard error: one-line messages, and a progress bar once work has taken a second.</summary>
internal sealed class Messages(Terminal terminal)
{
    private const int BarLength = 20;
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
        if (terminal.ErrorsAreTerminal && Stopwatch.GetTimestamp() >= _nextBar)
        {
            (_nextBar, _hasBar) = (Stopwatch.GetTimestamp() + (Stopwatch.Frequency / 10), true);
            int filled = (int)(Math.Clamp(share, 0, 1) * BarLength);
            string bar = share > 0 ? $" [{new string('#', filled)}{new string('-', BarLength - filled)}] {(int)(100 * Math.Min(share, 1))}%" : "...";
            Write($"\r{(activity.Length > LongestActivity ? activity[..LongestActivity] : activity)}{bar}\e[K\r");
        }
    }

    /// <summary>Takes the bar away, and holds it off for a second.</summary>
    public void ClearBar()
    {
        Write(_hasBar ? "\r\e[K" : "");
        (_nextBar, _hasBar) = (Stopwatch.GetTimestamp() + Stopwatch.Frequency, false);
    }

    private void Write(string text)
    {
        try
        {
            terminal.Errors.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // There is nowhere left to report that standard error is closed, and the data can still be written.
        }
    }
}
