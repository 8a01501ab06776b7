using System.Text;
using CsvHelper;

namespace DiscreteRv.Tests;

/// <summary>Reading in blocks, against CsvHelper on the whole text.</summary>
public class CsvBlockTests
{
    private static readonly string[] PlainPieces = ["a", "bc", "12", "é", " ", "\t", ",", ",", ";", "\n", "\n", "\r\n", "\uFEFF", "x"];
    private static readonly string[] QuotedPieces = [",\"p,\nq\",", "\n\"\"\"\r\n\"\n", ", \"s\" ,", "5\" nail", "\r", "\r\r\n"];

    [Fact]
    public void BlocksOfAnyLengthGiveTheRecordsAndLinesOfTheWholeText()
    {
        var random = new Random(13);
        for (int trial = 0; trial < 3000; trial++)
        {
            string[] pieces = trial % 3 == 0 ? PlainPieces : [.. PlainPieces, .. QuotedPieces, .. trial % 3 == 1 ? [] : new[] { "\"" }];
            byte[] text = Encoding.UTF8.GetBytes("h" + string.Concat(random.GetItems(pieces, random.Next(120))));
            var dialect = new Dialect(",,;\t "[random.Next(5)], Quoted: random.Next(5) > 0, Trimmed: random.Next(2) > 0);
            int threads = trial % 50 == 0 ? 3 : 1;

            Assert.Equal(Whole(text, dialect), InBlocks(text, dialect, threads, blockLength: 1 + random.Next(200)));
        }
    }

    [Fact]
    public void FieldsInSimpleQuotesAreThoseOfTheWholeTextEvenBesideAFault()
    {
        var random = new Random(14);
        string[] fields = ["a", "", " b ", "!", "\"\"", "\"c\"", "\" d, e;\t\"", "\",\"", $"\"{new string(',', 70)}\""];
        string[] faults = ["\"", "\"\"", " ", "\r", "\n", "x"];
        for (int trial = 0; trial < 3000; trial++)
        {
            var dialect = new Dialect(",;\t "[random.Next(4)], Quoted: true, Trimmed: random.Next(2) > 0);
            string[] ends = [$"{dialect.Separator}", $"{dialect.Separator}", "\n", "\r\n"];
            string text = string.Concat(random.GetItems(fields, 60).Select(field => field + ends[random.Next(ends.Length)]));
            text += fields[random.Next(fields.Length)];
            text = trial % 2 == 0 ? text : text.Insert(random.Next(text.Length + 1), faults[random.Next(faults.Length)]);
            byte[] bytes = Encoding.UTF8.GetBytes(text);

            Assert.Equal(Whole(bytes, dialect), InBlocks(bytes, dialect, threads: 1, blockLength: 1 + random.Next(900)));
        }
    }

    [Theory]
    [InlineData("count,item,note\n1,a,x\n2,5\" nail,\"fragile\n3,c,y\n4,d,z", "line 3: a quote is opened and never closed")]
    [InlineData("count,item,note\n1,a,x\n2,5\" nail,\"fragile\n3,c,\"y\"\n4,d,z", "line 3: a quoted field goes on")]
    public void AQuoteInsideAFieldHidesNoLaterFault(string input, string message) => Cli.Run("count", input).AssertRefused(message);

    [Fact]
    public void AnErrorFarDownHasItsLineOnAnyNumberOfThreads()
    {
        string rows = string.Concat(Enumerable.Range(0, 40_000).Select(row => row % 7000 < 3000 ? $"\"two\nlines\",1.5\n" : $"v{row},2\n"));
        int line = 2 + rows.Count(letter => letter == '\n');
        byte[] input = [.. Encoding.UTF8.GetBytes("välue,weight\n" + rows + "late,-1\n" + rows), 0xFF];
        foreach (int threads in new[] { 1, 2, 5 })
        {
            Cli.Run($"sample --threads {threads}", input).AssertRefused($"line {line},", "negative");
        }
    }

    private static List<string> InBlocks(byte[] text, Dialect dialect, int threads, int blockLength)
    {
        var seen = new List<string>();
        using var records = new CsvRecords(new MemoryStream(text), new InputFile("t", () => Stream.Null), dialect, 0, threads, blockLength);
        try
        {
            while (records.Read())
            {
                seen.Add($"{records.Line}:{string.Join('|', records.Texts())}");
                Assert.True(records.JoinedFields.IsEmpty || Encoding.UTF8.GetString(records.JoinedFields) == string.Join(',', records.Texts()));
            }
        }
        catch (DiscreteRvException error)
        {
            seen.Add(error.Message.Split(':')[0]);
        }

        return seen;
    }

    private static List<string> Whole(byte[] text, Dialect dialect)
    {
        var seen = new List<string>();
        CsvMalformedReason? reason = null;
        using CsvReader reader = CsvReader.Create(text, Quoting.Options(dialect, record => reason = record.Reason));
        for (; reader.Read(); reason = null)
        {
            bool isBroken = reason == CsvMalformedReason.StrayQuote
                ? Quoting.FirstFault(reader.RawRecord, dialect) != RecordFault.None
                : reason is not null;
            if (isBroken)
            {
                return [.. seen, $"t line {reader.LineNumber}"];
            }

            seen.Add($"{reader.LineNumber}:{string.Join('|', Enumerable.Range(0, reader.FieldCount).Select(field => reader.GetString(field)))}");
        }

        return seen;
    }
}
