using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>Turns counts of words that sum to 2^64 into the cells of an alias table, in place.</summary>
/// <remarks>
/// A cell is light if it has fewer words than its capacity, and otherwise heavy. One heavy cell, the donor, tops up
/// light cells in order until it is light itself. Then the next heavy cell tops it up, and becomes the donor. The counts
/// are exact, so there is a donor for as long as there is a light cell.
/// </remarks>
internal ref struct AliasPairing
{
    private const int MarksInWord = 64;
    private const int QueueLength = 512;

    private readonly ulong[] _cells;
    private readonly int _bits;
    private readonly ulong _capacity;
    private CellQueue _lights;
    private CellQueue _heavies;
    private Cell _donor;

    private AliasPairing(ulong[] cells, Span<Cell> lightBuffer, Span<Cell> heavyBuffer)
    {
        _cells = cells;
        _bits = BitOperations.Log2((uint)cells.Length);
        _capacity = 1UL << (64 - _bits);
        ulong[] lightMarks = MarkLight(cells, _capacity);
        ulong everyCell = ulong.MaxValue >> (MarksInWord - Math.Min(cells.Length, MarksInWord));
        _lights = new CellQueue(cells, lightMarks, flip: 0, lightBuffer);
        _heavies = new CellQueue(cells, lightMarks, flip: everyCell, heavyBuffer);
    }

    /// <summary>Pairs the cells, whose number is a power of two from 2 on.</summary>
    [SkipLocalsInit]
    public static void Pair(ulong[] cells) =>
        new AliasPairing(cells, stackalloc Cell[QueueLength], stackalloc Cell[QueueLength]).PairAll();

    // A bit for each cell, set if it starts light. Whole lists of indexes would take 32 times the memory.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong[] MarkLight(ulong[] cells, ulong capacity)
    {
        const int PairsInWord = MarksInWord / 2;
        ReadOnlySpan<Vector128<ulong>> pairs = MemoryMarshal.Cast<ulong, Vector128<ulong>>(cells);
        Vector128<ulong> limit = Vector128.Create(capacity);
        ulong[] marks = new ulong[(cells.Length + MarksInWord - 1) / MarksInWord];
        for (int word = 0; word < marks.Length; word++)
        {
            ReadOnlySpan<Vector128<ulong>> block = pairs.Slice(PairsInWord * word, Math.Min(PairsInWord, pairs.Length));
            ulong mark = 0;
            for (int i = 0; i < block.Length; i++)
            {
                mark |= (ulong)Vector128.LessThan(block[i], limit).ExtractMostSignificantBits() << (2 * i);
            }

            marks[word] = mark;
        }

        return marks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Select(ulong mask, ulong ifSet, ulong ifClear) => ifClear ^ ((ifSet ^ ifClear) & mask);

    private void PairAll()
    {
        _heavies.TryTake(out _donor);
        while (_lights.HasMore() && _heavies.HasMore())
        {
            PairWaiting();
        }

        // Either the last donor is left with light cells to top up, or only heavy cells are left.
        while (_lights.TryTake(out Cell light))
        {
            _cells[light.Index] = (light.Words << _bits) | _donor.Index;
        }

        while (_heavies.TryTake(out Cell heavy))
        {
            ulong lack = _capacity - _donor.Words;
            _cells[_donor.Index] = lack == 0 ? _donor.Index : (_donor.Words << _bits) | heavy.Index;
            _donor = heavy with { Words = heavy.Words - lack };
        }

        _cells[_donor.Index] = _donor.Index;
    }

    // Each step finishes the next light cell or, if that has become light, the donor. Which of them it is cannot be
    // predicted, so masks choose in place of a branch.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PairWaiting()
    {
        ReadOnlySpan<Cell> lights = _lights.Waiting;
        ReadOnlySpan<Cell> heavies = _heavies.Waiting;
        (ulong held, ulong donor) = _donor;
        int lightsDone = 0;
        int heaviesDone = 0;
        while ((uint)lightsDone < (uint)lights.Length && (uint)heaviesDone < (uint)heavies.Length)
        {
            Cell light = lights[lightsDone];
            Cell heavy = heavies[heaviesDone];
            int isSpent = Unsafe.BitCast<bool, byte>(held < _capacity);
            heaviesDone += isSpent;
            lightsDone += isSpent ^ 1;

            ulong spent = 0 - (ulong)(uint)isSpent;
            ulong finished = Select(spent, donor, light.Index);
            donor = Select(spent, heavy.Index, donor);
            _cells[finished] = (Select(spent, held, light.Words) << _bits) | donor;
            held = held - _capacity + Select(spent, heavy.Words, light.Words);
        }

        _donor = new Cell(held, donor);
        _lights.Drop(lightsDone);
        _heavies.Drop(heaviesDone);
    }

    private readonly record struct Cell(ulong Words, ulong Index);

    // The cells that have a mark, or with the marks flipped those that have none, read in order a batch at a time.
    private ref struct CellQueue(ulong[] cells, ulong[] marks, ulong flip, Span<Cell> buffer)
    {
        private readonly Span<Cell> _buffer = buffer;
        private int _nextWord;

        public ReadOnlySpan<Cell> Waiting { get; private set; }

        public void Drop(int count) => Waiting = Waiting[count..];

        public bool TryTake(out Cell cell)
        {
            if (!HasMore())
            {
                cell = default;
                return false;
            }

            cell = Waiting[0];
            Drop(1);
            return true;
        }

        public bool HasMore() => !Waiting.IsEmpty || Refill();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private bool Refill()
        {
            Span<Cell> batch = _buffer;
            ulong[] words = cells;
            int count = 0;
            for (; _nextWord < marks.Length && count <= batch.Length - MarksInWord; _nextWord++)
            {
                int first = _nextWord * MarksInWord;
                for (ulong left = marks[_nextWord] ^ flip; left != 0; left &= left - 1)
                {
                    int index = first + BitOperations.TrailingZeroCount(left);
                    batch[count++] = new Cell(words[index], (uint)index);
                }
            }

            Waiting = batch[..count];
            return count > 0;
        }
    }
}
