namespace DiscreteRv;

/// <summary>Reads values and their weights from CSV, JSON, a workbook or any other input that the tool reads.</summary>
public static class HistogramReader
{
    /// <summary>Reads a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">How to read it, or null to work all of that out.</param>
    /// <param name="cancellation">Stops a long read.</param>
    /// <returns>The values in order of first appearance. The weights of equal values add up.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="path"/> is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// The file cannot be read, is malformed or ambiguous, or has no positive weight.
    /// </exception>
    /// <exception cref="OperationCanceledException">The read was stopped.</exception>
    public static Histogram ReadFile(
        string path, HistogramReaderOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return ReadFiles([path], options, cancellation);
    }

    /// <summary>Reads several files as one input, whose columns are matched by header.</summary>
    /// <param name="paths">The files. The first decides which columns hold the values and the weights.</param>
    /// <param name="options">How to read them, or null to work all of that out.</param>
    /// <param name="cancellation">Stops a long read.</param>
    /// <returns>The values in order of first appearance. The weights of equal values add up.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="paths"/> is null, or one of them is.</exception>
    /// <exception cref="DiscreteRvException">
    /// A file cannot be read, is malformed or ambiguous, or no weight is positive.
    /// </exception>
    /// <exception cref="OperationCanceledException">The read was stopped.</exception>
    public static Histogram ReadFiles(
        IEnumerable<string> paths, HistogramReaderOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(paths);
        return Read([.. paths.Select(path => InputFile.At(path ?? throw new ArgumentNullException(nameof(paths))))], options, cancellation);
    }

    /// <summary>Reads a stream from where it is to its end, and leaves it open.</summary>
    /// <param name="stream">The bytes of a file.</param>
    /// <param name="options">How to read it, or null to work all of that out.</param>
    /// <param name="cancellation">Stops a long read.</param>
    /// <returns>The values in order of first appearance. The weights of equal values add up.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="stream"/> is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// The stream cannot be read, is malformed or ambiguous, or has no positive weight.
    /// </exception>
    /// <exception cref="OperationCanceledException">The read was stopped.</exception>
    public static Histogram Read(
        Stream stream, HistogramReaderOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read([new InputFile("the stream", () => new BorrowedStream(stream))], options, cancellation);
    }

    private static Histogram Read(InputFile[] files, HistogramReaderOptions? options, CancellationToken cancellation)
    {
        options ??= new HistogramReaderOptions();
        ReadOptions reading = options.ToReadOptions();
        var context = new RunContext
        {
            Cancellation = cancellation,
            IsStrict = options.Strict,
            Note = note => options.OnNote?.Invoke(Spelling.Library.Apply(note)),
        };
        var sink = new DatasetSink(Purpose.Values, reading);
        foreach (InputFile file in files)
        {
            TableReader.Read(file, sink, reading, context, mayBeEmpty: files.Length > 1);
        }

        Histogram histogram = sink.Build("", context).Groups[0].Histogram;
        Weights.Check(histogram.Weights);
        return histogram;
    }

    /// <summary>Reads another stream, and does not close it.</summary>
    private sealed class BorrowedStream(Stream borrowed) : ChunkStream(Null)
    {
        private readonly byte[] _buffer = new byte[ChunkLength];

        protected override ReadOnlyMemory<byte> NextChunk() => _buffer.AsMemory(0, borrowed.Read(_buffer));
    }
}
