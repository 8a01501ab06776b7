using System.Diagnostics;

namespace DiscreteRv.Cmdlets;

/// <summary>What every cmdlet shares: Ctrl+C, notes and progress, paths, and error records.</summary>
public abstract class DiscreteCommand : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private long _nextProgress;
    private ProgressRecord? _progress;
    private StreamLease? _lease;

    private protected DiscreteCommand()
    {
    }

    private protected CancellationToken Stop => _stop.Token;

    /// <summary>What an error is about: the object or the path that is being read.</summary>
    private protected object? Target { get; set; }

    private protected Paths Paths => new(SessionState.Path);

    // The token source has no timer, so it holds nothing to release, and a stop may still come from another thread.
    public void Dispose()
    {
        _lease?.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Guard(Begin);

    protected sealed override void ProcessRecord() => Guard(Process);

    protected sealed override void EndProcessing()
    {
        Guard(End);
        _lease?.Dispose();
        if (_progress is not null)
        {
            _progress.RecordType = ProgressRecordType.Completed;
            WriteProgress(_progress);
        }
    }

    protected sealed override void StopProcessing() => _stop.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Keeps a stream of the caller's for this cmdlet until it ends.</summary>
    private protected void Lease(RandomStream? stream) => _lease = stream is null ? null : new StreamLease(stream);

    /// <summary>Writes a result to its file, or down the pipeline as lines of text.</summary>
    private protected void Deliver(JobResult result, OutputOptions output, RunContext context)
    {
        using var lines = new LineStream(WriteLine);
        Delivery.Send(result, output, new Screen(lines, IsTerminal: false, () => 0, HasColour: false), context);
    }

    private protected virtual void WriteLine(string line) => WriteObject(line);

    private protected RunContext NewContext(bool quiet, int threads)
    {
        _nextProgress = Stopwatch.GetTimestamp() + Stopwatch.Frequency;
        return new RunContext
        {
            Cancellation = Stop,
            Threads = threads,
            Spelling = Names.Spelling,
            Note = quiet ? RunContext.Silent.Note : note => WriteWarning(Names.Spelling.Apply(note)),
            Detail = IsVerbose() ? detail => WriteVerbose(Names.Spelling.Apply(detail)) : RunContext.Silent.Detail,
            Error = error => WriteError(ToRecord(error)),
            Progress = ShowProgress,
        };
    }

    private static ErrorCategory CategoryOf(ErrorKind kind) => kind switch
    {
        ErrorKind.InvalidOption => ErrorCategory.InvalidArgument,
        ErrorKind.NotFound => ErrorCategory.ObjectNotFound,
        ErrorKind.NothingToDraw => ErrorCategory.InvalidOperation,
        ErrorKind.LimitExceeded => ErrorCategory.LimitsExceeded,
        ErrorKind.FileError => ErrorCategory.OpenError,
        _ => ErrorCategory.InvalidData,
    };

    // A verbose record costs as much as a whole draw, even when it is not shown.
    private bool IsVerbose() =>
        IsBound("Verbose") || GetVariableValue("VerbosePreference") is not ActionPreference.SilentlyContinue;

    private ErrorRecord ToRecord(DiscreteRvException error)
    {
        var spelled = new DiscreteRvException(error.Kind, Names.Spelling.Apply(error.MarkedMessage));
        return new ErrorRecord(
            spelled, error.Kind.ToString(), CategoryOf(error.Kind), Target ?? MyInvocation.BoundParameters);
    }

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (DiscreteRvException error)
        {
            ThrowTerminatingError(ToRecord(error));
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    private void ShowProgress(string activity, double share)
    {
        if (Stopwatch.GetTimestamp() >= _nextProgress)
        {
            _nextProgress = Stopwatch.GetTimestamp() + (Stopwatch.Frequency / 5);
            int percent = share > 0 ? (int)(100 * Math.Min(share, 1)) : -1;
            _progress = new ProgressRecord(0, MyInvocation.MyCommand.Name, activity) { PercentComplete = percent };
            WriteProgress(_progress);
        }
    }
}
