using System.Globalization;
using System.Text;

namespace DiscreteRv.Tests;

/// <summary>The short paths of the reader, against the long ones.</summary>
public class BulkReadingTests
{
    [Fact]
    public void APlainDecimalIsWhatTheFrameworkReads()
    {
        var random = new Random(8);
        string Digits(int most) => new(random.GetItems("0123456789".AsSpan(), 1 + random.Next(most)));
        for (int trial = 0; trial < 20_000; trial++)
        {
            string text = trial % 5 == 0 ? Digits(15) : $"{Digits(9)}.{Digits(12)}";
            Assert.True(PlainDecimal.TryRead(Encoding.UTF8.GetBytes(text), DecimalMark.Point, out Amount amount));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), amount.Value);
        }

        string[] others = ["", ".", "1.", ".5", "1.2.3", "1,5", "-1", "1e3", "1 "];
        Assert.DoesNotContain(others, text => PlainDecimal.TryRead(Encoding.UTF8.GetBytes(text), DecimalMark.Point, out _));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void ManyValuesAddUpInTheOrderOfTheRows(int threads)
    {
        var random = new Random(9);
        var sums = new OrderedDictionary<string, double>();
        var input = new StringBuilder("value,weight\n");
        for (int row = 0; row < 60_000; row++)
        {
            int number = random.Next(9000);
            string value = number % 50 == 0 ? $"'=f{number}" : new string('v', 1 + (number % 20)) + number;
            double weight = row < 30_000 ? random.Next(100) : random.Next(100_000) / 100.0;
            sums[value] = sums.GetValueOrDefault(value) + weight;
            input.Append(CultureInfo.InvariantCulture, $"{value},{(row % 5000 == 0 ? "+" : "")}{weight}\n");
        }

        var sink = new DatasetSink(Purpose.Values, ReadOptions.Default);
        var file = new InputFile("t", () => new MemoryStream(Encoding.UTF8.GetBytes(input.ToString())));
        TableReader.Read(file, sink, ReadOptions.Default, RunContext.Silent with { Threads = threads });
        Histogram read = sink.Build("", RunContext.Silent).Groups[0].Histogram;

        Assert.Equal(sums.Keys.Select(value => value.TrimStart('\'')), Enumerable.Range(0, read.Count).Select(read.Value));
        Assert.Equal(sums.Values, read.Weights.ToArray());
    }

    [Theory]
    [InlineData(10)]
    [InlineData(100_000)]
    public void AFailureToWriteIsNotBlamedOnTheInput(int failingRow)
    {
        var file = new InputFile("t", () => new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(1, 100_000)))));
        var sink = new FilterSink((_, row) => row.Line == failingRow, _ => throw new IOException("closed"), null);
        Assert.Throws<IOException>(() => TableReader.Read(file, sink, ReadOptions.Default, RunContext.Silent));
    }
}
