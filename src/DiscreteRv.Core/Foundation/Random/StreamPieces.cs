namespace DiscreteRv;

/// <summary>
/// Cuts a run of items that take one position each into pieces for threads to make, with the same result as one thread
/// gives.
/// </summary>
internal static class StreamPieces
{
    /// <summary>
    /// Yields each piece's buffer and its number of items, in order. A buffer is valid until the next is asked for.
    /// The stream then stands just past that piece, so the caller may stop early.
    /// </summary>
    public static IEnumerable<(T Buffer, int Count)> Produce<T>(
        RandomStream random, long items, int length, int threads, Func<T> newBuffer, Action<RandomStream, int, T> fill)
    {
        bool isShared = threads > 1 && random.CanFork;
        ulong start = random.Position;
        long pieces = items == 0 ? 0 : ((items - 1) / length) + 1, done = 0;
        foreach ((_, T buffer) in OrderedParallel.Produce(pieces, isShared ? threads : 1, () => (isShared ? random.Fork() : random, newBuffer()), Make))
        {
            int count = CountFrom(done);
            done += count;
            if (isShared)
            {
                random.Follow(start + (ulong)done);
            }

            yield return (buffer, count);
        }

        int CountFrom(long first) => (int)Math.Min(length, items - first);

        void Make(long number, (RandomStream Random, T Buffer) piece)
        {
            if (isShared)
            {
                piece.Random.Follow(start + (ulong)(number * length));
            }

            fill(piece.Random, CountFrom(number * length), piece.Buffer);
        }
    }
}
