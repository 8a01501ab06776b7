using System.Runtime.ExceptionServices;

namespace DiscreteRv;

/// <summary>
/// Does some work on each item, on several threads, and gives the items back in the order in which they came.
/// </summary>
/// <remarks>
/// One thread adds and takes. It does some of the work itself when it would otherwise wait, so all threads stay busy
/// however the work is divided. <see cref="OrderedParallel"/> is for pieces that are numbered before they are made.
/// </remarks>
/// <param name="threads">How many may work at once, the caller included.</param>
/// <param name="work">What is done to an item. What it throws comes out of <see cref="Take"/>, in the item's turn.</param>
internal sealed class WorkQueue<T>(int threads, Action<T> work) : IDisposable
{
    private readonly object _gate = new();
    private readonly Queue<Job> _untaken = new();
    private readonly Queue<Job> _unstarted = new();
    private readonly List<Thread> _workers = [];
    private int _mostWorkers = threads - 1;
    private bool _isStopped;

    /// <summary>How many items were added and not yet taken.</summary>
    public int Count => _untaken.Count;

    public void Add(T item)
    {
        var job = new Job(item);
        _untaken.Enqueue(job);
        lock (_gate)
        {
            _unstarted.Enqueue(job);
            Monitor.Pulse(_gate);
        }

        if (_workers.Count < Math.Min(_mostWorkers, Count - 1))
        {
            StartWorker();
        }
    }

    /// <summary>The oldest item, once its work is done.</summary>
    public T Take()
    {
        Job oldest = _untaken.Dequeue();
        WorkUntil(() => oldest.IsDone);
        oldest.Failure?.Throw();
        return oldest.Item;
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _isStopped = true;
            Monitor.PulseAll(_gate);
        }

        _workers.ForEach(worker => worker.Join());
    }

    private void StartWorker()
    {
        var worker = new Thread(() => WorkUntil(() => _isStopped)) { IsBackground = true };
        try
        {
            worker.Start();
            _workers.Add(worker);
        }
        catch (OutOfMemoryException)
        {
            // The system allows no more threads, and those that there are can do the work.
            _mostWorkers = _workers.Count;
        }
    }

    private void WorkUntil(Func<bool> isOver)
    {
        while (NextJob(isOver) is Job job)
        {
            try
            {
                work(job.Item);
            }
            catch (Exception error)
            {
                job.Failure = ExceptionDispatchInfo.Capture(error);
            }

            lock (_gate)
            {
                job.IsDone = true;
                Monitor.PulseAll(_gate);
            }
        }
    }

    private Job? NextJob(Func<bool> isOver)
    {
        lock (_gate)
        {
            while (!isOver())
            {
                if (_unstarted.TryDequeue(out Job? job))
                {
                    return job;
                }

                Monitor.Wait(_gate);
            }

            return null;
        }
    }

    private sealed class Job(T item)
    {
        public T Item => item;

        public bool IsDone { get; set; }

        public ExceptionDispatchInfo? Failure { get; set; }
    }
}
