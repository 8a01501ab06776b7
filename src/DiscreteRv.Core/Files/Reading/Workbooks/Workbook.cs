using System.IO.Compression;

namespace DiscreteRv;

/// <summary>A cell that is not empty, as text. Columns count from 0.</summary>
internal readonly record struct SheetCell(int Column, string Text, bool IsNumber = false);

/// <summary>The cells of a row. Rows count from 1.</summary>
internal sealed record SheetRow(int Number, List<SheetCell> Cells);

/// <summary>Cells that are merged into one, with the rows and columns at both ends included.</summary>
internal readonly record struct MergedRange(int Top, int Left, int Bottom, int Right);

/// <summary>The sheets of a workbook, in either of Excel's formats.</summary>
internal abstract class Workbook : IDisposable
{
    public abstract IReadOnlyList<(string Name, bool IsVisible)> Sheets { get; }

    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Opens a workbook from a stream that can seek, and that stays the caller's to close.</summary>
    public static Workbook Open(Stream bytes, InputFile file)
    {
        bool isZip = bytes.ReadByte() == 'P';
        bytes.Position = 0;
        if (!isZip)
        {
            return new XlsWorkbook(bytes);
        }

        // The framework never unpacks more than an entry declares, so the declared sizes can be trusted.
        var archive = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);
        return Limits.ExpandsTooFar(bytes.Length, archive.Entries.Sum(entry => entry.Length))
            ? throw file.Refusal(ErrorKind.LimitExceeded, $"{Limits.Expansion}; if you trust it, save it as CSV")
            : new XlsxWorkbook(new XlsxPackage(archive), file);
    }

    /// <summary>Reads the rows of a sheet from the top. Empty ones may be left out.</summary>
    /// <param name="sheet">Its index.</param>
    /// <param name="merged">Gains the merged ranges by the time that the rows end.</param>
    public abstract IEnumerable<SheetRow> Rows(int sheet, List<MergedRange> merged);

    public abstract void Dispose();
}
