namespace DiscreteRv;

/// <summary>A stream that can only be read, and that makes its bytes a chunk at a time.</summary>
/// <remarks>Chunks do not depend on how a pipe delivers its bytes, so whatever is decided from one is the same for a file and a pipe.</remarks>
internal abstract class ChunkStream(Stream source) : Stream
{
    public const int ChunkLength = 1 << 16;

    private ReadOnlyMemory<byte> _chunk;
    private bool _ended;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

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

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    /// <summary>The next chunk, which is empty only at the end.</summary>
    protected abstract ReadOnlyMemory<byte> NextChunk();

    protected int FillFromSource(Span<byte> buffer) => Source.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);

    protected override void Dispose(bool disposing)
    {
        Source.Dispose();
        base.Dispose(disposing);
    }
}
