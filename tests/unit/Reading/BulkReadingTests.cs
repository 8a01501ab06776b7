using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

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
    [InlineData(DecimalMark.Point, @"^\d+(\.\d+)?$")]
    [InlineData(DecimalMark.Comma, @"^\d+(,\d+)?$")]
    [InlineData(null, @"^\d+$")]
    public void AWordIsWhatTheFrameworkReadsWhateverFollowsIt(DecimalMark? mark, string plain)
    {
        var random = new Random(10);
        byte[] bytes = [.. "0123456789012345678901234567890123456789..,,/:- e"u8, 0x80, 0xB9, 0xFF];
        for (int trial = 0; trial < 50_000; trial++)
        {
            byte[] word = random.GetItems(bytes, 8);
            string text = Encoding.Latin1.GetString(word, 0, 1 + random.Next(8));
            double expected = Regex.IsMatch(text, plain, RegexOptions.ECMAScript)
                ? double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture)
                : double.NaN;
            Assert.Equal(expected, PlainDecimal.ReadWord(BitConverter.ToUInt64(word), text.Length, PlainDecimal.ByteOf(mark)));
        }
    }

    [Fact]
    public void ANumberIsWrittenAsTheFrameworkWritesIt()
    {
        var random = new Random(11);
        double[] edges = [1e-4, 0.1 + 0.2, 1 - 1e-16, 9.999999999999999, 99.99999999999999, 1e14, 999999999999999.9, 999999999999999];
        IEnumerable<double> drawn = Enumerable.Range(0, 100_000)
            .Select(_ => random.NextInt64((long)Math.Pow(10, 1 + random.Next(17))) / Math.Pow(10, random.Next(18)));
        foreach (double number in edges.Concat(drawn).Where(number => number is >= 1e-4 and < 1e15))
        {
            var buffer = new ByteBuffer();
            buffer.Add(number);
            Assert.Equal(number.ToString(CultureInfo.InvariantCulture), Encoding.UTF8.GetString(buffer.Span));
        }
    }

    [Fact]
    public void CountsPastWhatADoubleHoldsStayExactFarDownAFile()
    {
        string input = "value,count\n" + string.Concat(Enumerable.Repeat("a,9007199254740993\nb,1\n", 1000));
        Assert.Equal("value,count\na,9007199254740993000\nb,1000\n", Cli.Run("count", input).Output);
    }

    [Theory]
    [InlineData(1, 20)]
    [InlineData(3, 20)]
    [InlineData(3, 3)]
    public void ManyValuesAddUpInTheOrderOfTheRows(int threads, int lengths)
    {
        var random = new Random(9);
        var sums = new OrderedDictionary<string, double>();
        var input = new StringBuilder("value,weight\n");
        for (int row = 0; row < 60_000; row++)
        {
            int number = random.Next(9000);
            string value = number % 50 == 0 ? $"'=f{number}" : new string('v', 1 + (number % lengths)) + number;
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
