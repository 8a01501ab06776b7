namespace DiscreteRv;

/// <summary>The bytes of a file or a pipe as they are. It reports progress, and stops when the job is stopped.</summary>
internal sealed class RawStream(Stream source, string name, RunContext context) : ChunkStream(source)
{
    private readonly byte[] _buffer = GC.AllocateUninitializedArray<byte>(ChunkLength);
    private readonly long _length = source.CanSeek ? source.Length : 0;
    private readonly string _activity = "Reading " + Show.Printable(name);
    private bool _drained;

    public long BytesRead { get; private set; }

    protected override ReadOnlyMemory<byte> NextChunk()
    {
        context.Step(_activity, BytesRead, _length);

        // A terminal must not be asked again after its end of input.
        int count = _drained ? 0 : Fill();
        _drained = count < _buffer.Length;
        BytesRead += count;

        // A job that writes as it reads would otherwise chase its own output until the disk is full.
        if (_length > 0 && BytesRead > _length && FileSystem.IsStandardOutput(name))
        {
            throw new DiscreteRvException(
                ErrorKind.FileError, $"{Show.Printable(name)} is the standard output too, and grows as it is read; use {Setting.Output}");
        }

        return _buffer.AsMemory(0, count);
    }

    private int Fill()
    {
        try
        {
            return FillFromSource(_buffer);
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            throw FileErrors.Refusal("read", name, name, error);
        }
    }
}
