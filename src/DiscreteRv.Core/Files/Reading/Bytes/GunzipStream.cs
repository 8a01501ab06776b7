using System.IO.Compression;

namespace DiscreteRv;

/// <summary>Unpacks gzip, and refuses a file that was cut short or that expands past the limit.</summary>
/// <remarks>
/// <see cref="GZipStream"/> takes a file that was cut short for a whole one. So a small member of our own is appended,
/// whose text comes out last only if everything before it was complete. Zeros after the last member are padding.
/// </remarks>
internal sealed class GunzipStream : ChunkStream
{
    // When this much has come of one chunk, the data may be heading for the limit.
    private const long SuspectLength = 1 << 20;

    private readonly PackedStream _packed;
    private readonly InputFile _file;
    private readonly byte[] _buffer = new byte[ChunkLength + Marker.Length];
    private Range _heldBack = 0..0;
    private bool _hasEnded;
    private bool _hasLookedAhead;
    private long _unpacked;

    public GunzipStream(Stream packed, InputFile file)
        : this(new PackedStream(packed, PackedMarker()), file)
    {
    }

    private GunzipStream(PackedStream packed, InputFile file)
        : base(new GZipStream(packed, CompressionMode.Decompress)) => (_packed, _file) = (packed, file);

    private static ReadOnlySpan<byte> Marker => "the end of gzip"u8;

    public static bool Recognises(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    protected override ReadOnlyMemory<byte> NextChunk()
    {
        if (_hasEnded)
        {
            return default;
        }

        try
        {
            int length = Unpack();
            _unpacked += length;
            CheckExpansion();
            return _buffer.AsMemory(0, length);
        }
        catch (InvalidDataException)
        {
            throw Damaged();
        }
    }

    private static byte[] PackedMarker()
    {
        var member = new MemoryStream();
        using (var packer = new GZipStream(member, CompressionLevel.Fastest))
        {
            packer.Write(Marker);
        }

        return member.ToArray();
    }

    // The last bytes of each chunk are held back, since they may be the marker.
    private int Unpack()
    {
        Span<byte> held = _buffer.AsSpan(_heldBack);
        held.CopyTo(_buffer);
        int length = held.Length + FillFromSource(_buffer.AsSpan(held.Length));
        if (length == _buffer.Length)
        {
            _heldBack = ChunkLength..length;
            return ChunkLength;
        }

        _hasEnded = true;
        if (_packed.EndsInPadding())
        {
            return length;
        }

        return _buffer.AsSpan(0, length).EndsWith(Marker) ? length - Marker.Length : throw Damaged();
    }

    private void CheckExpansion()
    {
        bool isSuspect = !_hasLookedAhead && _unpacked >= SuspectLength && _packed.BytesGiven <= ChunkLength;
        _hasLookedAhead |= isSuspect;
        if (Limits.ExpandsTooFar(_packed.BytesGiven, _unpacked) || (isSuspect && HeadExpandsTooFar()))
        {
            throw _file.Refusal(
                ErrorKind.LimitExceeded, $"{Limits.Expansion}; if you trust it, unpack it with gzip -dc and pipe it in");
        }
    }

    // Unpacking alone is many times as fast as reading the rows, so a trial finds the limit long before they would.
    private bool HeadExpandsTooFar()
    {
        var head = new PackedStream(new MemoryStream(_packed.Head), epilogue: []);
        using var trial = new GZipStream(head, CompressionMode.Decompress);
        byte[] discarded = new byte[ChunkLength];
        long unpacked = 0;
        for (int count = trial.Read(discarded); count > 0; count = trial.Read(discarded))
        {
            unpacked += count;
            if (Limits.ExpandsTooFar(head.BytesGiven, unpacked))
            {
                return true;
            }
        }

        return false;
    }

    private DiscreteRvException Damaged() =>
        _file.Refusal(ErrorKind.InvalidInput, "the gzip data is damaged or cut short; get the whole file");
}
