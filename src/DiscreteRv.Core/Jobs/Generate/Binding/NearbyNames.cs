namespace DiscreteRv;

/// <summary>Looks up names that a mistyped one may have been meant to be. What cannot be looked up has none.</summary>
internal static class NearbyNames
{
    private const int MostFiles = 10_000;

    /// <summary>The header of a file. A pipe is not opened again.</summary>
    public static IReadOnlyList<string> Columns(InputFile file)
    {
        try
        {
            return file.Path is null || FileSystem.IsSpecial(FileSystem.Resolve(file.Path))
                ? []
                : TableReader.ColumnNames(file);
        }
        catch (Exception error) when (error is DiscreteRvException || FileErrors.Covers(error))
        {
            return [];
        }
    }

    /// <summary>The file in the same folder whose name is nearest, or null.</summary>
    public static string? FileLike(InputFile missing)
    {
        try
        {
            var wanted = new FileInfo(missing.Path ?? missing.Name);
            IEnumerable<FileInfo> files = wanted.Directory?.EnumerateFiles() ?? [];
            return Suggestion.Nearest(
                wanted.Name, files.Take(MostFiles).Select(file => file.Name).Order(StringComparer.Ordinal));
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            return null;
        }
    }
}
