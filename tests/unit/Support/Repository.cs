namespace DiscreteRv.Tests;

/// <summary>Finds files in the checkout.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>A published data file, which is kept beside the checkout. The test is skipped where it is absent.</summary>
    public static string PublicData(string name)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", "data", name));
        Assert.SkipUnless(Path.Exists(path), "the published data files are not beside this checkout");
        return path;
    }

    private static string FindRoot(DirectoryInfo folder) =>
        folder.EnumerateFiles("DiscreteRv.slnx").Any() ? folder.FullName : FindRoot(folder.Parent!);
}
