using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Rejection from a staircase that lies just above a wide law with one peak.</summary>
/// <remarks>
/// The body is cut into steps whose widths are powers of two. The mass is monotone on a step, so it lies between its
/// values at the two ends. An alias table chooses the floor under the lower value, the cap between the two, or the
/// tail. A floor is accepted at once, with a uniform offset in integers; only a cap, about one draw in a hundred,
/// needs the mass. This is the idea of Ahrens's (1993) table of strips.
/// </remarks>
internal sealed class Staircase : DiscreteSampler
{
    // The most mass in one cap. The number of steps goes as its inverse square root: about 1,000 for a bell.
    private const double LargestCap = 1.0 / (1 << 17);
    private const int SpareBits = 32;

    private readonly Func<long, double> _mass;
    private readonly long _mode;
    private readonly DiscreteSampler _tail;
    private readonly Step[] _steps;
    private readonly ulong[] _cells;

    // For each index of the table, the start of its step and the mask of its offsets. A mask of -1 needs the slow path.
    private readonly (long Start, long Mask)[] _quick;

    public Staircase(Func<long, double> mass, long low, long mode, long high, double tailMass, DiscreteSampler tail)
    {
        (_mass, _mode, _tail) = (mass, mode, tail);
        var steps = new List<Step>();
        Descend(steps, mode, high, 1);
        if (low < mode)
        {
            Descend(steps, mode - 1, low, -1);
        }

        _steps = [.. steps];
        double[] weights = new double[(2 * _steps.Length) + 1];
        _quick = new (long, long)[weights.Length];
        Array.Fill(_quick, (0, -1));
        for (int i = 0; i < _steps.Length; i++)
        {
            (long start, long width, double floor, double top) = _steps[i];
            (weights[2 * i], weights[(2 * i) + 1]) = (floor * width, (top - floor) * width);
            _quick[2 * i] = (start, width <= 1L << SpareBits ? width - 1 : -1);
        }

        weights[^1] = tailMass;
        _cells = AliasCells.Build(weights);
    }

    public IReadOnlyList<Step> Steps => _steps;

    /// <summary>A word that leads to the tail when the tail has any mass, with which tests force it.</summary>
    public ulong TailWord => 2 * (ulong)_steps.Length;

    public override long Sample(RandomStream random)
    {
        ulong word = random.NextUInt64();
        int index = AliasCells.IndexOf(_cells, word);
        return TryQuick(word, index, out long value) ? value : Finish(index, random.Side());
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Fill(RandomStream random, Span<long> draws)
    {
        Span<int> indexes = stackalloc int[BlockKernels.Words];
        while (!draws.IsEmpty)
        {
            ulong position = random.Position;
            ReadOnlySpan<ulong> words = random.Take(draws.Length);
            AliasKernels.Map(Kernels.Active, _cells, words, indexes);
            for (int i = 0; i < words.Length; i++)
            {
                draws[i] = TryQuick(words[i], indexes[i], out long value)
                    ? value
                    : Finish(indexes[i], random.SideAt(position + (ulong)i));
            }

            draws = draws[words.Length..];
        }
    }

    // The 32 bits above the cell number had no say in the index unless all bits above them tie with the threshold's.
    // Short of a tie they are still uniform, and give the offset.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryQuick(ulong word, int index, out long value)
    {
        int bits = BitOperations.TrailingZeroCount(_cells.Length);
        (long start, long mask) = _quick[index];
        value = start + ((long)(word >> bits) & mask);
        return mask >= 0 && (word ^ _cells[(int)word & (_cells.Length - 1)]) >> (bits + SpareBits) != 0;
    }

    private long Finish(int index, RandomStream side)
    {
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            if (index == 2 * _steps.Length)
            {
                return _tail.Sample(side);
            }

            (long start, long width, double floor, double top) = _steps[index / 2];
            long value = start + ((long)side.NextUInt64() & (width - 1));
            if (index % 2 == 0 || side.FineUnit() * (top - floor) < _mass(value) - floor)
            {
                return value;
            }

            index = AliasCells.IndexOf(_cells, side.NextUInt64());
        }

        return _mode;
    }

    // Lays steps from the value nearest the mode to the edge, each as wide as its cap allows.
    private void Descend(List<Step> steps, long near, long edge, int direction)
    {
        double top = _mass(near);
        for (long width = 1L << 62; ;)
        {
            ulong room = (ulong)(direction * (edge - near));
            while ((ulong)width - 1 > room)
            {
                width /= 2;
            }

            bool isLast = (ulong)width > room;
            long next = isLast ? edge : near + (direction * width);
            double below = _mass(next), cap = width == 1 ? 0 : (top - below) * width;
            if (cap > LargestCap)
            {
                width /= 2;
                continue;
            }

            steps.Add(new Step(direction > 0 ? near : near - width + 1, width, width == 1 ? top : Math.Min(below, top), top));
            if (isLast)
            {
                return;
            }

            width *= 4 * (top - below) * width <= LargestCap && width < 1L << 62 ? 2 : 1;
            (near, top) = (next, below);
        }
    }

    /// <summary>Consecutive values whose masses all lie from <paramref name="Floor"/> to <paramref name="Top"/>.</summary>
    public readonly record struct Step(long Start, long Width, double Floor, double Top);
}
