using System.Text.Json.Nodes;

namespace DiscreteRv.Tests;

public class PublishedDataTests
{
    [Theory]
    [InlineData("HorseKicks.csv", null, 5, 200, "0")]
    [InlineData("WeldonDice.csv", null, 11, 26_306, "10")]
    [InlineData("state-pop.csv", "totalPop", 51, 308_745_538, "District of Columbia")]
    [InlineData("en_50k.txt", null, 50_000, 725_119_374, "total null nan")]
    [InlineData("11111-0001.csv", "31.12.2016", 16, 357_503.01, "Thüringen")]
    [InlineData("Germany-2019.csv", "M", 21, 41_249_115, "100+")]
    public void PublishedTablesAreReadAsTheyAre(string name, string? weight, int values, double total, string among)
    {
        var intake = new DatasetIntake(new JobOptions { Reading = new ReadOptions { Weight = weight } }, RunContext.Silent);
        intake.Read([InputFile.At(Repository.PublicData(name))]);
        Histogram histogram = intake.Finish().Groups[0].Histogram;
        Assert.Equal(values, histogram.Count);
        Assert.Equal(total, histogram.Total, 1e-6);
        Assert.All(name == "en_50k.txt" ? among.Split(' ') : [among], value => Assert.InRange(histogram.IndexOf(value), 0, values));
    }

    [Fact]
    public void WhatNeedsAnOptionSaysSo()
    {
        Cli.Run("count", "", Repository.PublicData("state-pop.csv")).AssertRefused("\"totalPop\", \"hispPop\"");
        Cli.Run("sample --weight M --bins", "", Repository.PublicData("Germany-2019.csv")).AssertRefused("last bin", "open", "--max");
    }

    [Fact]
    public void CsvSpectrumGivesItsJson()
    {
        string[] files = Directory.GetFiles(Repository.PublicData("csv-spectrum"), "*.csv");
        Assert.Equal(11, files.Length);
        Assert.All(files, file => Assert.Equal(
            JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(file, "json")))!.ToJsonString(),
            JsonNode.Parse(Cli.Run("sample --rows --proportional --at-most -n 99 --format json", "", file).Ok())!.ToJsonString()));
    }
}
