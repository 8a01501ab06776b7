using System.Globalization;
using System.Text;

namespace DiscreteRv.Tool;

/// <summary>The three standard streams, and what is known of them. Tests pass their own.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Stream Errors)
{
    private const int UsualWidth = 80;

    public bool InputIsTerminal { get; init; }

    public bool OutputIsTerminal { get; init; }

    public bool ErrorsAreTerminal { get; init; }

    public static Terminal Attach() => new(OpenStandardInput, OpenToWrite(1), OpenToWrite(2))
    {
        InputIsTerminal = !Console.IsInputRedirected,
        OutputIsTerminal = !Console.IsOutputRedirected,
        ErrorsAreTerminal = !Console.IsErrorRedirected,
    };

    public int Width()
    {
        if (int.TryParse(Environment.GetEnvironmentVariable("COLUMNS"), CultureInfo.InvariantCulture, out int columns)
            && columns > 0)
        {
            return columns;
        }

        return OutputIsTerminal && Console.WindowWidth > 0 ? Console.WindowWidth : UsualWidth;
    }

    private static Stream OpenStandardInput()
    {
        if (!OperatingSystem.IsWindows())
        {
            return new DescriptorStream(0, FileAccess.Read);
        }

        // What is typed into a Windows console arrives in the console's code page.
        Stream input = Console.OpenStandardInput();
        return Console.IsInputRedirected
            ? input
            : Encoding.CreateTranscodingStream(input, Console.InputEncoding, Encoding.UTF8);
    }

    private static Stream OpenToWrite(int descriptor) =>
        OperatingSystem.IsWindows() ? WindowsOutput.Open(descriptor) : new DescriptorStream(descriptor, FileAccess.Write);
}
