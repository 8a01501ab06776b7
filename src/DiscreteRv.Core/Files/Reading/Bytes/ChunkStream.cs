namespace DiscreteRv;

/// <summary>A stream that can only be read, and that makes its bytes a chunk at a time.</summary>
/// <remarks>
/// Chunks do not depend on how a pipe delivers its bytes, so whatever is decided from one is the same for a file
/// and a pipe.
/// </remarks>
internal abstract class ChunkStream(Stream source) : SequentialStream(FileAccess.Read)
{
    public const int ChunkLength = 1 << 16;

    private ReadOnlyMemory<byte> _chunk;
    private bool _ended;

    protected Stream Source { get; } = source;

    /// <summary>The bytes that come next, without taking them. Empty at the end.</summary>
    public ReadOnlyMemory<byte> Peek()
    {
        if (_chunk.IsEmpty && !_ended)
        {
            _chunk = NextChunk();
            _ended = _chunk.IsEmpty;
        }

        return _chunk;
    }

    public override int Read(Span<byte> buffer)
    {
        int count = Math.Min(Peek().Length, buffer.Length);
        _chunk.Span[..count].CopyTo(buffer);
        _chunk = _chunk[count..];
        return count;
    }

    /// <summary>The next chunk, which is empty only at the end.</summary>
    protected abstract ReadOnlyMemory<byte> NextChunk();

    protected int FillFromSource(Span<byte> buffer) => Source.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);

    protected override void Dispose(bool disposing)
    {
        Source.Dispose();
        base.Dispose(disposing);
    }
}
