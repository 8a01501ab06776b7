namespace DiscreteRv.Cmdlets;

/// <summary>Turns PowerShell's paths into the file system's, as Import-Csv and Export-Csv do.</summary>
internal readonly struct Paths(PathIntrinsics paths)
{
    /// <summary>The path of a result of Get-Item or Resolve-Path, or null for any other object.</summary>
    public static string? FileOf(object? item)
    {
        if (Values.Bare(item) is PathInfo path)
        {
            RequireFileSystem(path.Path, path.Provider);
            return path.ProviderPath;
        }

        return (Values.Bare(item) as FileInfo)?.FullName;
    }

    /// <summary>The file at a path that has no wildcards.</summary>
    public string Literal(string path)
    {
        if (path.Length == 0)
        {
            return path;
        }

        try
        {
            string file = paths.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            RequireFileSystem(path, provider);
            return file;
        }
        catch (Exception error) when (error is System.Management.Automation.DriveNotFoundException or ProviderNotFoundException)
        {
            throw new DiscreteRvException(
                ErrorKind.NotFound, $"{Show.Quoted(path)} is on no drive that exists; check the path");
        }
    }

    /// <summary>Whether a text is the path of a file. It may be anything, such as the name of a law or a list.</summary>
    public bool Exists(string path)
    {
        try
        {
            return File.Exists(Literal(path));
        }
        catch (DiscreteRvException)
        {
            return false;
        }
    }

    /// <summary>
    /// The file to write. Brackets may have backticks before them, as a path that could have wildcards needs.
    /// </summary>
    public string ToWrite(string path) =>
        Literal(path.Contains('`', StringComparison.Ordinal) && !Exists(path) ? WildcardPattern.Unescape(path) : path);

    /// <summary>
    /// The files that a pattern matches, in the order of their names. A file of that very name is taken as it is.
    /// </summary>
    public IReadOnlyList<InputFile> ToRead(string pattern)
    {
        if (Exists(pattern))
        {
            return [InputFile.At(Literal(pattern), pattern)];
        }

        if (!WildcardPattern.ContainsWildcardCharacters(pattern))
        {
            string path = WildcardPattern.Unescape(pattern);
            return [InputFile.At(Literal(path), path)];
        }

        _ = Literal(pattern);
        string[] files = [.. Matches(pattern).Where(path => !Directory.Exists(path)).Order(StringComparer.Ordinal)];
        return files.Length > 0
            ? Array.ConvertAll(files, path => InputFile.At(path))
            : throw new DiscreteRvException(ErrorKind.NotFound, $"no file matches {Show.Quoted(pattern)}; check the path");
    }

    private static void RequireFileSystem(string path, ProviderInfo provider)
    {
        if (provider.Name != "FileSystem")
        {
            throw Refusal.OfOption(
                $"{Show.Quoted(path)} is a path of the {provider.Name} provider, not of a file; name a file");
        }
    }

    private System.Collections.ObjectModel.Collection<string> Matches(string pattern)
    {
        try
        {
            return paths.GetResolvedProviderPathFromPSPath(pattern, out _);
        }
        catch (Exception error) when (error is ItemNotFoundException or WildcardPatternException)
        {
            return [];
        }
    }
}
