using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace DiscreteRv.Tool;

/// <summary>Standard output or standard error on Windows.</summary>
/// <remarks>
/// .NET's console streams hide a closed pipe, and show UTF-8 only by changing the code page for every later program.
/// Here a console is given UTF-16, which needs no code page, and anything else is given the bytes.
/// </remarks>
[SupportedOSPlatform("windows")]
internal sealed partial class WindowsOutput(nint handle, bool isConsole) : SequentialStream(FileAccess.Write)
{
    private const string Library = "kernel32.dll";
    private const int StandardInputId = -10;
    private const uint UnderstandsEscapes = 4;
    private const int LargestConsoleWrite = 1 << 14;

    private const int PipeEnded = 109;
    private const int PipeClosing = 232;
    private const int PipeNotConnected = 233;

    /// <summary>A stream for UTF-8.</summary>
    /// <param name="descriptor">1 for output, or 2 for errors.</param>
    public static Stream Open(int descriptor)
    {
        nint handle = GetStdHandle(StandardInputId - descriptor);
        if (!GetConsoleMode(handle, out uint mode))
        {
            return new WindowsOutput(handle, isConsole: false);
        }

        // Colours and the progress bar need this, which every console has had since Windows 10.
        _ = SetConsoleMode(handle, mode | UnderstandsEscapes);
        return Encoding.CreateTranscodingStream(new WindowsOutput(handle, isConsole: true), Encoding.Unicode, Encoding.UTF8);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int written = isConsole ? WriteToConsole(buffer) : WriteToFile(buffer);
            buffer = buffer[written..];
        }
    }

    private static IOException LastError()
    {
        int error = Marshal.GetLastPInvokeError();
        bool isClosed = error is PipeEnded or PipeClosing or PipeNotConnected;
        int code = isClosed ? FileErrors.BrokenPipe : Marshal.GetHRForLastWin32Error();
        return new IOException(Marshal.GetPInvokeErrorMessage(error).TrimEnd(), code);
    }

    [LibraryImport(Library)]
    private static partial nint GetStdHandle(int id);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetConsoleMode(nint console, out uint mode);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetConsoleMode(nint console, uint mode);

    [LibraryImport(Library, SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteConsoleW(nint console, ReadOnlySpan<byte> text, int count, out int written, nint reserved);

    [LibraryImport(Library, SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteFile(nint file, ReadOnlySpan<byte> bytes, int count, out int written, nint overlapped);

    private int WriteToConsole(ReadOnlySpan<byte> text)
    {
        int count = Math.Min(text.Length / sizeof(char), LargestConsoleWrite);
        return WriteConsoleW(handle, text, count, out int written, 0) ? written * sizeof(char) : throw LastError();
    }

    private int WriteToFile(ReadOnlySpan<byte> bytes) =>
        WriteFile(handle, bytes, bytes.Length, out int written, 0) ? written : throw LastError();
}
