using System.IO.Compression;
using System.Text;

namespace DiscreteRv.Tests;

/// <summary>JSON, encodings and gzip as other programs write them.</summary>
public class LenientInputTests
{
    [Theory]
    [InlineData("""[{"item":" apple ","count":1},{"item":"apple","count":2}]""", "apple,3")]
    [InlineData("""[{"item":"NaN /* \" // I","count":1,"x":[NaN,-Infinity,Infinity,-1]}]""", "\"NaN /* \"\" // I\",1")]
    [InlineData("// weights\n[ /* first */ {\"item\":\"a\",\"count\":1}, // more\n {\"item\":\"b\",\"count\":2} ] // end", "a,1|b,2")]
    [InlineData("{\"a\" /* x */ : 1, /* y */ \"b\": 2}", "a,1|b,2")]
    [InlineData("[\"item\",\"count\"]\n[\"a\",1]\n[\"b\",2]\n", "a,1|b,2")]
    [InlineData("[1,30]\n[2,1]\n", "1,30|2,1")]
    public void JsonIsRead(string json, string rows) => Cli.Run("count", json).Gives(rows);

    [Fact]
    public void RisingPairsStayRangesWithANote()
    {
        Cli.Run("count", "[0,10]\n[11,20]\n").Gives("\"[0,10]\",1|\"[11,20]\",1").Notes("ranges", "--weight 2");
        Cli.Run("count --weight 2", "[0,10]\n[11,20]\n").Gives("0,10|11,20");
    }

    [Fact]
    public void ATokenMayLieAcrossTheEndOfAChunk()
    {
        for (int padding = ChunkStream.ChunkLength - 50; padding < ChunkStream.ChunkLength + 5; padding++)
        {
            string json = $"[{{\"x\":\"{new string('x', padding)}\\\"\",/*c*/\"y\":-Infinity,\"value\":\"a\",\"count\":2}}]";
            Cli.Run("count --value value --weight count", json).Gives("a,2");
        }
    }

    [Fact]
    public void DepthHasALimitThatIsNamed()
    {
        static string Nested(int levels) => $"[{{\"value\":\"a\",\"count\":2,\"x\":{new string('[', levels)}{new string(']', levels)}}}]";
        Cli.Run("count", Nested(65)).Gives("a,2");
        Cli.Run("count", Nested(1001)).AssertRefused("1,000 levels");
    }

    [Theory]
    [InlineData("shift-jis", 0x81, 0x20)]
    [InlineData("shift-jis", 0xFF, 0x61)]
    [InlineData("gbk", 0x81, 0x20)]
    [InlineData("ascii", 0xE9, 0x61)]
    public void InvalidBytesAreAnErrorWithTheLine(string encoding, byte first, byte second)
    {
        byte[] input = [.. "item,count\na,1\n"u8, first, second, .. ",2\n"u8];
        Cli.Run("count --encoding " + encoding, input).AssertRefused("line 3", "not valid");
    }

    [Fact]
    public void LiveRefusesALineOfInvalidBytes()
    {
        Cli run = Cli.Run("live --items a=1", [.. "total\nset "u8, 0xE9, .. " 5\ntotal\n"u8]);
        Assert.Equal((2, "1\n1\n"), (run.Status, run.Output));
        Assert.Contains("line 2: the bytes are not valid UTF-8", run.Errors);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(512)]
    [InlineData(3_000_000)]
    public void ZerosAfterGzipArePadding(int length)
    {
        byte[] packed = Packed("item,count\na,1\n", times: 1);
        byte[] zeros = new byte[length];
        Cli.Run("count", [.. packed, .. Packed("b,2\n", times: 20_000), .. zeros]).Gives("a,1|b,40000");
        Cli.Run("count", [.. packed[..^9], .. zeros]).AssertRefused("damaged");
        Cli.Run("count", [.. packed, .. zeros, .. packed]).AssertRefused("damaged");
        Cli.Run("count", [.. packed, 7, .. zeros]).AssertRefused("damaged");
    }

    [Fact]
    public void ExpansionIsKnownLongBeforeTheRowsReachIt()
    {
        byte[] member = Packed("a,1\n", times: 1 << 20);
        byte[] packed = [.. Enumerable.Repeat(member, 100).SelectMany(bytes => bytes)];
        using var text = new GunzipStream(new MemoryStream(packed), new InputFile("a.gz", () => Stream.Null));
        var refusal = Assert.Throws<DiscreteRvException>(() => text.ReadExactly(new byte[2 << 20]));
        Assert.Equal(ErrorKind.LimitExceeded, refusal.Kind);
    }

    private static byte[] Packed(string text, int times)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Optimal))
        {
            packer.Write(Encoding.UTF8.GetBytes(new StringBuilder().Insert(0, text, times).ToString()));
        }

        return packed.ToArray();
    }
}
