namespace DiscreteRv.Tool;

/// <summary>Expands * and ? in a path, which the shells of Windows leave to each program.</summary>
internal static class Wildcards
{
    private const string LongPathPrefix = @"\\?\";

    /// <summary>The files that match, in the order of their names. A path with no wildcard stands for itself.</summary>
    public static string[] Expand(string path)
    {
        if (!HasWildcard(path))
        {
            return [path];
        }

        string[] files = [.. Matches(path).Where(File.Exists).Order(StringComparer.OrdinalIgnoreCase)];
        return files.Length > 0
            ? files
            : throw new DiscreteRvException(ErrorKind.NotFound, $"no file matches {Show.Quoted(path)}; check the path");
    }

    private static bool HasWildcard(string path)
    {
        int start = path.StartsWith(LongPathPrefix, StringComparison.Ordinal) ? LongPathPrefix.Length : 0;
        return path.AsSpan(start).ContainsAny('*', '?');
    }

    private static IEnumerable<string> Matches(string pattern)
    {
        if (!HasWildcard(pattern))
        {
            return [pattern];
        }

        string name = Path.GetFileName(pattern);
        return Matches(Path.GetDirectoryName(pattern) ?? "").SelectMany(folder => MatchesIn(folder, name));
    }

    private static IEnumerable<string> MatchesIn(string folder, string name)
    {
        var place = new DirectoryInfo(folder.Length > 0 ? folder : ".");
        var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };
        try
        {
            FileSystemInfo[] entries = place.Exists ? place.GetFileSystemInfos(name, options) : [];
            return entries.Select(entry => Path.Combine(folder, entry.Name));
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            throw FileErrors.Refusal("list", folder, "", error);
        }
    }
}
