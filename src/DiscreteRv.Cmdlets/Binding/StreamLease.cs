using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Keeps other runspaces off a random stream while a cmdlet draws from it, as ForEach-Object -Parallel would have them
/// do.
/// </summary>
/// <remarks>
/// A plain lock will not do: a cmdlet holds its stream while its output runs downstream, perhaps into those very
/// workers.
/// </remarks>
internal sealed class StreamLease : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);
    private static readonly ConditionalWeakTable<RandomStream, Holder> Holders = [];

    private Holder? _holder;

    /// <summary>Waits for its turn.</summary>
    /// <exception cref="DiscreteRvException">Another runspace keeps the stream too long.</exception>
    public StreamLease(RandomStream stream)
    {
        Holder holder = Holders.GetOrCreateValue(stream);
        lock (holder)
        {
            while (holder.Leases > 0 && holder.Runspace != Runspace.DefaultRunspace)
            {
                if (!Monitor.Wait(holder, LongestWait))
                {
                    throw Refusal.OfOption(
                        $"the stream of {Setting.Random} is in use in another runspace; "
                        + "give each worker its own, as $random.Substream($_) does");
                }
            }

            holder.Runspace = Runspace.DefaultRunspace;
            holder.Leases++;
        }

        _holder = holder;
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _holder, null) is Holder holder)
        {
            lock (holder)
            {
                holder.Leases--;
                Monitor.PulseAll(holder);
            }
        }
    }

    private sealed class Holder
    {
        public Runspace? Runspace { get; set; }

        public int Leases { get; set; }
    }
}
