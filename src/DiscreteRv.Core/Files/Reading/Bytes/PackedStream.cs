namespace DiscreteRv;

/// <summary>Feeds gzip data to the framework's reader in a way that shows where that reader stopped.</summary>
/// <remarks>
/// The zeros that end a chunk are given apart from it, so a reader that stops in them has found nothing but
/// padding.
/// </remarks>
internal sealed class PackedStream : ChunkStream
{
    // Enough to reach the limit on expansion.
    private const int HeadLength = 1 << 20;

    private readonly byte[] _buffer = GC.AllocateUninitializedArray<byte>(HeadLength);
    private readonly byte[] _epilogue;
    private ReadOnlyMemory<byte> _unread;
    private bool _isInZeros;
    private bool _hasGivenEpilogue;

    /// <param name="source">The data.</param>
    /// <param name="epilogue">Bytes to give after the last of it.</param>
    public PackedStream(Stream source, byte[] epilogue)
        : base(source)
    {
        _epilogue = epilogue;
        Head = _buffer[..FillFromSource(_buffer)];
        _unread = Head;
    }

    /// <summary>The first bytes of the data.</summary>
    public byte[] Head { get; }

    public long BytesGiven { get; private set; }

    /// <summary>Whether the reader stopped among zeros, and only zeros are left. This reads to the end.</summary>
    public bool EndsInPadding()
    {
        if (!_isInZeros)
        {
            return false;
        }

        while (!_unread.Span.ContainsAnyExcept((byte)0))
        {
            _unread = _buffer.AsMemory(0, FillFromSource(_buffer));
            if (_unread.IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    protected override ReadOnlyMemory<byte> NextChunk()
    {
        if (_unread.IsEmpty)
        {
            _unread = _buffer.AsMemory(0, FillFromSource(_buffer));
        }

        if (_unread.IsEmpty)
        {
            byte[] last = _hasGivenEpilogue ? [] : _epilogue;
            (_hasGivenEpilogue, _isInZeros) = (true, false);
            return last;
        }

        ReadOnlyMemory<byte> chunk = _unread[..Math.Min(_unread.Length, ChunkLength)];
        int beforeZeros = chunk.Span.LastIndexOfAnyExcept((byte)0) + 1;
        _isInZeros = beforeZeros == 0;
        chunk = _isInZeros ? chunk : chunk[..beforeZeros];
        _unread = _unread[chunk.Length..];
        BytesGiven += chunk.Length;
        return chunk;
    }
}
