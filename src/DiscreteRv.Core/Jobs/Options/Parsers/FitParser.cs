namespace DiscreteRv;

/// <summary>Turns the options of <c>fit</c> into typed ones, before any input is touched.</summary>
internal static class FitParser
{
    public static Candidates ParseCandidates(Arguments arguments)
    {
        string[] names = [.. arguments.List(Setting.Distribution).OfType<string>()];
        if (arguments.Has(Setting.Distribution) && names.Length == 0)
        {
            throw Refusal.OfOption($"{Setting.Distribution} needs the names of distributions; leave it out to try them all");
        }

        return new Candidates(names, LawParser.ParseParameters(arguments));
    }
}
