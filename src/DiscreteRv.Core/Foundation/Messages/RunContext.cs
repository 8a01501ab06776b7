namespace DiscreteRv;

/// <summary>What a long job needs from whoever runs it: a way to be stopped, threads, and somewhere to report.</summary>
/// <remarks>Notes and progress are reported only from the thread that started the job, as PowerShell requires.</remarks>
internal sealed record RunContext
{
    /// <summary>One thread, never stopped, and silent.</summary>
    public static RunContext Silent { get; } = new();

    public CancellationToken Cancellation { get; init; }

    public int Threads { get; init; } = 1;

    /// <summary>Whether a guess that could change the result is an error.</summary>
    public bool IsStrict { get; init; }

    /// <summary>How the caller names settings, for the messages that go into a result.</summary>
    public Spelling Spelling { get; init; } = Spelling.Library;

    /// <summary>Tells of something that the user should know. The receiver spells the settings in it.</summary>
    public Action<string> Note { get; init; } = _ => { };

    /// <summary>Tells how the job was done, for those who ask. The receiver spells the settings in it.</summary>
    public Action<string> Detail { get; init; } = _ => { };

    /// <summary>
    /// Tells of an error that does not stop the job, such as a group that cannot be done. The run then counts as
    /// failed.
    /// </summary>
    public Action<DiscreteRvException> Error { get; init; } = error => throw error;

    /// <summary>Opens the stream of commands, for a job that takes some.</summary>
    public Func<Stream> OpenCommands { get; init; } = () => Stream.Null;

    /// <summary>Receives what is being done and the share of it that is finished.</summary>
    public Action<string, double> Progress { get; init; } = (_, _) => { };

    /// <summary>Tells of a guess. Every guess about the input goes through here.</summary>
    /// <exception cref="DiscreteRvException">The run is strict.</exception>
    public void Report(Guess guess)
    {
        if (IsStrict)
        {
            throw new DiscreteRvException(ErrorKind.AmbiguousInput, $"{guess} ({Setting.Strict} allows no guess)");
        }

        Note(guess.ToString());
    }

    /// <summary>Reports progress, and throws if the job was stopped. Cheap enough to call every millisecond.</summary>
    public void Step(string activity, long done, long total)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress(activity, total > 0 ? (double)done / total : 0);
    }
}
