using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace DiscreteRv;

/// <summary>
/// A workbook in Open XML (ECMA-376), Strict or Transitional. A formula gives the value that was saved with it.
/// </summary>
internal sealed partial class XlsxWorkbook : Workbook
{
    private const int Letters = 26;

    private readonly XlsxPackage _package;
    private readonly List<(string Name, bool IsVisible)> _sheets = [];
    private readonly List<string> _sheetParts = [];
    private readonly List<string> _strings = [];
    private readonly List<NumberMeaning> _styles = [];
    private bool _startsIn1904;

    public XlsxWorkbook(XlsxPackage package, InputFile file)
    {
        _package = package;
        string main = package.Links("").Find(link => link.Kind == "officeDocument").Part ?? "xl/workbook.xml";
        if (OtherFormat(main) is string format)
        {
            throw file.Refusal(ErrorKind.InvalidInput, format);
        }

        List<(string Id, string Kind, string Part)> links = package.Links(main);
        ReadSheetList(main, links);
        if (links.Find(link => link.Kind == "sharedStrings" && package.Has(link.Part)).Part is string strings)
        {
            IEnumerable<XmlReader> items = package.Elements(strings).Where(xml => xml.LocalName == "si");
            _strings.AddRange(items.Select(XlsxPackage.ReadText).Select(Plain));
        }

        if (links.Find(link => link.Kind == "styles" && package.Has(link.Part)).Part is string styles)
        {
            ReadStyles(styles);
        }
    }

    public override IReadOnlyList<(string Name, bool IsVisible)> Sheets => _sheets;

    public override IEnumerable<SheetRow> Rows(int sheet, List<MergedRange> merged)
    {
        var row = new SheetRow(0, []);
        int column = -1;
        foreach (XmlReader xml in _package.Elements(_sheetParts[sheet]))
        {
            // A row or a cell that does not give its place follows the one before.
            if (xml.LocalName == "row" && xml.Depth == 2)
            {
                yield return row;
                row = new SheetRow(Whole(xml.GetAttribute("r")) ?? row.Number + 1, []);
                column = -1;
            }
            else if (xml.LocalName == "c" && xml.Depth == 3)
            {
                column = xml.GetAttribute("r") is string place ? ReadPlace(place).Column : column + 1;
                if (ReadCell(xml, column) is { Text.Length: > 0 } cell)
                {
                    row.Cells.Add(cell);
                }
            }
            else if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [string first, string last])
            {
                (int top, int left) = ReadPlace(first);
                (int bottom, int right) = ReadPlace(last);
                merged.Add(new MergedRange(top, left, bottom, right));
            }
        }

        yield return row;
    }

    public override void Dispose() => _package.Dispose();

    private static int? Whole(string? text) => text is null ? null : int.Parse(text, CultureInfo.InvariantCulture);

    private static bool IsTrue(string? text) => text is "1" or "true";

    // C7 is row 7, and the column with the index 2.
    private static (int Row, int Column) ReadPlace(string place)
    {
        int letters = 0;
        int column = 0;
        for (; letters < place.Length && char.IsAsciiLetter(place[letters]); letters++)
        {
            column = checked((column * Letters) + char.ToUpperInvariant(place[letters]) - 'A' + 1);
        }

        return (int.Parse(place.AsSpan(letters), CultureInfo.InvariantCulture), column - 1);
    }

    // A character that XML cannot hold is written like _x000D_.
    private static string Plain(string text) =>
        Escape().Replace(text, escape => ((char)Convert.ToInt32(escape.Groups[1].Value, 16)).ToString()).Trim();

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    private static string? LinkId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return null;
    }

    private string? OtherFormat(string main)
    {
        if (main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) || _package.Has("xl/workbook.bin"))
        {
            return "it is a binary Excel workbook (.xlsb), which cannot be read; save it as .xlsx or CSV";
        }

        if (_package.Has("mimetype") || _package.Has("content.xml"))
        {
            return "it is an OpenDocument file (.ods), which cannot be read; save it as .xlsx or CSV";
        }

        bool isWorkbook = _package.Has(main) && _package.Elements(main).Take(1).Any(xml => xml.LocalName == "workbook");
        return isWorkbook ? null : "it is a zip archive, and not an Excel workbook; unzip it, or save it as .xlsx or CSV";
    }

    private void ReadSheetList(string main, List<(string Id, string Kind, string Part)> links)
    {
        foreach (XmlReader xml in _package.Elements(main))
        {
            if (xml.LocalName == "workbookPr")
            {
                _startsIn1904 |= IsTrue(xml.GetAttribute("date1904"));
            }
            else if (xml.LocalName == "sheet")
            {
                _sheets.Add((Plain(xml.GetAttribute("name") ?? ""), xml.GetAttribute("state") is null or "visible"));
                string? id = LinkId(xml);
                _sheetParts.Add(links.Find(link => link.Id == id).Part ?? $"xl/worksheets/sheet{_sheets.Count}.xml");
            }
        }
    }

    private void ReadStyles(string part)
    {
        var formats = new Dictionary<int, NumberMeaning>();
        string section = "";
        foreach (XmlReader xml in _package.Elements(part))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            int format = Whole(xml.GetAttribute("numFmtId")) ?? 0;
            if (section == "numFmts" && xml.LocalName == "numFmt")
            {
                formats[format] = SheetText.MeaningOf(xml.GetAttribute("formatCode") ?? "");
            }
            else if (section == "cellXfs" && xml.LocalName == "xf")
            {
                _styles.Add(formats.GetValueOrDefault(format, SheetText.MeaningOf(format)));
            }
        }
    }

    private SheetCell ReadCell(XmlReader xml, int column)
    {
        string? type = xml.GetAttribute("t");
        NumberMeaning meaning = _styles.ElementAtOrDefault(Whole(xml.GetAttribute("s")) ?? 0);
        string text = XlsxPackage.ReadText(xml);
        if (type is null or "n" && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            string? moment = double.IsFinite(number) ? SheetText.OfDays(number, meaning, _startsIn1904) : null;
            return new SheetCell(column, moment ?? Show.Number(number), IsNumber: moment is null && double.IsFinite(number));
        }

        return new SheetCell(column, type switch
        {
            _ when text.Length == 0 => "",
            "s" => _strings[int.Parse(text, CultureInfo.InvariantCulture)],
            "b" => SheetText.Of(IsTrue(text)),
            "d" => IsoText(text, meaning),
            _ => Plain(text),
        });
    }

    // Strict files write dates and times as ISO 8601 does.
    private static string IsoText(string text, NumberMeaning meaning)
    {
        const DateTimeStyles AsWritten = DateTimeStyles.RoundtripKind | DateTimeStyles.NoCurrentDateDefault;
        if (!DateTime.TryParse(text.TrimStart('T'), CultureInfo.InvariantCulture, AsWritten, out DateTime moment))
        {
            return text;
        }

        moment = moment.AddTicks(TimeSpan.TicksPerMillisecond / 2);
        moment = moment.AddTicks(-(moment.Ticks % TimeSpan.TicksPerMillisecond));
        bool hasNoDay = moment.Year == 1 || (moment.Year < 1900 && meaning == NumberMeaning.Time);
        return hasNoDay ? SheetText.TimeOf(moment) : SheetText.Of(moment);
    }
}
