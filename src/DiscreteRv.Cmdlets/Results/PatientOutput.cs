using System.Runtime.ExceptionServices;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Lets a cmdlet finish its other results when a later command, such as Select-Object -First, has had enough. Ctrl+C
/// still stops it at once.
/// </summary>
internal sealed class PatientOutput(ICommandRuntime pipeline, CancellationToken interrupt)
{
    private ExceptionDispatchInfo? _stop;

    public void Write(object item)
    {
        if (_stop is not null)
        {
            return;
        }

        try
        {
            pipeline.WriteObject(item);
        }
        catch (Exception stop)
            when (stop is PipelineStoppedException or FlowControlException && !interrupt.IsCancellationRequested)
        {
            _stop = ExceptionDispatchInfo.Capture(stop);
        }
    }

    /// <summary>
    /// The same context, but silent once the pipeline has stopped, when no stream takes anything more.
    /// </summary>
    public RunContext Guard(RunContext context) => context with
    {
        Note = note => WhileRunning(() => context.Note(note)),
        Detail = detail => WhileRunning(() => context.Detail(detail)),
        Progress = (activity, share) => WhileRunning(() => context.Progress(activity, share)),
    };

    /// <summary>Stops the pipeline, if that was asked for.</summary>
    public void Finish() => _stop?.Throw();

    private void WhileRunning(Action report)
    {
        if (_stop is null)
        {
            report();
        }
    }
}
