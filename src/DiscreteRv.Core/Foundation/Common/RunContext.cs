namespace DiscreteRv;

/// <summary>What a long job needs from whoever runs it: a way to be stopped, threads, and somewhere to report.</summary>
/// <remarks>Notes and progress are reported only from the thread that started the job, as PowerShell requires.</remarks>
internal sealed record Work
{
    /// <summary>One thread, never stopped, and silent.</summary>
    public static Work Silent { get; } = new();

    public CancellationToken Cancellation { get; init; }

    public int Threads { get; init; } = 1;

    /// <summary>Tells of a choice that was made for the user. <c>--quiet</c> hides it.</summary>
    public Action<string> Note { get; init; } = _ => { };

    /// <summary>Tells how the job was done. Only <c>--verbose</c> shows it.</summary>
    public Action<string> Detail { get; init; } = _ => { };

    /// <summary>Receives what is being done and the share of it that is finished.</summary>
    public Action<string, double> Progress { get; init; } = (_, _) => { };

    /// <summary>Reports progress, and throws if the job was stopped. Cheap enough to call every millisecond.</summary>
    public void Step(string activity, long done, long total)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress(activity, total > 0 ? (double)done / total : 0);
    }
}
