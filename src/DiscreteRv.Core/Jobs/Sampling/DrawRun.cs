namespace DiscreteRv;

/// <summary>Uses one piece of a run of draws, perhaps on another thread.</summary>
internal delegate void PieceAction<T, TState>(ReadOnlySpan<T> draws, TState state);

/// <summary>A run of independent draws, made in pieces on any number of threads, in memory that does not grow with it.</summary>
/// <param name="random">Where the run starts. It is moved past <paramref name="skipped"/> and the draws.</param>
/// <param name="skipped">How many draws belong to earlier shards.</param>
/// <param name="count">How many to make.</param>
/// <param name="fill">Makes them.</param>
/// <param name="work">For threads, progress and stopping.</param>
internal sealed class DrawRun<T>(RandomStream random, long skipped, long count, SpanFill<T> fill, Work work)
{
    /// <summary>The draws of a piece and their text then stay in the second-level cache.</summary>
    public const int PieceLength = 1 << 14;

    public long Count => count;

    /// <summary>Shown every draw, in order, on the calling thread.</summary>
    public Action<T>? Observer { get; set; }

    /// <summary>Makes each piece and applies <paramref name="use"/> to it on a worker. Yields the pieces in order, each valid until the next.</summary>
    public IEnumerable<(ReadOnlyMemory<T> Draws, TState State)> Pieces<TState>(Func<TState> newState, PieceAction<T, TState> use, int length = PieceLength)
    {
        long pieces = count == 0 ? 0 : ((count - 1) / length) + 1, done = 0;
        int threads = random.CanFork && pieces > 8 ? work.Threads : 1;
        ulong start = random.Position + (ulong)skipped;
        if (skipped > 0)
        {
            random.Skip((ulong)skipped);
        }

        foreach (Piece<TState> piece in OrderedParallel.Produce(
            pieces, threads, () => new Piece<TState>(threads > 1 ? random.Fork() : random, new T[Math.Min(length, count)], newState()), Make))
        {
            work.Step("Drawing", done, count);
            Memory<T> draws = piece.Buffer.AsMemory(0, (int)Math.Min(length, count - done));
            done += draws.Length;
            for (int i = 0; Observer is not null && i < draws.Length; i++)
            {
                Observer(piece.Buffer[i]);
            }

            yield return (draws, piece.State);
        }

        if (threads > 1)
        {
            random.Follow(start + (ulong)count);
        }

        void Make(long number, Piece<TState> piece)
        {
            Span<T> draws = piece.Buffer.AsSpan(0, (int)Math.Min(length, count - (number * length)));
            if (threads > 1)
            {
                piece.Random.Follow(start + (ulong)(number * length));
            }

            fill(piece.Random, draws);
            use(draws, piece.State);
        }
    }

    /// <summary>The draws alone, a piece at a time.</summary>
    public IEnumerable<ReadOnlyMemory<T>> Pieces() => Pieces(() => 0, (_, _) => { }).Select(piece => piece.Draws);

    private sealed record Piece<TState>(RandomStream Random, T[] Buffer, TState State);
}
