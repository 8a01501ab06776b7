namespace DiscreteRv;

/// <summary>
/// Copies of what pipes gave, one after another: in memory while they are small, and then in a private temporary file.
/// </summary>
internal sealed class PipeCopies : IDisposable
{
    private const int MostInMemory = 8 << 20;

    private Stream _bytes = new MemoryStream();
    private long _length;

    /// <summary>A stream that gives the bytes of a pipe and copies them. The pipe before must have been read.</summary>
    /// <param name="pipe">The pipe.</param>
    /// <param name="replay">Opens the copy.</param>
    public Stream Record(Stream pipe, out Func<Stream> replay)
    {
        var recording = new Recording(pipe, this);
        long start = _length;
        replay = () => new Replay(this, start, start + recording.Copied);
        return recording;
    }

    public void Dispose() => _bytes.Dispose();

    private void Append(ReadOnlySpan<byte> bytes)
    {
        try
        {
            if (_bytes is MemoryStream memory && _length + bytes.Length > MostInMemory)
            {
                _bytes = SpillFile.Create();
                memory.WriteTo(_bytes);
            }

            _bytes.Write(bytes);
            _length += bytes.Length;
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            throw SpillFile.CannotWrite(error);
        }
    }

    private sealed class Recording(Stream pipe, PipeCopies copies) : SequentialStream(FileAccess.Read)
    {
        public long Copied { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            int count = pipe.Read(buffer);
            copies.Append(buffer[..count]);
            Copied += count;
            return count;
        }

        protected override void Dispose(bool disposing)
        {
            pipe.Dispose();
            base.Dispose(disposing);
        }
    }

    private sealed class Replay(PipeCopies copies, long start, long end) : SequentialStream(FileAccess.Read)
    {
        private long _next = start;

        public override int Read(Span<byte> buffer)
        {
            copies._bytes.Position = _next;
            int count = copies._bytes.Read(buffer[..(int)Math.Min(buffer.Length, end - _next)]);
            _next += count;
            return count;
        }
    }
}
