using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>Sends UTF-8 text down the pipeline a line at a time, as it is written.</summary>
internal sealed class LineStream(Action<string> writeLine) : Stream
{
    private readonly ByteBuffer _unfinished = new();

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        for (int end = buffer.IndexOf((byte)'\n'); end >= 0; end = buffer.IndexOf((byte)'\n'))
        {
            _unfinished.Add(buffer[..end]);
            string line = Encoding.UTF8.GetString(_unfinished.Span);
            _unfinished.Length = 0;
            writeLine(line);
            buffer = buffer[(end + 1)..];
        }

        _unfinished.Add(buffer);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
