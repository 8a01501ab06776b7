using System.IO.Compression;
using System.Text;
using static System.FormattableString;

namespace DiscreteRv.Tests;

/// <summary>The inputs of the recorded corpus. They never change, since the recorded outputs depend on every byte.</summary>
/// <remarks>The large ones span many of the reader's blocks. Their numbers come from a generator of their own.</remarks>
public sealed class CorpusFiles : IDisposable
{
    private static readonly string[] Regions = ["north", "south", "east", "west", "Süd", "中部", "isles"];

    private static readonly Dictionary<string, string> SmallFiles = new()
    {
        ["loot.csv"] = "item,chance\ncommon,70\nuncommon,20\nrare,9\nlegendary,1\n",
        ["die.csv"] = "face,count\n1,96\n2,104\n3,88\n4,112\n5,101\n6,99\n",
        ["other-die.csv"] = "face,count\n1,50\n2,61\n3,39\n4,58\n5,47\n6,72\n",
        ["kicks.csv"] = "rownames,deaths,Freq\n1,0,109\n2,1,65\n3,2,22\n4,3,3\n5,4,1\n",
        ["visits.csv"] = "visits,count\n0,310\n1,402\n2,371\n3,290\n4,199\n5,140\n6,88\n7,51\n8,33\n9,17\n10,12\n12,5\n",
        ["ranks.csv"] = "rank,count\n1,610\n2,160\n3,71\n4,36\n5,27\n6,15\n7,13\n8,9\n9,8\n10,6\n",
        ["ages.csv"] = "age,count\n0-9,1120\n10-19,1185\n20-39,2570\n40-64,3105\n65+,1790\n",
        ["intervals.csv"] = "range,count\n\"[0,0.5)\",12\n\"[0.5,2)\",40\n\"[2,10)\",9\n",
        ["edges.csv"] = "from,to,count\n0,10,5\n10,25,20\n25,100,7\n",
        ["european.csv"] = "Ort;Anzahl\nKöln;1.234,5\nBonn;310,25\nUlm;12\n",
        ["tabs.tsv"] = "word\tfreq\nthe\t50\nof\t30\nand\t25\n",
        ["uniq.txt"] = "     12 GET /\n      7 GET /a b\n      1 POST /c\n",
        ["weights.txt"] = "0.5\n1.25\n3\n0\n7.5\n",
        ["logs.csv"] = "state,weight\na,-1000\nb,-1001.5\nc,-inf\nd,-999\n",
        ["total.csv"] = "kind,count\na,10\nb,20\nc,5\nTotal,35\n",
        ["gaps.csv"] = "kind,count\na,10\nb,NA\nc,5\nd,\n",
        ["titled.csv"] = "Counts by kind\n\nkind,count\na,10\nb,20\n",
        ["shares.csv"] = "kind,probability\na,25%\nb,1/2\nc,0.25\n",
        ["awkward.csv"] = "text,count\n\"a,b\",1\n\"say \"\"hi\"\"\",2\n=1+1,3\n\"two\nlines\",4\n007,5\n",
        ["object.json"] = """{"red": 3, "green": 1.5, "blue": 2}""",
        ["records.json"] = """[{"name":"a","weight":3,"tags":["x"]},{"name":"b","weight":1,"tags":null}]""",
    };

    private readonly ScratchFolder _folder = new();
    private ulong _state = 1;

    public CorpusFiles()
    {
        foreach ((string name, string text) in SmallFiles)
        {
            _folder.Write(name, text);
        }

        string orders = Table("order,region,product,units,price", 70_000, OrderRow);
        _folder.Write("orders.csv", orders);
        WriteGzipped("orders.csv.gz", orders);
        _folder.Write("notes.csv", Table("ticket,region,note,cost", 40_000, NoteRow));
        _folder.Write("notes-crlf.csv", "\uFEFF" + Table("ticket,region,note,cost", 30_000, NoteRow).Replace("\n", "\r\n"));
        _folder.Write("mixed.csv", Table("label;weight", 40_000, MixedRow));
        _folder.Write("lines.txt", Table("line 0", 100_000, row => Invariant($"line {row}")).Replace(' ', '-'));
        _folder.Write("events.jsonl", Table(EventRow(0), 15_000, EventRow));
        _folder.Write("rolls.txt", Table("roll", 3_000, _ => Invariant($"{1 + Next(6)}")));
        _folder.Write("wide.csv", Table("value,count", 2_000, row => Invariant($"{3 * row},{1 + Next(90)}")));
        File.WriteAllText(PathOf("utf16.csv"), SmallFiles["european.csv"], Encoding.Unicode);
        File.WriteAllText(PathOf("latin1.csv"), SmallFiles["european.csv"], Encoding.Latin1);
        File.Copy(Repository.File("tests/pester/loot.xlsx"), PathOf("loot.xlsx"));
    }

    public string PathOf(string name) => Path.Combine(_folder.Root, name);

    public void Dispose() => _folder.Dispose();

    private static string Table(string firstLine, int rows, Func<int, string> makeRow) =>
        string.Join('\n', Enumerable.Range(1, rows).Select(makeRow).Prepend(firstLine)) + "\n";

    private string OrderRow(int row) =>
        Invariant($"A{row:D7},{NextRegion()},product {Next(20_000)},{Next(50)},{Next(900)}.{Next(100):D2}");

    private string NoteRow(int row)
    {
        string note = Next(6) switch
        {
            0 => Invariant($"\"first line\nT{row},west,looks like a row,1\nlast line\""),
            1 => "\"a comma, and \"\"quotes\"\"\"",
            2 => "",
            3 => "\"\n\"",
            _ => "plain " + new string('x', Next(60)),
        };
        return Invariant($"T{row},{NextRegion()},{note},{1 + Next(999)}.{Next(10)}");
    }

    // The weights are whole for many blocks, and then have a decimal comma.
    private string MixedRow(int row)
    {
        string fraction = row > 30_000 ? Invariant($",{Next(100):D2}") : "";
        return Invariant($"label number {Next(5_000)};{Next(500)}{fraction}");
    }

    private string EventRow(int row) =>
        Invariant($$"""{"event":"e{{row}}","region":"{{NextRegion()}}","ms":{{1 + Next(300)}},"ok":true}""");

    private string NextRegion() => Regions[Math.Min(Next(Regions.Length), Next(Regions.Length))];

    // Knuth's linear congruential generator of MMIX.
    private int Next(int bound)
    {
        _state = (_state * 6364136223846793005) + 1442695040888963407;
        return (int)((_state >> 33) % (ulong)bound);
    }

    private void WriteGzipped(string name, string text)
    {
        using var zipped = new GZipStream(File.Create(PathOf(name)), CompressionLevel.Fastest);
        zipped.Write(Encoding.UTF8.GetBytes(text));
    }
}
