using System.Runtime.ExceptionServices;

namespace DiscreteRv;

/// <summary>Makes numbered pieces on several threads, and hands them over in order on the calling thread.</summary>
/// <remarks>Buffers are reused, so memory depends on the thread count and not on the number of pieces.</remarks>
internal static class OrderedParallel
{
    /// <summary>Yields a filled buffer for each piece from 0. A buffer is valid until the next one is asked for.</summary>
    public static IEnumerable<T> Produce<T>(long pieces, int threads, Func<T> newBuffer, Action<long, T> fill)
    {
        return threads <= 1 || pieces <= 1 ? OnThisThread() : OnWorkers((int)Math.Min(threads, pieces));

        IEnumerable<T> OnThisThread()
        {
            T buffer = newBuffer();
            for (long piece = 0; piece < pieces; piece++)
            {
                fill(piece, buffer);
                yield return buffer;
            }
        }

        IEnumerable<T> OnWorkers(int count)
        {
            var workers = new List<Worker<T>>();
            try
            {
                for (int i = 0; i < count; i++)
                {
                    workers.Add(new Worker<T>(i, count, pieces, [newBuffer(), newBuffer()], fill));
                }

                for (long piece = 0; piece < pieces; piece++)
                {
                    Worker<T> worker = workers[(int)(piece % count)];
                    yield return worker.Take();
                    worker.GiveBack();
                }
            }
            finally
            {
                workers.ForEach(worker => worker.Dispose());
            }
        }
    }

    /// <summary>A thread that makes every nth piece, into its buffers in turn.</summary>
    private sealed class Worker<T> : IDisposable
    {
        private readonly T[] _buffers;
        private readonly SemaphoreSlim _empty;
        private readonly SemaphoreSlim _full = new(0);
        private readonly Thread _thread;
        private volatile bool _stopped;
        private ExceptionDispatchInfo? _failure;
        private long _failedAt = -1;
        private long _taken;

        public Worker(int first, int stride, long pieces, T[] buffers, Action<long, T> fill)
        {
            _buffers = buffers;
            _empty = new SemaphoreSlim(buffers.Length);
            _thread = new Thread(() => Run(first, stride, pieces, fill)) { IsBackground = true };
            _thread.Start();
        }

        public T Take()
        {
            _full.Wait();
            if (Volatile.Read(ref _failedAt) == _taken)
            {
                _failure?.Throw();
            }

            return _buffers[_taken++ % _buffers.Length];
        }

        public void GiveBack() => _empty.Release();

        public void Dispose()
        {
            _stopped = true;
            _empty.Release();
            _thread.Join();
            _empty.Dispose();
            _full.Dispose();
        }

        private void Run(int first, int stride, long pieces, Action<long, T> fill)
        {
            for (long turn = 0; turn <= (pieces - 1 - first) / stride && _failure is null; turn++)
            {
                _empty.Wait();
                if (_stopped)
                {
                    return;
                }

                try
                {
                    fill(first + (turn * stride), _buffers[turn % _buffers.Length]);
                }
                catch (Exception error)
                {
                    _failure = ExceptionDispatchInfo.Capture(error);
                    Volatile.Write(ref _failedAt, turn);
                }

                _full.Release();
            }
        }
    }
}
