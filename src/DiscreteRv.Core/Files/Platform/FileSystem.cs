using System.Globalization;

namespace DiscreteRv;

/// <summary>Finds and opens files as the system's own programs do.</summary>
/// <remarks>
/// On Linux and macOS, .NET folds <c>..</c> as text, which is wrong after a link, and refuses a locked file.
/// </remarks>
internal static class FileSystem
{
    private const int MostLinks = 40;
    private const string WindowsDevices = @"\\.\";

    /// <summary>Windows and macOS usually take names that differ only in case for one file.</summary>
    public static StringComparison PathComparison =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    /// <summary>Opens a file, a device or a named pipe that exists.</summary>
    public static FileStream Open(string path, FileAccess access)
    {
        RequireName(path);
        return OperatingSystem.IsWindows()
            ? new FileStream(path, FileMode.Open, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0)
            : new FileStream(Posix.Open(path, access), access, bufferSize: 0);
    }

    /// <summary>The absolute path that a write would reach, past every link. Its folder must exist.</summary>
    public static string Resolve(string path)
    {
        RequireName(path);
        for (int links = 0; links < MostLinks; links++)
        {
            path = InRealFolder(path);
            if (IsSystemPath(path) || new FileInfo(path).LinkTarget is not string target)
            {
                return path;
            }

            path = Path.Combine(Path.GetDirectoryName(path) ?? "", target);
        }

        throw new IOException("its links lead in a circle");
    }

    /// <summary>The descriptor of this process that a resolved path stands for, as /dev/stdout does for 1.</summary>
    public static int? DescriptorAt(string resolved)
    {
        string? folder = Path.GetDirectoryName(resolved);
        bool isOurs = folder == "/dev/fd" || folder == $"/proc/{Environment.ProcessId}/fd";
        return isOurs && int.TryParse(Path.GetFileName(resolved), CultureInfo.InvariantCulture, out int number)
            ? number
            : null;
    }

    /// <summary>Whether a resolved path is a device or the like, which is written to and never replaced.</summary>
    public static bool IsSpecial(string resolved)
    {
        if (IsSystemPath(resolved))
        {
            return true;
        }

        return Posix.StatusOf(resolved) is Posix.FileStatus status
            ? !status.IsRegular
            : Path.GetDirectoryName(resolved) == "/dev" && File.Exists(resolved);
    }

    /// <summary>Whether two paths lead to one file.</summary>
    public static bool AreSame(string first, string second)
    {
        if (Posix.StatusOf(first) is Posix.FileStatus one && Posix.StatusOf(second) is Posix.FileStatus other)
        {
            return one.Device == other.Device && one.Inode == other.Inode;
        }

        return File.Exists(first) && File.Exists(second) && Resolve(first).Equals(Resolve(second), PathComparison);
    }

    public static bool IsStandardOutput(string path) => AreSame(path, "/dev/stdout");

    // The links under /proc name open files, and not paths. \\.\C:\ is an ordinary drive.
    private static bool IsSystemPath(string path) => OperatingSystem.IsWindows()
        ? path.StartsWith(WindowsDevices, StringComparison.Ordinal) && !path.Contains(':', StringComparison.Ordinal)
        : path.StartsWith("/proc/", StringComparison.Ordinal) || path.StartsWith("/dev/fd/", StringComparison.Ordinal);

    private static string InRealFolder(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            string? folder = Path.GetDirectoryName(path);
            return Path.Combine(Posix.RealFolder(folder == "" ? "." : folder ?? "/"), Path.GetFileName(path));
        }

        // Windows itself folds .. as text.
        string full = Path.GetFullPath(path);
        return IsSystemPath(full) || Directory.Exists(Path.GetDirectoryName(full) ?? full)
            ? full
            : throw new DirectoryNotFoundException();
    }

    private static void RequireName(string path)
    {
        if (path.Contains('\0', StringComparison.Ordinal))
        {
            throw new IOException("its name holds a null character");
        }
    }
}
