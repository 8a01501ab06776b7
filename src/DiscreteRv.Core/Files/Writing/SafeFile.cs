using System.IO.Compression;

namespace DiscreteRv;

/// <summary>One of the <see cref="OutputFiles"/>: a stream whose errors name the file.</summary>
/// <remarks>
/// A file is written as a <see cref="Replacement"/>, and a device or a pipe as it is. A name in .gz is packed with gzip.
/// </remarks>
internal sealed class SafeFile : SequentialStream
{
    private readonly Stream _destination;
    private readonly GZipStream? _packer;
    private bool _isEmpty = true;

    private SafeFile(string name, Stream destination, Replacement? replacement)
        : base(FileAccess.Write)
    {
        Name = name;
        Replacement = replacement;
        _destination = destination;
        if (name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
        {
            _packer = new GZipStream(destination, CompressionLevel.Optimal, leaveOpen: true);
        }
    }

    public string Name { get; }

    public Replacement? Replacement { get; }

    // GZipStream writes nothing for no data. This is RFC 1952's header, an empty last block, a checksum and a length.
    private static ReadOnlySpan<byte> EmptyGzip => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>Refuses a path that plainly cannot be written, before any work is done.</summary>
    public static void Check(Setting option, string path)
    {
        if (path.Length == 0)
        {
            throw Refusal.OfOption($"{option} is empty; name a file");
        }

        Attempt(path, () =>
        {
            if (Directory.Exists(FileSystem.Resolve(path)))
            {
                throw new IOException("it is a folder; name a file");
            }
        });
    }

    /// <summary>Does a step of writing a file, and turns the system's errors into a refusal that names it.</summary>
    public static void Attempt(string path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (IsWriteError(error))
        {
            throw CannotWrite(path, error);
        }
    }

    /// <param name="path">The file, as the user named it.</param>
    /// <param name="replace">Starts the replacement of the resolved path.</param>
    public static SafeFile Open(string path, Func<string, Replacement> replace)
    {
        try
        {
            string target = FileSystem.Resolve(path);
            if (OpenInPlace(target) is Stream special)
            {
                return new SafeFile(path, special, replacement: null);
            }

            Replacement replacement = replace(target);
            return new SafeFile(path, replacement.Draft, replacement);
        }
        catch (Exception error) when (IsWriteError(error))
        {
            throw CannotWrite(path, error);
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (buffer.IsEmpty)
        {
            return;
        }

        try
        {
            _isEmpty = false;
            (_packer ?? _destination).Write(buffer);
        }
        catch (IOException error) when (FileErrors.IsClosedPipe(error) && _destination is DescriptorStream { IsStandardOutput: true })
        {
            // The reader of /dev/stdout may stop early, as that of standard output may.
            throw;
        }
        catch (Exception error) when (IsWriteError(error))
        {
            throw CannotWrite(Name, error);
        }
    }

    /// <summary>Writes the last bytes, and has a replacement reach the disk.</summary>
    public void Finish() => Attempt(Name, () =>
    {
        if (_packer is not null && _isEmpty)
        {
            _destination.Write(EmptyGzip);
        }
        else
        {
            _packer?.Dispose();
        }

        Replacement?.Draft.Flush(flushToDisk: true);
    });

    // A packer that was not finished is dropped, so that a failed run does not end its data as if it were whole.
    protected override void Dispose(bool disposing)
    {
        _destination.Dispose();
        base.Dispose(disposing);
    }

    private static Stream? OpenInPlace(string target)
    {
        if (FileSystem.DescriptorAt(target) is int descriptor)
        {
            return new DescriptorStream(descriptor, FileAccess.Write);
        }

        bool isSpecial = FileSystem.IsSpecial(target);
        if (!isSpecial && !File.Exists(target))
        {
            return null;
        }

        // Opening an ordinary file proves that it may be written.
        FileStream existing = FileSystem.Open(target, FileAccess.Write);
        if (isSpecial || !existing.CanSeek)
        {
            return existing;
        }

        existing.Dispose();
        return null;
    }

    // .NET reports a file that outgrows the system's limit as an argument out of range.
    private static bool IsWriteError(Exception error) =>
        FileErrors.Covers(error) || error is ArgumentOutOfRangeException { ParamName: "value" };

    private static DiscreteRvException CannotWrite(string path, Exception error)
    {
        Exception cause = error is ArgumentException ? new IOException("the file is larger than the system allows") : error;
        return FileErrors.Refusal("write", path, path, cause);
    }
}
