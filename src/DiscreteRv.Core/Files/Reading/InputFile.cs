namespace DiscreteRv;

/// <summary>A file or a pipe to read, with the name that messages call it.</summary>
internal sealed record InputFile(string Name, Func<Stream> Open)
{
    public string? Path { get; private init; }

    /// <summary>For a stream that is already open, a path that tells which file it is redirected from.</summary>
    public string? Alias { get; init; }

    public static InputFile At(string path, string? name = null) => path.Length == 0
        ? throw new DiscreteRvException(ErrorKind.InvalidOption, "a file name is empty; name a file")
        : new(name ?? path, () => FileSystem.Open(path, FileAccess.Read)) { Path = path };

    /// <summary>Whether the name ends in one of some extensions, before any .gz.</summary>
    public bool HasExtension(params string[] extensions) => extensions.Any(extension =>
        Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase)
        || Name.EndsWith(extension + ".gz", StringComparison.OrdinalIgnoreCase));

    public DiscreteRvException Refusal(ErrorKind kind, string message) => new(kind, $"{Show.Printable(Name)}: {message}");

    public DiscreteRvException Refusal(ErrorKind kind, long line, string message) =>
        new(kind, $"{Show.Printable(Name)} line {line}: {message}");
}
