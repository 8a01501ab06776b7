using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Looks up the values of a block among those that a sink has already met, on any thread.</summary>
/// <remarks>That leaves to the sink's own thread only what depends on the order: new values, and the sums.</remarks>
/// <param name="values">The sink's values.</param>
/// <param name="column">The column of values.</param>
/// <param name="unescapes">Whether an apostrophe that keeps a spreadsheet from running a value is dropped.</param>
internal sealed class ValueFinder(LabelSet values, int column, bool unescapes)
{
    /// <inheritdoc cref="LabelSet.IsLarge"/>
    public bool IsLarge => values.IsLarge;

    /// <summary>Gives each record the number of its value, or -1 if that may be new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(CsvBlock block, Span<int> numbers)
    {
        bool mayHaveEscapes = unescapes && block.Bytes.Contains((byte)'\'');
        Span<TextPlace> room = stackalloc TextPlace[LabelSet.BatchLength];
        for (int start = 0; start < numbers.Length; start += room.Length)
        {
            Span<TextPlace> fields = block.Column(column, start, room);
            if (mayHaveEscapes)
            {
                Unescape(block.Bytes, fields);
            }

            values.FindAll(block.Bytes, fields, numbers.Slice(start, fields.Length));
        }
    }

    /// <summary>Starts to bring into the cache what adding the new values among some rows will need.</summary>
    /// <param name="run">The run.</param>
    /// <param name="start">The first of the rows.</param>
    /// <param name="numbers">The numbers of their values.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PrefetchNew(PlainRun run, int start, ReadOnlySpan<int> numbers)
    {
        Span<uint> hashes = stackalloc uint[numbers.Length];
        int count = 0;
        for (int i = 0; i < numbers.Length; i++)
        {
            if (numbers[i] < 0)
            {
                hashes[count++] = LabelSet.Hash(run.At(start + i)[column]);
            }
        }

        values.Prefetch(hashes[..count]);
    }

    private static void Unescape(ReadOnlySpan<byte> bytes, Span<TextPlace> fields)
    {
        foreach (ref TextPlace field in fields)
        {
            int dropped = field.Length - FormulaEscape.Remove(field.In(bytes)).Length;
            field = new TextPlace(field.Start + dropped, field.Length - dropped);
        }
    }
}
