using System.IO.Compression;
using System.Text;

namespace DiscreteRv.Tests;

public class ByteTests
{
    private const string Table = "item,n\nCafé €,2\nb,7\n";
    private const string Counted = "value,count\nCafé €,2\nb,7\n";

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1201, true)]
    [InlineData(1200, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void EncodingsAreDetectedAlsoInsideGzip(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Table)];
        Assert.Equal(Counted, Cli.Run("count", bytes).Ok());
        Assert.Equal(Counted, Cli.Run("count", Gzip(bytes)).Ok());
    }

    [Fact]
    public void OtherScriptsNeedTheirEncodingNamed()
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("k,n\nМосква,2\n");
        Cli.Run("count", bytes).AssertRefused("line 2", "--encoding");
        Assert.Equal("value,count\nМосква,2\n", Cli.Run("count --encoding cp1251", bytes).Ok());
        Cli.Run("count --encoding klingon", bytes).AssertRefused("--encoding \"klingon\"");
    }

    [Fact]
    public void TheFirstAccentDecidesHoweverLateItComes()
    {
        string filler = "k,n\n" + string.Concat(Enumerable.Repeat("a,1\n", 40_000));
        Assert.Equal("value,count\na,40000\né,1\n", Cli.Run("count", Encoding.Latin1.GetBytes(filler + "é,1\n")).Ok());
        Cli.Run("count", [.. Encoding.UTF8.GetBytes(filler.Replace("k,n", "é,n")), 0xE9, .. ",1\n"u8]).AssertRefused("line 40002", "0xE9");
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    public void CharactersSurviveChunkEndsAndSlowPipes(int codePage)
    {
        Encoding encoding = Encoding.GetEncoding(codePage);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes("k,n\n" + string.Concat(Enumerable.Repeat("€😀é,1\n", 50_000)))];
        Assert.Equal("value,count\n€😀é,50000\n", Cli.Run("count", new MadeStream(bytes, [], mostAtOnce: 7), false).Ok());
    }

    [Fact]
    public void GzipThatIsCutShortAnywhereIsRefused()
    {
        byte[] packed = Gzip(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, 60).Select(i => $"v{i},{i * 37 % 101}\n"))));
        Assert.All(Enumerable.Range(2, packed.Length - 2), length => Cli.Run("count", packed[..length]).AssertRefused("gzip"));
        Assert.Equal("value,count\na,3\n", Cli.Run("count", [.. Gzip("a,1\n"u8.ToArray()), .. Gzip("a,2\n"u8.ToArray())]).Ok());
    }

    [Fact]
    public void WorkbooksAreReadBySheet()
    {
        byte[] book = Workbook(("Cover", [["Our sales"]]), ("Sales", [["A title"], [], ["item", "n"], ["a", 1.234], ["b", 750], ["Total", 751.234]]), ("Old", [["x", 1], ["y", 2]]));
        Assert.Equal("value,count\na,1.234\nb,750\n", Cli.Run("count", book).Ok());
        Assert.Equal("value,count\nx,1\ny,2\n", Cli.Run("count --sheet old", book).Ok());
        Assert.Equal("value,count\nx,1\ny,2\n", Cli.Run("count --sheet 3", book).Ok());
        Cli.Run("count --sheet New", book).AssertRefused("\"Cover\", \"Sales\", \"Old\"");
        Cli.Run("count", book[..^30]).AssertRefused("damaged");
    }

    [Theory]
    [InlineData("k,n\n\"a,1\n", "b,2\n", "16 MiB")]
    [InlineData("", "x", "16 MiB")]
    [InlineData("[{\"k\":\"", "x", "16 MiB")]
    [InlineData("", "\0\u0001\0\0", "not text")]
    public void EndlessRecordsAreRefusedEarly(string head, string repeated, string limit)
    {
        var endless = new MadeStream(Encoding.UTF8.GetBytes(head), Encoding.UTF8.GetBytes(repeated));
        Cli.Run("count", endless, false).AssertRefused(limit);
        Assert.InRange(endless.Given, 1, 70 << 20);
    }

    [Fact]
    public void TooManyColumnsAreRefused() => Cli.Run("count", string.Concat(Enumerable.Repeat("1,", 100_001))).AssertRefused("100,000 columns");

    [Fact]
    public void FilesThatExpandEnormouslyAreRefused()
    {
        byte[] member = Gzip(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(new string('x', 999) + ",1\n", 4000))));
        Cli.Run("count -q", new MadeStream([], member), false).AssertRefused("200 times its size");
        Cli.Run("count", Workbook(("Sheet", [[new string('x', 140 << 20)]]))).AssertRefused("200 times its size");
    }

    private static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Optimal))
        {
            packer.Write(bytes);
        }

        return packed.ToArray();
    }

    private static byte[] Workbook(params (string Name, object[][] Rows)[] sheets)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main", Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{Join(sheets, (sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i}' r:id='r{i}'/>")}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"{Join(sheets, (_, i) => $"<Relationship Id='r{i}' Type='{Links}/worksheet' Target='worksheets/sheet{i}.xml'/>")}</Relationships>");
            for (int i = 0; i < sheets.Length; i++)
            {
                Add($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet xmlns='{Main}'><sheetData>{Join(sheets[i].Rows, (row, line) => $"<row r='{line}'>{Join(row, (cell, _) => Cell(cell))}</row>")}</sheetData></worksheet>");
            }

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();

        static string Cell(object cell) => cell is string ? $"<c t='inlineStr'><is><t>{cell}</t></is></c>" : FormattableString.Invariant($"<c><v>{cell}</v></c>");

        static string Join<T>(T[] items, Func<T, int, string> text) => string.Concat(items.Select((item, i) => text(item, i + 1)));
    }
}
