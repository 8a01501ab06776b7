using System.IO.Compression;

namespace DiscreteRv.Tests;

/// <summary>The files are DuckDB's, from tests/reference/formats/parquet.sql, but for the one that booleans.py writes.</summary>
public class ParquetTests
{
    [Theory]
    [InlineData("types")]
    [InlineData("types-v2")]
    public void EachTypeKeepsItsValue(string name)
    {
        Cli.Run(Counted.AllRows + " --unweighted --no-escape", "", PathOf(name)).Gives(
            "é,3,-5,18446744073709551615,0.1,1.024,-0.05,123456789012345678901234567890.12,true,1969-12-31,1969-12-31T23:59:59.5,"
            + "2023-11-14T22:13:20.000000001,2024-03-01T12:00:00Z,09:00:00.25,c4ca4238-a0b9-2382-0dcc-509a6f75849b"
            + "|b,5,,,,,,,,,,,,,"
            + "|é,2,7,0,NaN,2.048,12.00,0.00,false,infinity,2024-02-29T00:00:00,"
            + "2023-11-14T22:13:20.000000002,2024-03-01T12:00:01Z,23:59:59,00000000-0000-0000-0000-000000000001");
    }

    [Fact]
    public void NumbersAreNumbersAndNullsAreMissing()
    {
        string json = Cli.Run(Counted.AllRows + " --unweighted --format jsonl", "", PathOf("types")).Ok();
        Assert.Contains("\"cents\":-0.05,", json);
        Assert.Contains("\"flag\":null,", json);
        Cli.Run("count --value item --weight double", "", PathOf("types")).AssertRefused("record 2", "missing");
        Cli.Run("count --value item --weight double --missing skip", "", PathOf("types")).Gives("é,3.072");
    }

    [Fact]
    public void AFileAPipeAndGzipGiveEveryRowGroup()
    {
        const string Sums = "k0,4165833|k1,4167500|k2,4164167";
        byte[] bytes = File.ReadAllBytes(PathOf("groups"));
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest))
        {
            packer.Write(bytes);
        }

        Cli.Run("count", "", PathOf("groups")).Gives(Sums).Notes();
        Cli.Run("count", packed.ToArray()).Gives(Sums);
        Cli.Run("count", new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress), onTerminal: false).Gives(Sums);
    }

    [Fact]
    public void OnlyANeededColumnThatCannotBeReadIsRefused()
    {
        Cli.Run("count --value item", "", PathOf("nested")).Gives("a,3").Notes();
        Cli.Run("count --value tags", "", PathOf("nested")).AssertRefused("\"tags\"", "a list");
        Cli.Run("count --value item --by point", "", PathOf("nested")).AssertRefused("\"point\"", "a struct");
        Cli.Run("count --value bytes", "", PathOf("nested")).AssertRefused("\"bytes\"", "binary");
        Cli.Run("sample --rows", "", PathOf("nested")).AssertRefused("\"tags\"");
    }

    [Fact]
    public void BooleansInVersion2PagesAreRefused() =>
        Cli.Run("count", "", PathOf("booleans-v2")).AssertRefused("\"flag\"", "run-length encoding of Booleans");

    [Fact]
    public void DamageAndExpansionAreRefused()
    {
        Cli.Run("count", File.ReadAllBytes(PathOf("types"))[..^20]).AssertRefused("Parquet", "cut short");
        Cli.Run("count", "", PathOf("expands")).AssertRefused("200 times");
        Cli.Run("count", "PAR1,3\nPAR2,4\n").Gives("PAR1,3|PAR2,4");
    }

    private static string PathOf(string name) => Repository.File($"tests/reference/formats/{name}.parquet");
}
