using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Draws distinct indexes that are all equally likely, in time and memory that follow the sample.</summary>
/// <remarks>
/// The first steps of Durstenfeld's (1964) form of the Fisher-Yates shuffle, so the first m of n draws are the m draws.
/// It needs the number of items first; <see cref="Reservoir"/> does not.
/// </remarks>
internal static class PartialShuffle
{
    // An entry of the dictionary takes several times the bytes and the time of one in the array.
    private const int LeastItemsADrawForSparse = 16;

    // The places of so many steps are drawn together, so that the waits for memory overlap.
    private const int StepsAtOnce = 64;

    /// <summary>Indexes below <paramref name="items"/>, in the order of drawing.</summary>
    /// <param name="side">From <see cref="RandomStream.NextSide"/>.</param>
    /// <param name="items">How many there are.</param>
    /// <param name="count">How many to draw, at most all.</param>
    public static int[] Draw(RandomStream side, int items, int count) =>
        count <= items / LeastItemsADrawForSparse ? DrawSparse(side, items, count) : DrawDense(side, items, count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] DrawDense(RandomStream side, int items, int count)
    {
        int[] order = LargeArray.Uninitialized<int>(items);
        for (int index = 0; index < order.Length; index++)
        {
            order[index] = index;
        }

        Span<int> places = stackalloc int[StepsAtOnce];
        for (int first = 0; first < count; first += StepsAtOnce)
        {
            int steps = Math.Min(StepsAtOnce, count - first);
            for (int step = 0; step < steps; step++)
            {
                places[step] = PlaceFrom(side, first + step, items);
                LargeArray.Prefetch(in order[places[step]]);
            }

            for (int step = 0; step < steps; step++)
            {
                (order[first + step], order[places[step]]) = (order[places[step]], order[first + step]);
            }
        }

        return count == items ? order : order[..count];
    }

    // The same steps, keeping only the places that no longer hold their own index.
    private static int[] DrawSparse(RandomStream side, int items, int count)
    {
        var moved = new Dictionary<int, int>(count);
        int[] drawn = new int[count];
        for (int step = 0; step < count; step++)
        {
            int place = PlaceFrom(side, step, items);
            drawn[step] = moved.GetValueOrDefault(place, place);
            moved[place] = moved.GetValueOrDefault(step, step);
        }

        return drawn;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlaceFrom(RandomStream side, int first, int items) =>
        first + (int)side.NextUInt64((ulong)(items - first));
}
