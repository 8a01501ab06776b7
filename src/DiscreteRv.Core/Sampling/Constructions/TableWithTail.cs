using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>
/// An alias table over consecutive values, with one more cell that leads to a sampler for all others (Devroye III.5.1).
/// </summary>
/// <remarks>A draw costs what one from <see cref="AliasTable"/> does, as long as the tail is rare.</remarks>
public sealed class TableWithTail : DiscreteSampler
{
    private readonly long _first;
    private readonly int _tailIndex;
    private readonly ulong[] _cells;
    private readonly DiscreteSampler _tail;

    /// <summary>Builds the table.</summary>
    /// <param name="first">The first value of the body.</param>
    /// <param name="body">The mass of that value and of those that follow it.</param>
    /// <param name="tailMass">The mass of all other values together.</param>
    /// <param name="tail">Draws from the other values.</param>
    /// <exception cref="ArgumentNullException"><paramref name="tail"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The body passes 2^63-1.</exception>
    /// <exception cref="DiscreteRvException">A mass is negative or not finite, or none is positive.</exception>
    public TableWithTail(long first, ReadOnlySpan<double> body, double tailMass, DiscreteSampler tail)
    {
        ArgumentNullException.ThrowIfNull(tail);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(first, long.MaxValue - Math.Max(body.Length - 1, 0));
        (_first, _tailIndex, _tail) = (first, body.Length, tail);
        _cells = AliasCells.Build([.. body, tailMass]);
    }

    /// <summary>
    /// A word that leads to the tail when the tail has any mass, with which tests force it, and the ends of the body.
    /// </summary>
    internal (ulong Word, long Low, long High) Tail => ((ulong)_tailIndex, _first, _first + _tailIndex - 1);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override long Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        int index = AliasCells.IndexOf(_cells, random.NextUInt64());
        return index == _tailIndex ? _tail.Sample(random.Side()) : _first + index;
    }

    /// <inheritdoc/>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Fill(RandomStream random, Span<long> draws)
    {
        ArgumentNullException.ThrowIfNull(random);
        Span<int> buffer = stackalloc int[BlockKernels.Words];
        while (!draws.IsEmpty)
        {
            ulong position = random.Position;
            ReadOnlySpan<ulong> words = random.Take(draws.Length);
            Span<int> indexes = buffer[..words.Length];
            AliasKernels.Map(Kernels.Active, _cells, words, indexes);
            Widen(indexes, draws);
            for (int at = 0; indexes[at..].IndexOf(_tailIndex) is int gap and >= 0; at++)
            {
                at += gap;
                draws[at] = _tail.Sample(random.SideAt(position + (ulong)at));
            }

            draws = draws[indexes.Length..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Widen(ReadOnlySpan<int> indexes, Span<long> draws)
    {
        int done = 0;
        if (Kernels.Active == Kernel.Vector256)
        {
            ReadOnlySpan<Vector256<int>> narrow = MemoryMarshal.Cast<int, Vector256<int>>(indexes);
            Span<Vector256<long>> wide = MemoryMarshal.Cast<long, Vector256<long>>(draws);
            Vector256<long> first = Vector256.Create(_first);
            for (int i = 0; i < narrow.Length; i++)
            {
                wide[2 * i] = Vector256.WidenLower(narrow[i]) + first;
                wide[(2 * i) + 1] = Vector256.WidenUpper(narrow[i]) + first;
            }

            done = narrow.Length * Vector256<int>.Count;
        }

        for (int i = done; i < indexes.Length; i++)
        {
            draws[i] = _first + indexes[i];
        }
    }
}
