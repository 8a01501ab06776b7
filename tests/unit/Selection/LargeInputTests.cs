using System.Globalization;
using System.Text;

namespace DiscreteRv.Tests;

/// <summary>Inputs that are too large to hold, and the store of rows.</summary>
public sealed class LargeInputTests : IDisposable
{
    private const int Rows = 12_000;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // The padding takes the input past what is held, and changes no draw.
    [Theory]
    [InlineData("--fraction 2% --by team")]
    [InlineData("--rows -n 50 --by team --weight pay")]
    [InlineData("--rows -n 5000 --by team")]
    [InlineData("--rows --proportional --inclusion --weight pay -n 40")]
    [InlineData("--rows --no-replace -n 11900 --keep-order --rest REST")]
    public void ASecondPassGivesWhatAHeldInputDoes(string options)
    {
        string rest = Path.Combine(_folder.Root, "rest.csv");
        string command = $"sample --seed 4 {options.Replace("REST", rest, StringComparison.Ordinal)}";
        string padding = new('~', 800);
        string Rest() => File.Exists(rest) ? File.ReadAllText(rest) : "";
        string Result(Cli run) => (run.Ok() + run.Errors + Rest()).Replace(padding, "", StringComparison.Ordinal);

        string expected = Result(Cli.Run(command, Table("")));
        Assert.Equal(expected, Result(Cli.Run(command, Table(padding))));
        Assert.Equal(expected, Result(Cli.Run(command, "", _folder.Write("large.csv", Table(padding)))));
    }

    [Fact]
    public void AFileThatChangesBetweenThePassesIsRefused()
    {
        string path = _folder.Write("log.csv", "a\n");
        using var files = new RereadableFiles();
        InputFile file = files.Wrap(InputFile.At(path));
        file.Open().Dispose();
        file.Open().Dispose();
        File.AppendAllText(path, "b\n");
        Assert.Contains("changed while", Assert.Throws<DiscreteRvException>(file.Open).Message);
    }

    [Fact]
    public void RowsSurviveTheReuseOfTheStore()
    {
        var random = new Random(3);
        var store = new RowStore();
        var kept = new List<(int Number, string[] Fields)>();
        string[] cells = ["", "a", "b,c", "é\n\"", new('x', 2000)];
        for (int step = 0; step < 5000; step++)
        {
            string[] fields = random.GetItems(cells, 1 + random.Next(3));
            kept.Add((store.Add(new TextRow(fields)), fields));
            if (kept.Count > 50)
            {
                int at = random.Next(kept.Count);
                Assert.Equal(kept[at].Fields, store[kept[at].Number].Texts());
                store.Remove(kept[at].Number);
                kept.RemoveAt(at);
            }
        }

        Assert.Equal(51, store.Count);
    }

    [Fact]
    public void ALineThatIsCopiedIsWhatTheEncoderWrites()
    {
        var random = new Random(5);
        char[] letters = [.. Enumerable.Range(0, 128).Select(code => (char)code), .. "é＝\u00a0,,,,,,,,,,,,,,,,aaaa1111"];
        int copied = 0;
        for (int trial = 0; trial < 20_000; trial++)
        {
            string line = new(random.GetItems(letters, 1 + random.Next(5)));
            string[] fields = line.Split(',');
            if (CsvLine.IsFinished(Encoding.UTF8.GetBytes(line), fields.Length))
            {
                var encoder = new RowEncoder(OutputFormat.Csv, fields, escapesFormulas: true, isTerminal: false);
                encoder.Row(fields);
                Assert.Equal(line + "\n", Encoding.UTF8.GetString(encoder.Buffer.Span));
                copied++;
            }
        }

        Assert.InRange(copied, 10_000, 19_000);
    }

    // One row is heavy enough to be certain, and a few have a line break.
    private static string Table(string padding)
    {
        var table = new StringBuilder("id,team,pay,note\n");
        for (int id = 1; id <= Rows; id++)
        {
            int pay = id == 11_000 ? 9000 : id % 7;
            string note = id % 4000 == 0 ? "\"a,\nb\"" : "x" + padding;
            table.Append(CultureInfo.InvariantCulture, $"{id},t{id % 3},{pay}.5,{note}\n");
        }

        return table.ToString();
    }

    private sealed class TextRow(string[] fields) : Row
    {
        public override int FieldCount => fields.Length;

        public override long Line => 1;

        public override ReadOnlySpan<byte> this[int field] => Encoding.UTF8.GetBytes(fields[field]);
    }
}
