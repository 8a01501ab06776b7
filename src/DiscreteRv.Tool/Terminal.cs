using System.Globalization;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace DiscreteRv.Tool;

/// <summary>The three standard streams, and what is known of them. Tests pass their own.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Stream Errors)
{
    public bool InputIsTerminal { get; init; }

    public bool OutputIsTerminal { get; init; }

    public bool ErrorsAreTerminal { get; init; }

    public static Terminal Attach()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        return new Terminal(() => Open(0, FileAccess.Read, Console.OpenStandardInput), Open(1, FileAccess.Write, Console.OpenStandardOutput),
            Open(2, FileAccess.Write, Console.OpenStandardError))
        {
            InputIsTerminal = !Console.IsInputRedirected,
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorsAreTerminal = !Console.IsErrorRedirected,
        };
    }

    public int Width() => int.TryParse(Environment.GetEnvironmentVariable("COLUMNS"), CultureInfo.InvariantCulture, out int columns) && columns > 0 ? columns
        : OutputIsTerminal && Console.WindowWidth > 0 ? Console.WindowWidth
        : 80;

    // The console's streams hide a closed pipe, and a FileStream keeps its own offset in a file that the shell may share.
    private static Stream Open(int descriptor, FileAccess access, Func<Stream> console) =>
        !OperatingSystem.IsWindows() && new FileStream(new SafeFileHandle(descriptor, ownsHandle: false), access, bufferSize: 0) is { CanSeek: false } pipe
            ? pipe
            : console();
}
