namespace DiscreteRv;

/// <summary>Reads the text of an open file once more, and leaves the file where its first reading had got to.</summary>
/// <param name="source">The file, which must be able to seek.</param>
/// <param name="file">The input.</param>
/// <param name="options">The options.</param>
/// <param name="context">The run. Guesses are left to the first reading.</param>
internal sealed class Rereading(Stream source, InputFile file, ReadOptions options, RunContext context)
{
    public void Run(Action<Stream> read)
    {
        long position = source.Position;
        source.Position = 0;
        RunContext quiet = context with { Note = RunContext.Silent.Note, Detail = RunContext.Silent.Detail };
        ChunkStream bytes = new RawStream(new Borrowed(source), file.Name, quiet);
        if (GunzipStream.Recognises(bytes.Peek().Span))
        {
            bytes = new GunzipStream(bytes, file);
        }

        using var text = new DecodedStream(bytes, file, options.Encoding, quiet);
        read(text);
        source.Position = position;
    }

    /// <summary>A stream that leaves its source open.</summary>
    private sealed class Borrowed(Stream source) : SequentialStream(FileAccess.Read)
    {
        public override int Read(Span<byte> buffer) => source.Read(buffer);
    }
}
