namespace DiscreteRv;

/// <summary>Turns the framework's file exceptions into one-line refusals.</summary>
internal static class FileErrors
{
    public static bool Covers(Exception error) => error is IOException or UnauthorizedAccessException;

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
        return new DiscreteRvException(missing ? ErrorKind.NotFound : ErrorKind.FileError, $"cannot {verb} {Show.Printable(name)}: {cause}");
    }
}
