namespace DiscreteRv.Tests;

public class PrintoutTests
{
    private const string Prometheus = """
        x_bucket{le="0.1"} 90
        x_bucket{le="0.5"} 99
        x_bucket{le="1"} 100
        x_bucket{le="+Inf"} 100
        x_sum 7
        x_count 100
        """;

    private const string Hdr = """
               Value     Percentile TotalCount 1/(1-Percentile)

               1.000 0.000000000000          1           1.00
               2.000 0.500000000000         50           2.00
               3.000 0.900000000000         90          10.00
               9.000 0.990000000000        100         100.00
               9.000 1.000000000000        100
        #[Mean    =        3.090, StdDeviation   =        2.040]
        #[Max     =        9.000, Total count    =          100]

        """;

    private const string Bcc = "usecs : count distribution\n0 -> 1 : 90 |****|\n2 -> 3 : 9 |*|\n4 -> 7 : 1 | |\n";
    private const string Bpftrace = "@usecs:\n[1] 10 |@|\n[2, 4) 90 |@@@|\n[1K, 2K) 1 | |\n";

    private static readonly string Example = Repository.File("examples/metrics.prom");

    public static TheoryData<string> All => [Prometheus, Hdr, Bcc, Bpftrace];

    [Fact]
    public void ResamplingATableOfPercentilesGivesItsOwnPercentiles()
    {
        Cli run = Cli.Run("resample --statistic median,p90 --seed 1", Hdr);
        Assert.Equal(["median,2", "p90,3"], run.Lines[1..].Select(line => string.Join(',', line.Split(',')[..2])));
        Assert.Contains("lists only some values", run.Errors);
    }

    [Fact]
    public void EachFormatGivesItsStatistics()
    {
        Assert.Equal(0.0555556, Figures.Quantile(Prometheus, 0.5), 1e-7);
        Assert.Equal(0.322222, Figures.Quantile(Prometheus, 0.95), 1e-6);
        Assert.Equal(3.09, Figures.Mean(Hdr), 1e-12);
        Assert.Equal(0.73, Figures.Mean(Bcc), 1e-12);
        Assert.Equal((10 + (90 * 2.5) + 1535.5) / 101, Figures.Mean(Bpftrace), 1e-12);
        Cli.Run("count", Hdr).Gives("1,1|2,49|3,40|9,10");
        Cli.Run("count", Bpftrace).Gives("1,10|2..3,90|1024..2047,1");
    }

    [Theory]
    [MemberData(nameof(All))]
    public void EveryCommandReadsItWithNoOptionAndNoNote(string printout)
    {
        string[] commands = ["count", "describe", "sample -n 5", "resample", "table"];
        Assert.All(commands, command => Cli.Run(command + " --strict", printout.ReplaceLineEndings("\r\n")).Notes());
    }

    [Fact]
    public void LabelsMayHoldAnythingAndSamplesMayHaveTimesAndExemplars()
    {
        const string Text = """
            # TYPE a histogram
            a_bucket{path="x\"},\\ # \n",le="1.0",} 2 1700000000.5 # {trace_id="7 }"} 0.67 1700000000
            a_bucket { le = "+Inf" , path = "x\"},\\ # \n" } 3e0 1700000000.5
            a_created{path="x"} 1.7e9
            {"a_bucket", "odd.name"="1", le="1"} 5
            {"a_bucket", "odd.name"="1", le="+Inf"} 5
            # EOF
            """;
        Cli.Run("count", Text).Gives("\"(0, 1]\",7|\"(1, inf)\",1").Notes();
        Assert.Contains("\"group\":\"x\\\"},\\\\ # \\n\"", Cli.Run("count --by path --format jsonl", Text).Ok());
        Cli.Run("count", "{\"a.b_bucket\",le=\"1\"} 5\n{\"a.b_bucket\",le=\"+Inf\"} 5\n").Gives("\"(0, 1]\",5|\"(1, inf)\",0");
    }

    [Fact]
    public void OneMetricIsChosenAndItsSeriesAddUpOrArePartedByLabel()
    {
        Cli.Run("count", "", Example).AssertRefused("--metric", "\"http_seconds\", \"response_bytes\"");
        Cli.Run("count --metric http", "", Example).AssertRefused("\"http\" is not among");
        Cli.Run("count --metric x", "a,1\n").AssertRefused("--metric", "this is a table");
        Assert.Equal("\"[0, 0.025]\",7100", Cli.Run("count --metric http_seconds_bucket", "", Example).Lines[1]);
        Cli.Run("count --metric http_seconds --value version", "", Example).Gives("1.4,20000|1.5,12000");
        Cli.Run("count --value metric", "", Example).Gives("http_seconds,32000|response_bytes,32000");

        // The medians are 0.025 + 0.025 * 5800 / 8100 and 0.025 + 0.025 * 3100 / 4900.
        string[] row = Cli.Run("resample --metric http_seconds --between version --statistic median --seed 1", "", Example).Lines[1].Split(',');
        Assert.Equal(0.0429012, Figures.Parse(row[2]), 1e-5);
        Assert.Equal(0.0408163, Figures.Parse(row[3]), 1e-5);
    }

    [Theory]
    [InlineData("sample --no-replace", "bins")]
    [InlineData("count --wide", "is for tables")]
    public void OptionsWithNoMeaningAreRefused(string command, string cause) => Cli.Run(command, Bcc).AssertRefused(cause);

    [Fact]
    public void AHistogramFarDownAScrapeIsFound()
    {
        string gauges = string.Concat(Enumerable.Range(0, 3000).Select(i => $"# TYPE gauge_{i} gauge\ngauge_{i}{{a=\"b\"}} NaN\n"));
        Assert.Equal(Cli.Run("count", Prometheus).Ok(), Cli.Run("count", gauges + Prometheus).Ok());
    }

    [Fact]
    public void FilesAddUpOnTheEdgesThatTheyShare()
    {
        using var folder = new ScratchFolder();
        string first = folder.Write("a.prom", Prometheus);
        string second = folder.Write("b.prom", "x_bucket{pod=\"b\",le=\"0.2\"} 5\nx_bucket{pod=\"b\",le=\"0.5\"} 6\nx_count{pod=\"b\"} 6\n");
        Cli.Run("count", "", first, second).Gives("\"[0, 0.5]\",105|\"(0.5, 1]\",1|\"(1, inf)\",0").Notes("different edges");
        Cli.Run("count --strict", "", first, second).AssertRefused("different edges");
    }

    [Fact]
    public void FilesOfOtherUnitsGetANote()
    {
        using var folder = new ScratchFolder();
        string[] files = [folder.Write("a.txt", Bcc), folder.Write("b.txt", Bcc.Replace("usecs", "msecs", StringComparison.Ordinal))];
        Cli.Run("count", "", files).Notes("\"msecs\"", "\"usecs\"", "--by metric");
        Cli.Run("count --by metric", "", files).Notes();
    }

    [Theory]
    [InlineData("test")]
    [InlineData("resample --statistic mean")]
    public void ASecondSampleInOtherUnitsIsDoubted(string command)
    {
        using var folder = new ScratchFolder();
        string same = folder.Write("a.txt", Bcc);
        string other = folder.Write("b.txt", Bcc.Replace("usecs", "msecs", StringComparison.Ordinal));
        Cli.Run(command + " --seed 1 --strict --versus", Bcc, other).AssertRefused("\"msecs\"", "\"usecs\"");
        Cli.Run(command + " --seed 1 --strict --versus", Bcc, same).Ok();
    }

    [Theory]
    [InlineData("count --metric x", "a,1\nb,2\n")]
    [InlineData("count --metric x --items a=1,b=2", "")]
    public void AMetricNeedsAPrintout(string command, string input) => Cli.Run(command, input).AssertRefused("--metric");

    [Theory]
    [InlineData("""{"type":"hist","data":{"@":[{"min":2,"max":3,"count":5}]}}""")]
    [InlineData("""{"status":"success","data":{"resultType":"vector","result":[{"metric":{"le":"1"},"value":[1,"5"]}]}}""")]
    public void NestedJsonIsRefusedByItsKey(string json) => Cli.Run("count", json).AssertRefused("\"data\"", "nested");

    [Theory]
    [InlineData("x_bucket{le=\"+Inf\"} 9 20\nx_bucket{le=\"+Inf\"} 4 10\n", "\"[0, inf)\",9", "latest")]
    [InlineData("x_bucket{le=\"1\"} 4\nx_bucket{le=\"2\"} 9\n", "\"[0, 1]\",4|\"(1, 2]\",5", "no bucket +Inf")]
    [InlineData("x_bucket{le=\"+Inf\"} 4\nx_count 5\n", "\"[0, inf)\",4", "the count is 5")]
    [InlineData(Bcc + "\n06:20:16\n" + Bcc, "0..1,180|2..3,18|4..7,2", "--by histogram")]
    [InlineData("Value Percentile TotalCount 1/(1-Percentile)\n1.5 0.5 4 2\n", "1.5,4", "stops before")]
    public void DoubtsGetANote(string printout, string rows, string note) => Cli.Run("count", printout).Gives(rows).Notes(note);

    [Theory]
    [InlineData("x_bucket{le=\"1\"} 9\nx_bucket{le=\"+Inf\"} 4\n", "line 2", "falls")]
    [InlineData("x_bucket{le=\"1\"} 9\nx_bucket{le=\"+I", "line 2", "not a sample")]
    [InlineData("HTTP/1.1 200 OK\n" + Prometheus, "line 1", "not a sample")]
    [InlineData("x_bucket{le=\"1\"} NaN\nx_count 1\n", "line 1", "not a count")]
    [InlineData("x_bucket{le=\"one\"} 1\n", "line 1", "not a number")]
    [InlineData("# TYPE x summary\nx{quantile=\"0.5\"} 3\nx_count 9\n", "Prometheus", "no histogram")]
    [InlineData("Value Percentile TotalCount 1/(1-Percentile)\n1 0.5 4 2\n2 1 3\n", "line 3", "falls")]
    [InlineData("Value Percentile TotalCount 1/(1-Percentile)\n1 0.5 4 2\n2 0.9", "line 3", "not a value")]
    [InlineData(Bcc + "8 -> 15 :", "line 5", "not a range")]
    [InlineData(Bpftrace + "[2K, 4K) 1", "line 5", "not a range")]
    [InlineData(Bpftrace + "@bytes:\n[1] 1 |@|\n", "--metric", "@bytes")]
    public void FaultsAreNamed(string printout, string place, string cause) => Cli.Run("count", printout).AssertRefused(place, cause);

    [Fact]
    public void Wrk2GivesItsCorrectedLatencies()
    {
        string report = "Running 30s test\n  Latency Distribution (HdrHistogram - Recorded Latency)\n 50.000%    2.00ms\n\n" + Hdr
            + "-----\n  Latency Distribution (HdrHistogram - Uncorrected Latency (measured))\n 50.000%    1.00ms\n"
            + "Value Percentile TotalCount 1/(1-Percentile)\n1.024 1.000000 100 inf\n  100 requests in 30.00s, 1MB read\n";
        Cli.Run("count", report).Gives("1,1|2,49|3,40|9,10").Notes("recorded", "--metric");
        Cli.Run("describe --metric uncorrected", report).Notes();
        Cli.Run("count", "\"Value\",\"Percentile\",\"TotalCount\",\"1/(1-Percentile)\"\n1.5,0,2,1\n2.5,1,5,Infinity\n").Gives("1.5,2|2.5,3");
    }

    [Fact]
    public void SectionsAndKeysAreLabels()
    {
        string disks = $"Tracing... Hit Ctrl-C to end.\n^C\ndisk = b'sda'\n{Bcc}\navg = 1 usecs, total: 73 usecs, count: 100\n"
            + "disk = 'sdb'\n usecs : count distribution\n 2 -> 3 : 4 |**+|\n";
        Cli.Run("count --by disk", disks).Gives("sda,0..1,90|sda,2..3,9|sda,4..7,1|sdb,2..3,4").Notes();
        Cli.Run("count", "runqlen : count distribution\n 0 : 7 |**|\n 1 : 2 |* |\n").Gives("0,7|1,2");

        const string Keys = "Attaching 2 probes...\n@n: 5\n@b[cat, 1]: \n(..., 0) 1 |@|\n[0, 1] 2 |@@|\n\n@b[\n  read+1\n]:\n[1M, ...) 3 |@|\n";
        Cli.Run("count --metric b --by key", Keys).Gives("\"cat, 1\",..-1,1|\"cat, 1\",0..1,2|read+1,1048576..,3").Notes();
    }

    [Theory]
    [InlineData("item,count\nx_bucket,3\na -> b,2\n", "x_bucket,3|a -> b,2")]
    [InlineData("distribution,count\nTotalCount,3\n|@,2\n", "TotalCount,3|\"|@\",2")]
    public void TablesThatHoldTheMarksStayTables(string table, string rows) => Cli.Run("count", table).Gives(rows);
}
