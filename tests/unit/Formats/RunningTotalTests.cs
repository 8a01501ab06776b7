namespace DiscreteRv.Tests;

public class RunningTotalTests
{
    private const string Buckets = "le,count\n0.1,90\n0.5,99\n1,100\n5,100\n";

    [Fact]
    public void AColumnLeHasTheQuantilesOfPrometheus()
    {
        Assert.Equal(0.0555556, Figures.Quantile(Buckets, 0.5), 1e-7);
        Assert.Equal(0.322222, Figures.Quantile(Buckets, 0.95), 1e-6);
        Cli.Run("count", Buckets).Gives("\"[0, 0.1]\",90|\"(0.1, 0.5]\",9|\"(0.5, 1]\",1|\"(1, 5]\",0").Notes();
    }

    [Theory]
    [InlineData("time", "100", "200")]
    [InlineData("when", "2024-03-01", "2024-03-02")]
    public void RepeatedScrapesGetANote(string column, string first, string second)
    {
        string scrapes = $"{column},le,count\n{first},1,5\n{first},2,8\n{second},1,6\n{second},2,10\n";
        Cli.Run("count", scrapes).Notes($"\"{column}\"", "--by");
        Cli.Run("count --strict", scrapes).AssertRefused($"\"{column}\"");
        Cli.Run("count --by " + column, scrapes).Notes();
    }

    [Theory]
    [InlineData("--cumulative", "v,count\na,3\nb,8\nc,8\nd,10\n", "a,3|b,5|c,0|d,2")]
    [InlineData("--cumulative", "v,count\n1,10\n2,7\n3,2\n", "1,3|2,5|3,2")]
    [InlineData("--cumulative", "v,share\na,0.1\nb,0.3\nc,1\n", "a,0.1|b,0.2|c,0.7")]
    [InlineData("--cumulative", "v,count,cum_count\na,1,1\nb,2,3\nc,4,7\n", "a,1|b,2|c,4")]
    [InlineData("--cumulative", "v,count\na,3\nb,8\nTotal,8\n", "a,3|b,5")]
    [InlineData("--cumulative --by g", "g,v,count\nx,a,3\ny,a,9\nx,b,5\ny,b,10\n", "x,a,3|x,b,2|y,a,9|y,b,1")]
    [InlineData("--cumulative --wide", "v,x,y\na,3,9\nb,5,10\n", "x,a,3|x,b,2|y,a,9|y,b,1")]
    [InlineData("--cumulative --lower a --upper b", "a,b,count\n0,4,3\n5,9,8\n", "0..4,3|5..9,5")]
    [InlineData("--upper ms", "ms,count\n20,2\n10,3\nMore,1\n", "\"[0, 10]\",3|\"(10, 20]\",2|\"(20, inf)\",1")]
    [InlineData("--upper ms --min 5", "ms,count\n10 ms,3\n20 ms,2\n", "\"[5, 10]\",3|\"(10, 20]\",2")]
    [InlineData("--upper x", "x;count\n-1,5;3\n2,5;2\n3;1\n", "\"(-inf, -1.5]\",3|\"(-1.5, 2.5]\",2|\"(2.5, 3]\",1")]
    [InlineData("--upper le", "le,count\n1,3\n2,2\n", "\"[0, 1]\",3|\"(1, 2]\",2")]
    [InlineData("", "pod,le,count\na,1,3\na,2,5\nb,1,10\nb,2,11\n", "\"[0, 1]\",13|\"(1, 2]\",3")]
    [InlineData("", "[{\"le\":1.024,\"count\":3},{\"le\":2.048,\"count\":5}]", "\"[0, 1.0240]\",3|\"(1.0240, 2.0480]\",2")]
    [InlineData("--value le", "le,count\n1,3\n2,2\n", "1,3|2,2")]
    [InlineData("", "country,le,count\nA,81.5,3\nB,70.1,2\n", "A,3|B,2")]
    public void TotalsAndEdgesBecomeCounts(string options, string input, string rows) => Cli.Run("count " + options, input).Gives(rows);

    [Theory]
    [InlineData("--cumulative", "v,count\na,3\nb,8\nc,7\nd,10\n", "line 4", "falls to 7 from 8")]
    [InlineData("--cumulative", "v,count\na,9\nb,5\nc,7\nd,1\n", "line 4", "rises to 7 from 5")]
    [InlineData("", "le,count\n1,9\n2,5\n3,1\n", "line 3", "--value le")]
    [InlineData("", "le,count\n1,3\n2,5\n1,4\n2,9\n", "line 4", "--by")]
    [InlineData("--upper x", "x,count\n1,3\n,5\n3,1\n", "line 3", "missing")]
    [InlineData("--upper x", "x,count\n10ms,3\n1s,5\n", "line 2", "one unit")]
    [InlineData("--upper x --min 2", "x,count\n1,3\n", "--min 2", "first bin")]
    [InlineData("--upper y", "x,count\n1,3\n", "--upper", "no column")]
    [InlineData("--cumulative", "1\n2\n3\n", "--cumulative", "--weight")]
    public void FaultsAreNamed(string options, string input, string place, string cause) =>
        Cli.Run("describe " + options, input).AssertRefused(place, cause);

    [Fact]
    public void WeightsThatLookLikeTotalsGetANote()
    {
        Cli.Run("count --weight cum_count", "v,cum_count\na,3\nb,8\n").Gives("a,3|b,8").Notes("never fall", "--cumulative");
        Cli.Run("count --weight cum_count", "v,cum_count\na,3\nb,8\nc,5\n").Notes();
        Cli.Run("count", "v,count\na,3\nb,8\n").Notes();
    }

    [Theory]
    [InlineData("le,count\n1.024,3\n2.048,5\n+Inf,6\n")]
    [InlineData("le,count\n1e-05,3\n1,5\n+Inf,6\n")]
    [InlineData("le,count\n100,3\n+Inf,6\n")]
    [InlineData("le,count\n0,1\n100,3\n250,5\n+Inf,6\n")]
    [InlineData("@:\n[0] 3 |@|\n[2, 4) 1 |@|\n[1K, ...) 2 |@|\n")]
    public void CountedBinsReadBackAsTheSameBins(string input)
    {
        const string Describe = "describe --max 5000 --quantile 0.1,0.6,0.99";
        Assert.Equal(Cli.Run(Describe, input).Ok(), Cli.Run(Describe + " --bins", Cli.Run("count", input).Ok()).Ok());
    }

    [Fact]
    public void SeriesWithOtherEdgesKeepTheExactCountBelowEachSharedEdge()
    {
        var random = new Random(12);
        for (int trial = 0; trial < 40; trial++)
        {
            var text = new System.Text.StringBuilder();
            var all = new List<double>();
            for (int series = 0; series < 3; series++)
            {
                double[] observed = [.. Enumerable.Range(0, random.Next(1, 12)).Select(_ => 20 * random.NextDouble())];
                all.AddRange(observed);
                foreach (int edge in Enumerable.Range(1, 20).Where(edge => edge % 10 == 0 || random.Next(2) == 0))
                {
                    text.Append(FormattableString.Invariant($"x_bucket{{s=\"{series}\",le=\"{edge}\"}} {observed.Count(x => x <= edge)}\n"));
                }
            }

            string[] rows = Cli.Run("count --format tsv", text.ToString()).Lines[1..];
            long total = 0;
            foreach (string[] cells in rows.Select(row => row.Split('\t')))
            {
                total += (long)Figures.Parse(cells[1]);
                double edge = Figures.Parse(cells[0].Split(' ')[1].TrimEnd(']'));
                Assert.Equal(all.Count(x => x <= edge), total);
            }

            Assert.Equal(all.Count, total);
        }
    }
}
