namespace DiscreteRv;

/// <summary>Turns the framework's file exceptions into one-line refusals.</summary>
internal static class FileErrors
{
    // EPIPE, and ECONNRESET on Linux and on macOS. The tool's stream for Windows reports the first too.
    public const int BrokenPipe = 32;
    private const int ConnectionResetOnLinux = 104;
    private const int ConnectionResetOnMacOS = 54;

    public static bool Covers(Exception error) => error is IOException or UnauthorizedAccessException;

    /// <summary>Whether a write failed because its reader has gone.</summary>
    public static bool IsClosedPipe(IOException error) =>
        error.HResult == BrokenPipe
        || error.HResult == (OperatingSystem.IsLinux() ? ConnectionResetOnLinux : ConnectionResetOnMacOS);

    public static DiscreteRvException Refusal(string verb, string name, string path, Exception error)
    {
        bool missing = error is FileNotFoundException or DirectoryNotFoundException;
        string cause = error switch
        {
            _ when Directory.Exists(path) => "it is a folder; name a file",
            DirectoryNotFoundException => "its folder does not exist; check the path",
            FileNotFoundException => "there is no such file; check the path",
            UnauthorizedAccessException => "permission is denied",
            _ => Show.Printable(error.Message.Split(" : '")[0].TrimEnd('.')),
        };
        return new DiscreteRvException(
            missing ? ErrorKind.NotFound : ErrorKind.FileError, $"cannot {verb} {Show.Printable(name)}: {cause}");
    }
}
