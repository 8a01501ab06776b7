using System.IO.Compression;

namespace DiscreteRv;

/// <summary>Writes a file beside its target and renames it at the end, so that a failed or stopped run leaves the old file whole.</summary>
internal static class SafeFile
{
    /// <summary>Writes a file, packed with gzip if its name ends in .gz. A stop removes the temporary file at once, from any thread.</summary>
    public static void Write(string path, Action<Stream> write, CancellationToken cancellation)
    {
        try
        {
            string target = Target(path);

            // Opening an existing file also proves that it may be written. Devices and named pipes are written in place.
            using (FileStream? existing = File.Exists(target) ? new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0) : null)
            {
                if (existing is not null && (!existing.CanSeek || IsSystemPath(target)))
                {
                    write(existing);
                    return;
                }
            }

            string temporary = Path.Combine(Path.GetDirectoryName(target) ?? "", $".discreterv-{Random.Shared.NextInt64():x}.tmp");
            try
            {
                using CancellationTokenRegistration cleanUp = cancellation.Register(() => File.Delete(temporary));
                WriteNew(temporary, target, path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase), write);
                cancellation.ThrowIfCancellationRequested();
                File.Move(temporary, target, overwrite: true);
            }
            finally
            {
                File.Delete(temporary);
            }
        }
        catch (Exception error) when (FileErrors.Covers(error) || error is ArgumentOutOfRangeException { ParamName: "value" })
        {
            cancellation.ThrowIfCancellationRequested();
            throw FileErrors.Refusal("write", path, path, error is ArgumentException ? new IOException("the file is larger than the system allows") : error);
        }
    }

    /// <summary>Refuses a path that plainly cannot be written, before any work is done.</summary>
    public static void Check(Setting option, string path)
    {
        if (path.Length == 0)
        {
            throw Refusal.OfOption($"{option} is empty; name a file");
        }

        if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw FileErrors.Refusal("write", path, path, new DirectoryNotFoundException());
        }
    }

    // A link keeps pointing at the file, which is what gets replaced.
    private static string Target(string path) => new FileInfo(path) is { LinkTarget: not null } link && !IsSystemPath(link.FullName)
        ? link.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? link.FullName
        : Path.GetFullPath(path);

    private static bool IsSystemPath(string path) =>
        (path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal))
            || path.StartsWith("/proc/", StringComparison.Ordinal);

    private static void WriteNew(string temporary, string target, bool packs, Action<Stream> write)
    {
        using var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
        }

        using Stream stream = packs ? new GZipStream(file, CompressionLevel.Optimal) : file;
        write(stream);
    }
}
