using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace DiscreteRv;

/// <summary>The calls of the C library that .NET does not offer, for Linux and macOS.</summary>
internal static partial class Posix
{
    private const string Library = "libc";

    private const int NotPermitted = 1;
    private const int NoSuchFile = 2;
    private const int Interrupted = 4;
    private const int AccessDenied = 13;

    private const int ReadOnly = 0;
    private const int WriteOnly = 1;
    private const short Readable = 1;
    private const short Writable = 4;
    private const int NoTimeout = -1;
    private const int LongestPath = 4096;

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    private static int CloseOnExec => OperatingSystem.IsLinux() ? 0x80000 : 0x1000000;

    /// <summary>
    /// Opens a file that exists. Unlike .NET, it takes no lock, and leaves <c>..</c> for the system to follow.
    /// </summary>
    public static SafeFileHandle Open(string path, FileAccess access)
    {
        int flags = (access == FileAccess.Read ? ReadOnly : WriteOnly) | CloseOnExec;
        int descriptor;
        do
        {
            descriptor = OpenFile(path, flags);
        }
        while (descriptor < 0 && Marshal.GetLastPInvokeError() == Interrupted);

        return descriptor >= 0 ? new SafeFileHandle(descriptor, ownsHandle: true) : throw LastError();
    }

    /// <summary>The absolute path of a folder, with no link in it.</summary>
    public static string RealFolder(string path)
    {
        Span<byte> resolved = stackalloc byte[LongestPath];
        if (RealPath(path, resolved) == 0)
        {
            Exception error = LastError();
            throw error is FileNotFoundException ? new DirectoryNotFoundException() : error;
        }

        return System.Text.Encoding.UTF8.GetString(resolved[..resolved.IndexOf((byte)0)]);
    }

    /// <summary>Reads some bytes, or none at the end. It waits even if the descriptor is non-blocking.</summary>
    public static int Read(int descriptor, Span<byte> buffer)
    {
        nint count;
        while ((count = ReadBytes(descriptor, buffer, buffer.Length)) < 0)
        {
            WaitToRetry(descriptor, Readable);
        }

        return (int)count;
    }

    /// <summary>Writes every byte. It waits even if the descriptor is non-blocking.</summary>
    public static void Write(int descriptor, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            nint count = WriteBytes(descriptor, bytes, bytes.Length);
            if (count < 0)
            {
                WaitToRetry(descriptor, Writable);
            }
            else
            {
                bytes = bytes[(int)count..];
            }
        }
    }

    /// <summary>
    /// Whether a descriptor came from the parent process. The runtime's own are all marked to close on exec.
    /// </summary>
    public static bool IsInherited(int descriptor)
    {
        const int GetDescriptorFlags = 1;
        return Control(descriptor, GetDescriptorFlags) == 0;
    }

    /// <summary>Gives a file an owner and a group, and says whether that was allowed.</summary>
    public static bool TrySetOwner(SafeFileHandle file, FileStatus like) =>
        ChangeOwner((int)file.DangerousGetHandle(), like.Owner, like.Group) == 0;

    /// <summary>What Linux knows of a file, or null where it cannot be asked.</summary>
    public static FileStatus? StatusOf(string path)
    {
        const int WorkingFolder = -100;
        const uint BasicFields = 0x7FF;
        try
        {
            return OperatingSystem.IsLinux() && Statx(WorkingFolder, path, 0, BasicFields, out FileStatus status) == 0
                ? status
                : null;
        }
        catch (EntryPointNotFoundException)
        {
            // musl has statx only since 1.2.5.
            return null;
        }
    }

    private static void WaitToRetry(int descriptor, short awaited)
    {
        int error = Marshal.GetLastPInvokeError();
        if (error == WouldBlock)
        {
            // If the wait itself fails, the next attempt reports the cause.
            var request = new PollRequest(descriptor, awaited, Happened: 0);
            _ = Poll(ref request, 1, NoTimeout);
        }
        else if (error != Interrupted)
        {
            throw LastError();
        }
    }

    private static Exception LastError()
    {
        int error = Marshal.GetLastPInvokeError();
        return error switch
        {
            NoSuchFile => new FileNotFoundException(),
            NotPermitted or AccessDenied => new UnauthorizedAccessException(),
            _ => new IOException(Marshal.GetPInvokeErrorMessage(error), error),
        };
    }

    [LibraryImport(Library, EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int OpenFile(string path, int flags);

    [LibraryImport(Library, EntryPoint = "realpath", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint RealPath(string path, Span<byte> resolved);

    [LibraryImport(Library, EntryPoint = "read", SetLastError = true)]
    private static partial nint ReadBytes(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport(Library, EntryPoint = "write", SetLastError = true)]
    private static partial nint WriteBytes(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport(Library, EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int milliseconds);

    [LibraryImport(Library, EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport(Library, EntryPoint = "fchown")]
    private static partial int ChangeOwner(int descriptor, uint owner, uint group);

    [LibraryImport(Library, EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint fields, out FileStatus status);

    /// <summary>
    /// The fields of Linux's <c>struct statx</c> that are needed. Its layout is the same on every processor.
    /// </summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    internal readonly struct FileStatus
    {
        private const int KindMask = 0xF000;
        private const int RegularKind = 0x8000;

        [FieldOffset(20)]
        public readonly uint Owner;

        [FieldOffset(24)]
        public readonly uint Group;

        [FieldOffset(32)]
        public readonly ulong Inode;

        [FieldOffset(136)]
        public readonly ulong Device;

        [FieldOffset(28)]
        private readonly ushort _mode;

        public bool IsRegular => (_mode & KindMask) == RegularKind;
    }

    private record struct PollRequest(int Descriptor, short Awaited, short Happened);
}
