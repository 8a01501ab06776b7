using static DiscreteRv.Tests.Given;

namespace DiscreteRv.Tests;

/// <summary>Reference values are from SciPy and R, and from tests/reference/goodness.py.</summary>
public class GoodnessTestTests
{
    [Theory]
    [InlineData("horse", "--dist poisson", 0.06278383105, 1, 0.8021488833)]
    [InlineData("horse", "--dist poisson --min-expected 0", 0.5999289707, 3, 0.8964486337)]
    [InlineData("weldon", "--dist binomial --trials 12 --probability 1/3", 35.49429859, 10, 0.0001027877989)]
    [InlineData("weldon", "--dist binomial --trials 12 --probability 1/3 --test g", 35.10328489, 10, 0.0001198973883)]
    [InlineData("weldon", "--dist binomial --trials 12", 8.180308499, 9, 0.5160827001)]
    [InlineData("a:315,b:108,c:101,d:32", "--expected d:1,a:9,b:3,c:3", 0.4700239808, 3, 0.9254258951)]
    [InlineData("30,20,10", "", 10, 2, 0.006737947)]
    [InlineData("30,20,10", "--dist uniform", 10, 2, 0.006737947)]
    [InlineData("1:10,1.0:20,2e0:20,3:10", "--expected 3.00:1,2:1,1:1", 10, 2, 0.006737947)]
    [InlineData("0:30,1:20,2+:10", "--expected 2,2,1,1", 10, 2, 0.006737947)]
    [InlineData("30,20,4,6", "--expected 0:1,1:1,>1:1", 10, 2, 0.006737947)]
    [InlineData("6,4,0", "--expected 1,1,0", 0.4, 1, 0.52708925687)]
    [InlineData("30,20,10", "--versus 20,25,25", 8.263794407, 2, 0.01605239526)]
    [InlineData("30,20,10", "--versus 20,25,25 --test g", 8.441695969, 2, 0.01468618556)]
    public void MatchesTheChiSquareReferences(string data, string flags, double statistic, int df, double pValue)
    {
        GoodnessResult result = Test(data switch { "horse" => HorseKicks, "weldon" => Weldon, _ => Items(data) }, flags);
        AssertDigits(statistic, result.Statistic);
        Assert.Equal(df, result.Df);
        AssertDigits(pValue, result.PValue);
        Assert.Equal(pValue > 0.05, result.Passed);
    }

    [Theory]
    [InlineData("2,2,6", "--expected 5,3,2", 0.0107787825)]
    [InlineData("9,5,4,2", "--expected 1,2,3,4", 3.971803428e-05)]
    [InlineData("3,8,2,7", "", 0.1770666625)]
    [InlineData("3,8,2,7", "--dist uniform --min 0 --max 3", 0.1770666625)]
    [InlineData("28,1,1", "", 2.624202386e-11)]
    [InlineData("5100,4900", "", 0.0465855277)]
    [InlineData("93,7", "--dist bernoulli --probability 0.15", 0.02405192414)]
    [InlineData("8,2", "--versus 1,5", 0.03496503497)]
    [InlineData("8,5,2,1", "--versus 2,4,6,7", 0.02004878189)]
    [InlineData("1e12,1e12", "", 1)]
    public void MatchesTheExactReferences(string data, string flags, double pValue) => AssertDigits(pValue, Test(data, flags + " --test exact").PValue);

    [Theory]
    [InlineData("50,50", "--dist bernoulli --probability 0.5", 0, 1)]
    [InlineData("9,5,4,2", "--expected 1,2,3,4", 0.4, 0.0006183804724)]
    [InlineData("3,8,2,7", "--dist uniform --min 0 --max 3", 0.1, 0.795390313)]
    [InlineData("28,1,1", "", 0.6, 1.749468257e-11)]
    [InlineData("499000,501000", "", 0.001, 0.04560829987)]
    [InlineData("8,5,2,1", "--versus 2,4,6,7", 0.4967105263, 0.007872375451)]
    public void MatchesTheKsReferences(string data, string flags, double statistic, double pValue)
    {
        GoodnessResult result = Test(data, flags + " --test ks");
        AssertDigits(statistic, result.Statistic);
        AssertDigits(pValue, result.PValue);
        Assert.Null(result.Df);
    }

    [Fact]
    public void KsBetweenUntiedSamplesIsTheClassicalTest()
    {
        static Histogram Evens(int from, int count) => Histogram.FromObservations(Enumerable.Range(0, count).Select(i => $"{from + (2 * i)}"));
        AssertDigits(0.05765479466, GoodnessTest.Versus(Evens(0, 60), Evens(31, 40), new() { Method = GoodnessMethod.KS }).PValue);
    }

    [Fact]
    public void TheSerialTestIsThatOfTheTableOfPairs()
    {
        GoodnessResult result = GoodnessTest.Serial([.. "aabbbabbaaabbbbaabaaabbbbbaaaabbabbbaaab".Select(letter => $"{letter}")]);
        AssertDigits(2.055075188, result.Statistic);
        AssertDigits(0.151699766, result.PValue);
        Assert.Equal(["a then a", "a then b", "b then a", "b then b"], result.Cells.Select(cell => cell.Label));
    }

    [Theory]
    [InlineData("a:6,b:4,c:1", "--expected a:1,b:1,c:0", "\"c\"")]
    [InlineData("a:6,b:4,c:1", "--expected a:1,b:1 --test exact", "\"c\"")]
    [InlineData("a:6", "--expected A:1,B:1", "\"a\"")]
    [InlineData("-1:1,0:50,1:30,2:10", "--dist poisson", "\"-1\"")]
    [InlineData("1:10,2:10,7:1", "--dist uniform --min 1 --max 6 --test ks", "\"7\"")]
    [InlineData("1:10,2:10,13+:1", "--dist binomial --trials 12", "\"13+\"")]
    public void AnImpossibleValueIsNamedAndGivesZero(string data, string flags, string named)
    {
        GoodnessResult result = Test(data, flags);
        Assert.Equal(0, result.PValue);
        Assert.Contains(named, result.Warnings[0], StringComparison.Ordinal);
        Assert.Equal(Items(data).TotalCount, result.N);
        Assert.DoesNotContain("NaN", result.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("109,65,22,3,1", "--dist poisson", "0|1|2+")]
    [InlineData("0:20,1:35,2:30,3+:45", "--dist poisson", "0|1|2|3+")]
    [InlineData("<=2:30,3-5:50,6 or more:20", "--dist poisson --mean 4", "0-2|3-5|6+")]
    [InlineData("0:100", "--dist normal --mean 0 --sigma 1", "<=-2|-1|0|1|2+")]
    [InlineData("under 3:30,[3;6):50,over 5:20", "--dist poisson --mean 4", "0-2|3-5|6+")]
    [InlineData("0.5:30,9.5:20,10:50", "--expected [0;10):1,10+:1", "[0;10)|10+")]
    [InlineData("<1:2,[1;2):3,[2;3):3,[3;4]:2,(4;5]:5,>5:5", "", "<2|2-4|>4")]
    [InlineData("1-2 days:10,1-2 weeks:10", "", "1-2 days|1-2 weeks")]
    [InlineData("3,4,2,5,3,3", "", "0-1|2-3|4-5")]
    [InlineData("10:30,9:30,2:30", "", "2|9|10")]
    [InlineData("a:50,b:44,c:3,d:3", "--expected a:50,b:44,c:3,d:3", "a|b|c or d")]
    [InlineData("a:50,b:47,c:2,d:1", "--expected a:50,b:47,c:2,d:1", "a|b or c or d")]
    public void CellsCoverTheSupportAndExpectEnough(string data, string flags, string labels)
    {
        GoodnessResult result = Test(data, flags);
        Assert.Equal(labels.Split('|'), result.Cells.Select(cell => cell.Label));
        Assert.Equal(result.N, result.Cells.Sum(cell => cell.Observed));
        AssertDigits(result.N, result.Cells.Sum(cell => cell.Expected));
        Assert.All(result.Cells, cell => Assert.True(cell.Expected >= 5));
    }

    [Theory]
    [InlineData("0.5,0.5", "", "whole counts")]
    [InlineData("0,0", "", "no observations")]
    [InlineData("a:100", "", "--expected")]
    [InlineData("100", "--dist poisson", "two cells")]
    [InlineData("1,2,1", "", "--test exact")]
    [InlineData("red:10,blue:10", "--dist poisson", "\"red\"")]
    [InlineData("1.5:10,2:10", "--dist poisson", "\"1.5\"")]
    [InlineData("3+:10,4:10", "--dist poisson", "overlap")]
    [InlineData("-3:10,-4:10", "--dist poisson", "cannot be fitted")]
    [InlineData("60,40", "--dist bernoulli", "no degrees of freedom")]
    [InlineData("10,20,10", "--dist hypergeometric --trials 2", "fitted together")]
    [InlineData("red:10,blue:10", "--test ks", "order")]
    [InlineData("500,500,500,500,500,500", "--test exact", "--simulate")]
    [InlineData("10,10", "--test serial", "raw values")]
    [InlineData("10,10", "--test serial --dist poisson", "leave out --dist")]
    [InlineData("10,10", "--versus 1,1 --expected 1,1", "one thing")]
    [InlineData("10,10", "--mean 3", "--dist")]
    [InlineData("10,10", "--alpha 5", "--alpha")]
    [InlineData("10,10", "--simulate 0", "--simulate")]
    [InlineData("10,10", "--min-expected -1", "--min-expected")]
    public void WhatCannotBeTestedSaysWhy(string data, string flags, string phrase) =>
        Assert.Contains(phrase, Assert.Throws<DiscreteRvException>(() => Test(data, flags)).InFlags(), StringComparison.Ordinal);

    [Theory]
    [InlineData("109,65,22,3,1", "--dist poisson --min-expected 0", "fewer than 5")]
    [InlineData("1:20,2:20,4:20,5:20,6:20", "", "3 never occurs")]
    [InlineData("10,10", "--simulate 9", "cannot reject")]
    [InlineData("30,140,270,300,180,70,10", "--dist negative-binomial", "no peak")]
    [InlineData("700,380,170,100,90,30,20,10", "--dist binomial", "no peak")]
    public void DoubtsAreWarnedOf(string data, string flags, string phrase) =>
        Assert.Contains(Test(data, flags).Warnings, warning => warning.Contains(phrase, StringComparison.Ordinal));

    [Theory]
    [InlineData("--dist poisson --mean 1e12", 2000, "chi-square")]
    [InlineData("--dist poisson --mean 4", 1e12, "chi-square")]
    [InlineData("--dist poisson --mean 4", 1e12, "ks")]
    [InlineData("--dist zipf --exponent 1.5", 1e4, "g")]
    [InlineData("--dist uniform --min -9e18 --max 9e18", 300, "ks")]
    public void WideLawsAndHugeCountsFitTheirOwnDraws(string flags, double count, string test)
    {
        Histogram drawn = Draws(LawParser.Parse(Flags(flags), RunContext.Silent)!, (long)count, new RandomStream(3));
        GoodnessResult result = Test(drawn, $"{flags} --test {test}");
        Assert.InRange(result.PValue, 1e-4, 1);
        AssertDigits(count, result.Cells.Sum(cell => cell.Expected));
    }

    [Fact]
    public void TheSerialTestTakesManyKindsOfText()
    {
        string[] sorted = [.. Enumerable.Range(1000, 1000).Select(i => $"id{i}")];
        GoodnessResult result = GoodnessTest.Serial(sorted);
        Assert.Equal("id1000 to id1070 then id1000 to id1070", result.Cells[0].Label);
        Assert.False(result.Passed);
    }

    [Fact]
    public void OddInputGetsAResultOrARefusalAndNeverNaN()
    {
        string[] labels = ["0", "1", "2", "3", "4", "5", "6", "-1", "7-9", "10+", "<=-2", "1000"];
        long[] sizes = [0, 1, 3, 10, 40, 200, 1_000_000_000_000];
        string[] targets = ["", "--expected 1e-300,1,2,0,1", "--versus 5,0,9,30", "--dist poisson --max 8", .. LawCatalog.All.SelectMany(law => new[] { $"--dist {law.Name}", $"--dist {law.Name} {law.Example.InFlags()}" })];
        string[] tests = ["", "--test g --min-expected 0", "--test ks --simulate 3", "--test exact --simulate 3"];
        var random = new RandomStream(9);
        T Any<T>(T[] choices, int most = int.MaxValue) => choices[random.NextUInt64((ulong)Math.Min(most, choices.Length))];

        int results = 0;
        for (int run = 0; run < 200; run++)
        {
            string data = string.Join(',', Enumerable.Range(0, Any([1, 2, 4, 7])).Select(_ => $"{Any(labels, Any([5, 7, 7, 12]))}:{Any(sizes, Any([6, 6, 6, 7]))}"));
            string flags = $"{Any(targets)} {Any(tests)}";
            Exception? error = Record.Exception(() =>
            {
                GoodnessResult result = Test(data, flags);
                Assert.InRange(result.PValue, 0, 1);
                Assert.DoesNotContain("NaN", result + TerminalPlot.Render(Chart.Of(result), 80, colour: false), StringComparison.Ordinal);
                results++;
            });
            Assert.True(error is null or DiscreteRvException, $"{data} {flags}: {error}");
        }

        Assert.InRange(results, 50, 200);
    }

    [Fact]
    public void TheCellsOfAHugeLawAreBounded()
    {
        GoodnessResult result = Test("5:1e12", "--dist uniform --min 1 --max 1e18");
        Assert.InRange(result.Cells.Count, 2, 100_000);
        Assert.Equal(0, result.PValue);
    }

    [Theory]
    [InlineData("2,2,6", "--expected 5,3,2 --test exact", 0.0107787825)]
    [InlineData("3,8,2,7", "--test ks", 0.795390313)]
    [InlineData("8,5,2,1", "--versus 2,4,6,7 --test exact", 0.02004878189)]
    public void SimulationAgreesWithEnumeration(string data, string flags, double pValue) =>
        Frequencies.AssertRate((long)Math.Round(Test(data, flags + " --simulate 50000").PValue * 50_001) - 1, 50_000, pValue);

    [Theory]
    [InlineData("--dist poisson --mean 0.7")]
    [InlineData("--dist poisson --test ks")]
    public void ASimulationIsTheSameOnAnyThreadsAndTakesAPositionAReplicate(string flags)
    {
        double[] pValues = [.. new[] { 1, 3 }.Select(threads =>
        {
            var random = new RandomStream(5);
            double pValue = Test(HorseKicks, flags + " --simulate 7001", random, new RunContext { Threads = threads }).PValue;
            Assert.Equal(7001UL, random.Position);
            return pValue;
        })];
        Assert.Equal(pValues[0], pValues[1]);
    }

    [Fact]
    public void ASimulatedPValueIsNeverZero() => Assert.Equal(0.01, Test("1000,0", "--simulate 99").PValue);

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void ASimulationEndsOnAStuckSource(ulong word) =>
        Assert.InRange(Test(HorseKicks, "--dist poisson --simulate 20", ForcedWords.Always(word)).PValue, 1.0 / 21, 1);

    [Fact]
    public void ALongSimulationCanBeStopped() => Assert.Throws<OperationCanceledException>(
        () => Test(HorseKicks, "--simulate 1e12", context: new RunContext { Cancellation = new CancellationToken(canceled: true) }));

    [Fact]
    public void TheLibraryGivesTheSameResults()
    {
        AssertDigits(0.8964486337, GoodnessTest.Fit(HorseKicks, "poisson", new() { MinExpected = 0 }).PValue);
        AssertDigits(35.10328489, GoodnessTest.Against(Weldon, new Binomial(12, 1.0 / 3), new() { Method = GoodnessMethod.G }).Statistic);
        AssertDigits(Math.Sqrt(10.0 / 60), GoodnessTest.AgainstWeights(Counts(30, 20, 10), Counts(1, 1, 1)).EffectSize);
        AssertDigits(Math.Sqrt(8.263794407 / 130), GoodnessTest.Versus(Counts(30, 20, 10), Counts(20, 25, 25)).EffectSize);
    }

    [Fact]
    public void TheReportGivesTheVerdictTheFitAndTheMerging()
    {
        string report = GoodnessReport.Text(Test(HorseKicks, "--dist poisson"));
        Assert.All(
            ["Passed: the data is consistent with the poisson law (p = 0.8021", "Cohen's w", "maximum likelihood: mean", "0.61", "at least 5: \"2+\""],
            phrase => Assert.Contains(phrase, report, StringComparison.Ordinal));
    }

    [Fact]
    public void ALongReportListsTheWorstCellsWithTheirLabelsMadeSafe()
    {
        string report = GoodnessReport.Text(Test(string.Join(',', Enumerable.Range(0, 30).Select(i => $"v{i}:100")) + ",\e[2J:300"));
        Assert.Contains("Rejected", report, StringComparison.Ordinal);
        Assert.Matches(@"contribute most:\n.*\n  \\u001b\[2J +300 ", report);
    }
}
