using System.IO.Compression;

namespace DiscreteRv;

/// <summary>Unpacks gzip, and refuses a file that was cut short or that expands past the limit.</summary>
/// <remarks>
/// <see cref="GZipStream"/> takes a file that was cut short for a whole one. So a small member of our own is appended,
/// whose text comes out last only if everything before it was complete.
/// </remarks>
internal sealed class GunzipStream : ChunkStream
{
    private readonly RawStream _packed;
    private readonly InputFile _file;
    private readonly byte[] _buffer = new byte[ChunkLength + Marker.Length];
    private int _held;
    private long _unpacked;

    public GunzipStream(RawStream packed, InputFile file)
        : base(new GZipStream(packed, CompressionMode.Decompress))
    {
        (_packed, _file) = (packed, file);
        var member = new MemoryStream();
        using (var packer = new GZipStream(member, CompressionLevel.Fastest))
        {
            packer.Write(Marker);
        }

        packed.Epilogue = member.ToArray();
    }

    private static ReadOnlySpan<byte> Marker => "the end of gzip"u8;

    protected override ReadOnlyMemory<byte> NextChunk()
    {
        _buffer.AsSpan(_held - Math.Min(_held, Marker.Length), Math.Min(_held, Marker.Length)).CopyTo(_buffer);
        _held = Math.Min(_held, Marker.Length);
        try
        {
            _held += FillFromSource(_buffer.AsSpan(_held));
        }
        catch (InvalidDataException)
        {
            throw Damaged();
        }

        if (_held < _buffer.Length && !_buffer.AsSpan(0, _held).EndsWith(Marker))
        {
            throw Damaged();
        }

        _unpacked += _held - Marker.Length;
        return Limits.ExpandsTooFar(_packed.BytesRead, _unpacked)
            ? throw _file.Refusal(ErrorKind.LimitExceeded, $"{Limits.Expansion}; if you trust it, unpack it with gzip -dc and pipe it in")
            : _buffer.AsMemory(0, _held - Marker.Length);
    }

    private DiscreteRvException Damaged() => _file.Refusal(ErrorKind.InvalidInput, "the gzip data is damaged or cut short; get the whole file");
}
