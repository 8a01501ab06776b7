using System.Runtime.InteropServices;

namespace DiscreteRv.Tool;

/// <summary>Cancels when a signal is about to end the process, which removes the drafts of its output files.</summary>
internal sealed class StopSignals : IDisposable
{
    // SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU and SIGXFSZ, which schedulers and limits send, by their numbers on Linux.
    private static readonly int[] LinuxSignals = [10, 12, 14, 24, 25];

    private readonly CancellationTokenSource _stop = new();
    private readonly List<PosixSignalRegistration> _handlers = [];

    public CancellationToken Token => _stop.Token;

    /// <summary>Starts to listen. That costs a thread, which a run that writes no file can do without.</summary>
    public void Listen()
    {
        Array.ForEach([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT], ListenFor);
        if (OperatingSystem.IsLinux())
        {
            Array.ForEach(LinuxSignals, number => ListenFor((PosixSignal)number));
        }
    }

    public void Dispose()
    {
        _handlers.ForEach(handler => handler.Dispose());
        _stop.Dispose();
    }

    private void ListenFor(PosixSignal signal) => _handlers.Add(PosixSignalRegistration.Create(signal, _ => _stop.Cancel()));
}
