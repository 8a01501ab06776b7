namespace DiscreteRv;

/// <summary>
/// Lets inputs be read more than once. A file is opened again, and the bytes of a pipe are copied as they pass.
/// </summary>
internal sealed class RereadableFiles : IDisposable
{
    private readonly PipeCopies _copies = new();

    /// <summary>The same input, for which every opening gives the bytes that the first did.</summary>
    public InputFile Wrap(InputFile file)
    {
        Func<Stream>? reopen = null;
        return file with { Open = () => reopen is null ? OpenFirst(file, out reopen) : reopen() };
    }

    public void Dispose() => _copies.Dispose();

    /// <summary>The refusal of an input whose second reading was not its first.</summary>
    public static DiscreteRvException Changed(string name) =>
        new(ErrorKind.FileError, $"{name} changed while it was being read; read a copy of it, or pipe it in");

    private static (long Length, DateTime Written) StampOf(FileStream stream) =>
        (stream.Length, File.GetLastWriteTimeUtc(stream.SafeFileHandle));

    private static FileStream Reopen(InputFile file, (long, DateTime) stamp, long position)
    {
        Stream stream = file.Open();
        if (stream is not FileStream { CanSeek: true } again || StampOf(again) != stamp)
        {
            stream.Dispose();
            throw Changed(Show.Printable(file.Name));
        }

        // Opening a name such as /dev/stdin may give a descriptor that the first reading has moved.
        again.Position = position;
        return again;
    }

    private Stream OpenFirst(InputFile file, out Func<Stream> reopen)
    {
        Stream stream = file.Open();

        // The files of /proc and the like can seek, but have no length and differ on each reading.
        if (file.Path is null || stream is not FileStream { CanSeek: true, Length: > 0 } regular)
        {
            return _copies.Record(stream, out reopen);
        }

        (long, DateTime) stamp = StampOf(regular);
        long position = regular.Position;
        reopen = () => Reopen(file, stamp, position);
        return stream;
    }
}
