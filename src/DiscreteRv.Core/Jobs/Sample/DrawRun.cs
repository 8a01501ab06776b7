namespace DiscreteRv;

/// <summary>Uses one piece of a run of draws, perhaps on another thread.</summary>
internal delegate void PieceAction<T, TState>(ReadOnlySpan<T> draws, TState state);

/// <summary>
/// A run of independent draws, made in pieces on any number of threads, in memory that does not grow with it.
/// </summary>
/// <param name="random">Where the run starts. It is moved past <paramref name="skipped"/> and the draws.</param>
/// <param name="skipped">How many draws belong to earlier shards.</param>
/// <param name="count">How many to make.</param>
/// <param name="fill">Makes them.</param>
/// <param name="context">For threads, progress and stopping.</param>
internal sealed class DrawRun<T>(RandomStream random, long skipped, long count, SpanFill<T> fill, RunContext context)
{
    /// <summary>The draws of a piece and their text then stay in the second-level cache.</summary>
    public const int PieceLength = 1 << 14;

    public long Count => count;

    /// <summary>Shown every draw, in order, on the calling thread.</summary>
    public Action<T>? Observer { get; set; }

    /// <summary>
    /// Makes each piece and applies <paramref name="use"/> to it on a worker. Yields the pieces in order, each valid
    /// until the next.
    /// </summary>
    public IEnumerable<(ReadOnlyMemory<T> Draws, TState State)> Pieces<TState>(Func<TState> newState, PieceAction<T, TState> use, int length = PieceLength)
    {
        if (skipped > 0)
        {
            random.Skip((ulong)skipped);
        }

        long done = 0;
        int threads = count > 8L * length ? context.Threads : 1;
        foreach ((Piece<TState> piece, int made) in StreamPieces.Produce(
            random, count, length, threads, () => new Piece<TState>(new T[Math.Min(length, count)], newState()), Make))
        {
            context.Step("Drawing", done, count);
            done += made;
            for (int i = 0; Observer is not null && i < made; i++)
            {
                Observer(piece.Buffer[i]);
            }

            yield return (piece.Buffer.AsMemory(0, made), piece.State);
        }

        void Make(RandomStream stream, int wanted, Piece<TState> piece)
        {
            Span<T> draws = piece.Buffer.AsSpan(0, wanted);
            fill(stream, draws);
            use(draws, piece.State);
        }
    }

    /// <summary>The draws alone, a piece at a time.</summary>
    public IEnumerable<ReadOnlyMemory<T>> Pieces() => Pieces(() => 0, (_, _) => { }).Select(piece => piece.Draws);

    private sealed record Piece<TState>(T[] Buffer, TState State);
}
