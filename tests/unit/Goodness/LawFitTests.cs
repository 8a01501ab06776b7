using static DiscreteRv.Tests.Given;

namespace DiscreteRv.Tests;

/// <summary>Reference values are from tests/reference/goodness.py.</summary>
public class LawFitTests
{
    private const string From0 = "70,38,17,10,9,3,2,1";
    private const string From1 = "0," + From0;

    public static TheoryData<string> Laws => [.. LawCatalog.Names];

    [Theory]
    [InlineData(From0, "negative-binomial", "successes", 1.0245924)]
    [InlineData(From0, "negative-binomial", "probability", 0.4718886)]
    [InlineData(From0, "negative-binomial --probability 0.4", "successes", 0.80479606)]
    [InlineData(From1, "geometric", "probability", 0.46583851)]
    [InlineData(From0, "geometric --failures", "probability", 0.46583851)]
    [InlineData(From1, "logarithmic", "probability", 0.7466822)]
    [InlineData(From1, "zipf", "exponent", 2.0059459)]
    [InlineData(From1, "zipf --max 8", "exponent", 1.5052464)]
    [InlineData(From1, "pareto", "exponent", 1.2818189)]
    [InlineData(From1, "poisson --min 1", "mean", 1.7872841)]
    [InlineData("0:20,1:35,2:30,3+:45", "poisson", "mean", 2.0031121)]
    [InlineData("0-4:30,5-9:55,10-14:14,15+:1", "poisson", "mean", 6.3460202)]
    [InlineData("-1:2,0:80,1:30,2:1", "normal", "mean", 0.29186371)]
    [InlineData("-1:2,0:80,1:30,2:1", "normal", "sigma", 0.48802423)]
    [InlineData("0:5,1:12,2:25,3:30,4+:40", "normal", "mean", 2.9685047)]
    [InlineData("0:5,1:12,2:25,3:30,4+:40", "normal", "sigma", 1.435034)]
    [InlineData("3,14,27,30,18,7,1", "binomial", "trials", 6)]
    [InlineData("3,14,27,30,18,7,1", "hypergeometric --population 50 --trials 7", "successes", 19)]
    public void EstimatesMatchSciPy(string data, string law, string parameter, double estimate) =>
        AssertDigits(estimate, Fit(Items(data), Flags("--dist " + law)).Values.GivenReal(DiscreteRv.Flags.SettingOf(parameter)), 1e-6);

    [Theory]
    [MemberData(nameof(Laws))]
    public void EveryParameterOfEveryLawIsRecoveredFromManyDraws(string name)
    {
        LawEntry entry = LawCatalog.All.Single(law => law.Name == name);
        Arguments truth = Flags($"--dist {name} {entry.Example.InFlags()}");
        Histogram drawn = Draws(LawCatalog.Create(entry, LawParser.ParseParameters(truth)), 10_000_000, new RandomStream(7));
        Assert.All(
            entry.Parameters.Where(parameter => !parameter.IsOptional).Select(parameter => parameter.Name),
            parameter => AssertDigits(truth.Real(parameter)!.Value, Fit(drawn, truth.Without(parameter)).Values.GivenReal(parameter), 0.003));
    }

    [Fact]
    public void TrialsAndProbabilityAreFittedTogether() =>
        Assert.Equal(40, Fit(Draws(new Binomial(40, 0.3), 100_000_000, new RandomStream(7)), Flags("--dist binomial")).Values.GivenWhole(Setting.Trials));

    private static LawModel ModelOf(Arguments arguments) =>
        LawModel.Find(arguments.Text(Setting.Distribution)!, LawParser.ParseParameters(arguments));

    private static LawFit Fit(Histogram data, Arguments arguments) =>
        new(ModelOf(arguments), IntegerSample.Read(DataGroup.Of(data)), default);
}
