using System.IO.Compression;

namespace DiscreteRv.Tests;

/// <summary>The files are XlsxWriter's and xlwt's, from tests/reference/formats/workbooks.py.</summary>
public class WorkbookTests
{
    private const string Rows = "merged,23|09:00:00,13|2024-03-01T00:00:00.25,14|2024-03-01T00:00:00.5,15|2024-03-01,16|2.5,17";

    [Theory]
    [InlineData("cells-1900.xlsx")]
    [InlineData("cells-1904.xlsx")]
    [InlineData("cells-1900.xls")]
    [InlineData("cells-1904.xls")]
    public void MergedLabelsTimesAndDatesAreReadAsShown(string name) => Cli.Run("count", "", PathOf(name)).Gives(Rows).Notes();

    [Fact]
    public void OtherSpellingsOfOpenXmlAreRead()
    {
        Cli.Run("count", Edited(("date1904=\"1\"", "date1904=\"true\""))).Gives(Rows);
        byte[] strict = Edited(
            ("http://schemas.openxmlformats.org/spreadsheetml/2006/main", "http://purl.oclc.org/ooxml/spreadsheetml/main"),
            ("http://schemas.openxmlformats.org/officeDocument/2006/relationships", "http://purl.oclc.org/ooxml/officeDocument/relationships"),
            ("><v>43890</v>", " t=\"d\"><v>2024-03-01T00:00:00</v>"),
            ("><v>0.375</v>", " t=\"d\"><v>09:00:00</v>"));
        Cli.Run("count", strict).Gives(Rows);
        byte[] inline = Edited(("><v>2.5</v>", " t=\"inlineStr\"><is><r><t>a </t></r><r><t>_x0062_</t></r><rPh><t>guide</t></rPh></is>"));
        Assert.Equal("a b,17", Cli.Run("count", inline).Lines[^1]);
    }

    [Fact]
    public void ErrorCellsAreNamed()
    {
        Cli.Run("count", Edited(("><v>14</v>", " t=\"e\"><f>NA()</f><v>#N/A</v>"))).AssertRefused("row 5", "#N/A");
        Cli.Run("count", Edited(("><v>0.375</v>", " t=\"e\"><v>#REF!</v>"))).AssertRefused("row 4", "#REF!");
        Cli.Run("count --missing skip", Edited(("><v>14</v>", " t=\"e\"><v>#DIV/0!</v>"))).Notes("no weight");
    }

    [Fact]
    public void AMergedWeightIsNotCountedTwice()
    {
        byte[] merged = Edited(("<mergeCell ref=\"A2:A3\"/>", "<mergeCell ref=\"B4:B5\"/>"), ("<c r=\"B5\"><v>14</v></c>", ""));
        Cli.Run("count", merged).AssertRefused("row 5", "missing");
    }

    [Theory]
    [InlineData("xl/workbook.bin", ".xlsb")]
    [InlineData("content.xml", ".ods")]
    [InlineData("data.csv", "zip archive")]
    public void OtherArchivesAreRefusedByName(string entry, string format)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            archive.CreateEntry(entry);
        }

        Cli.Run("count", bytes.ToArray()).AssertRefused(format);
    }

    private static string PathOf(string name) => Repository.File("tests/reference/formats/" + name);

    private static byte[] Edited(params (string Old, string New)[] edits)
    {
        var bytes = new MemoryStream();
        var unused = edits.ToHashSet();
        using (ZipArchive source = ZipFile.OpenRead(PathOf("cells-1904.xlsx")))
        using (var target = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry entry in source.Entries)
            {
                using var reader = new StreamReader(entry.Open());
                string text = reader.ReadToEnd();
                unused.RemoveWhere(edit => text.Contains(edit.Old, StringComparison.Ordinal));
                using var writer = new StreamWriter(target.CreateEntry(entry.FullName).Open());
                writer.Write(edits.Aggregate(text, (edited, edit) => edited.Replace(edit.Old, edit.New, StringComparison.Ordinal)));
            }
        }

        Assert.Empty(unused);
        return bytes.ToArray();
    }
}
