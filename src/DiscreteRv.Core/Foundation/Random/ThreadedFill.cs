using System.Runtime.ExceptionServices;

namespace DiscreteRv;

/// <summary>Fills a span with successive draws from a stream.</summary>
internal delegate void SpanFill<T>(RandomStream random, Span<T> draws);

/// <summary>Shares a bulk fill among threads, with the same result as one thread gives.</summary>
internal static class ThreadedFill
{
    // A piece takes about 50 microseconds, so that threads finish together and rarely meet.
    private const int PieceLength = 1 << 16;

    public static void Run<T>(RandomStream random, Memory<T> draws, int threads, SpanFill<T> fill)
    {
        ArgumentNullException.ThrowIfNull(random);
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        int pieces = (int)(((long)draws.Length + PieceLength - 1) / PieceLength);
        if (threads == 1 || pieces <= 1 || !random.CanFork)
        {
            fill(random, draws.Span);
            return;
        }

        ulong start = random.Position;
        try
        {
            Parallel.For(0, pieces, new ParallelOptions { MaxDegreeOfParallelism = threads }, random.Fork, FillPiece, _ => { });
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }

        random.Follow(start + (ulong)draws.Length);

        RandomStream FillPiece(int piece, ParallelLoopState loop, RandomStream own)
        {
            int offset = piece * PieceLength;
            own.Follow(start + (ulong)offset);
            fill(own, draws.Span.Slice(offset, Math.Min(PieceLength, draws.Length - offset)));
            return own;
        }
    }
}
