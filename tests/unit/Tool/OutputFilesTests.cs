using System.IO.Compression;

namespace DiscreteRv.Tests;

public sealed class OutputFilesTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public static bool IsWindows => OperatingSystem.IsWindows();

    private string[] Names => [.. Directory.GetFileSystemEntries(_folder.Root).Select(path => Path.GetFileName(path)).Order()];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(true, "new")]
    [InlineData(false, "old")]
    public void AllFilesAreReplacedOrNone(bool commits, string expected)
    {
        string[] paths = [_folder.Write("a", "old"), _folder.Write("b", "old")];
        using (var files = new OutputFiles(CancellationToken.None))
        {
            Array.ForEach(paths, path => files.Open(path).Write("new"u8));
            if (commits)
            {
                files.Commit();
            }
        }

        Assert.All(paths, path => Assert.Equal(expected, File.ReadAllText(path)));
        Assert.Equal(["a", "b"], Names);
    }

    [Fact]
    public void AFileThatCannotBePutInPlaceUndoesTheOthers()
    {
        string old = _folder.Write("a", "old");
        using (var files = new OutputFiles(CancellationToken.None))
        {
            Array.ForEach([old, At("b"), At("c")], path => files.Open(path).Write("new"u8));
            Directory.CreateDirectory(At("c"));
            Assert.Contains(At("c"), Assert.Throws<DiscreteRvException>(files.Commit).Message);
        }

        Assert.Equal("old", File.ReadAllText(old));
        Assert.Equal(["a", "c"], Names);
    }

    [Fact]
    public void AStopRemovesTheDraftsAtOnce()
    {
        using var stop = new CancellationTokenSource();
        using var files = new OutputFiles(stop.Token);
        files.Open(At("a")).Write("new"u8);
        Assert.Single(Names);

        stop.Cancel();
        Assert.Throws<OperationCanceledException>(files.Commit);
        files.Dispose();
        Assert.Empty(Names);
    }

    [Fact]
    public void TwoResultsCannotShareAFile()
    {
        using var files = new OutputFiles(CancellationToken.None);
        files.Open(At("a"));
        Assert.Contains("two results", Assert.Throws<DiscreteRvException>(() => files.Open(At("./a"))).Message);
    }

    [Fact]
    public void AnOutputAmongSeveralInputsIsNotedOrWithStrictRefused()
    {
        string[] words = [_folder.Write("a.csv", "k,n\na,1\n"), _folder.Write("all.csv", "k,n\na,2\n"), "-o", At("./all.csv")];
        Cli.Run("count --strict", "", words).AssertRefused("all.csv: it is read as one of the inputs");
        Assert.Equal("k,n\na,2\n", File.ReadAllText(At("all.csv")));

        Assert.Contains("all.csv: it is read as one of the inputs", Cli.Run("count", "", words).Errors);
        Assert.Equal("value,count\na,3\n", File.ReadAllText(At("all.csv")));
    }

    [Fact]
    public void NoDataMakesAValidGzipFile()
    {
        Cli.Run("sample --items a -n 0 -o", "", At("x.gz")).Ok();
        byte[] packed = File.ReadAllBytes(At("x.gz"));
        Assert.Equal([0x1F, 0x8B], packed[..2]);
        using var unpacked = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        Assert.Equal(-1, unpacked.ReadByte());
    }

    [Fact(SkipWhen = nameof(IsWindows), Skip = "Windows folds the dots first")]
    public void ALinkIsFollowedBeforeTheDotsAfterIt()
    {
        Directory.CreateDirectory(At("rel/v2"));
        Directory.CreateSymbolicLink(At("cur"), "rel/v2");
        File.CreateSymbolicLink(At("rel/v2/out.txt"), "../shared.txt");
        string bystander = _folder.Write("shared.txt", "bystander\n");

        Cli.Run("sample --items drawn -o", "", At("cur/out.txt")).Ok();
        Assert.Equal("drawn\n", File.ReadAllText(At("rel/shared.txt")));
        Assert.Equal("bystander\n", File.ReadAllText(bystander));
        Assert.Equal("drawn\n", Cli.Run("sample", "", At("cur/../shared.txt")).Ok());
    }

    [Fact(SkipWhen = nameof(IsWindows), Skip = "links need a privilege")]
    public void LinksInACircleAreRefused()
    {
        File.CreateSymbolicLink(At("a"), "a");
        Cli.Run("sample --items a -o", "", At("a")).AssertRefused("circle");
    }

    [Fact(SkipWhen = nameof(IsWindows), Skip = "its locks are binding")]
    public void ALockedFileIsReadAndReplaced()
    {
        string path = _folder.Write("a.csv", "k,n\na,1\na,2\n");
        using (File.Open(path, FileMode.Open, FileAccess.Read, FileShare.None))
        {
            Cli.Run("count", "", path, "-o", path).Ok();
        }

        Assert.Equal("value,count\na,3\n", File.ReadAllText(path));
    }

    [Fact]
    public void ASpillFileKeepsItsBytesAndLeavesNothing()
    {
        using FileStream spill = SpillFile.Create();
        spill.WriteByte(7);
        spill.Position = 0;
        Assert.Equal(7, spill.ReadByte());
        Assert.Equal(OperatingSystem.IsWindows(), File.Exists(spill.Name));
    }

    private string At(string name) => Path.Combine(_folder.Root, name);
}
