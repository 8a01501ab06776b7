using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// The rows of the input, for passes after the first. A small input is held, and a large one is read again.
/// </summary>
internal sealed class InputRows(RowSink firstSink) : IDisposable
{
    // Below this, a second reading would save less memory than the rest of the run takes.
    private const int MostHeldBytes = 8 << 20;

    private RowSink _namingSink = firstSink;
    private RereadableFiles? _files;
    private Action<RowSink>? _read;

    /// <summary>The columns, or null while no header or row has come.</summary>
    public Columns? Columns => _namingSink.HasColumns ? _namingSink.Columns : null;

    /// <summary>Numbers the groups alike in every pass.</summary>
    public GroupIndex Groups { get; init; } = new();

    /// <summary>The rows so far, or null if they are not held.</summary>
    public RowStore? Held { get; private set; } = new();

    /// <summary>So many rows are held whatever their size, since the sample will need about as many.</summary>
    public long LeastHeld { get; init; }

    /// <summary>Takes a row of the first pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(Row row)
    {
        if (Held is RowStore held)
        {
            held.Add(row);
            bool isLarge = held.Bytes + ((long)held.Count * sizeof(long)) > MostHeldBytes && held.Count > LeastHeld;
            Held = isLarge && _files is not null ? null : held;
        }
    }

    /// <summary>
    /// Prepares files to be read again, so that their rows need not be held. The first pass must use those returned.
    /// </summary>
    /// <param name="files">The files.</param>
    /// <param name="read">Reads files into a sink, without repeating any note.</param>
    public InputFile[] AllowRereading(IReadOnlyList<InputFile> files, Action<InputFile[], RowSink> read)
    {
        _files = new RereadableFiles();
        InputFile[] rereadable = [.. files.Select(_files.Wrap)];
        _read = sink => read(rereadable, sink);
        return rereadable;
    }

    /// <summary>Leaves the only reading of the input to <see cref="Pass"/>.</summary>
    public void Defer(Action<RowSink> read) => (_read, Held) = (read, null);

    /// <summary>Gives every row to a sink, in order. The weights may be left out.</summary>
    public void Pass(RowSink sink, RunContext context)
    {
        if (Held is null)
        {
            // Only a pass that has ended knows the fields that late records add.
            _namingSink = _namingSink.HasColumns ? _namingSink : sink;
            _read?.Invoke(sink);
            return;
        }

        if (Columns is not null)
        {
            sink.Columns = Columns;
        }

        var view = new PackedRow();
        for (int number = 0; number < Held.Count; number++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            sink.Add(Held.Get(number, view), Amount.Of(1));
        }
    }

    public void Dispose() => _files?.Dispose();
}
