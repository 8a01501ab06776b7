namespace DiscreteRv;

/// <summary>The options that several commands share, each set under the heading that it has in the help.</summary>
internal static class OptionGroups
{
    public const string MainHeading = "Main options";

    public static OptionSpec[] Input => [.. Columns, .. Layout];

    public static OptionSpec[] Groups => Under("Groups",
    [
        new(Setting.By, OptionKind.Columns, "COL,COL", "Do the job for each group of these columns, in order of first appearance."),
        Switch(Setting.Wide, "Each column of numbers is a group: of weights, or with --unweighted of observations."),
    ]);

    public static OptionSpec[] Law => Under("Distributions",
    [
        Choice(Setting.Distribution, LawCatalog.Names, "A named distribution.", "NAME"),
        Text(Setting.Mass, "FORMULA",
            "A distribution of your own, as a formula in k from --min (0). "
            + "With --max the masses are weights; without, they must sum to 1."),
        .. LawCatalog.ParameterNames.Select(LawParameter),
        Text(Setting.ZeroInflation, "P",
            "With any distribution: 0 with this chance, and otherwise a draw from it, within --min and --max."),
        .. Range,
    ]);

    public static OptionSpec[] Range => Under("Bins",
    [
        Text(Setting.Min, "X", "The least value: conditions a distribution, or closes an open first bin."),
        Text(Setting.Max, "X", "The greatest value: conditions a distribution, or closes an open last bin."),
    ]);

    public static OptionSpec[] Bins => Under("Bins",
    [
        Switch(Setting.Bins, "The values are ranges, such as 0-4, [0,10) or 85+, and each is uniform inside."),
        Switch(Setting.Density, "The weights of the bins are heights, not counts."),
    ]);

    public static OptionSpec[] Randomness => Under("Randomness",
    [
        Text(Setting.Seed, "N", "Makes the result repeatable: any whole number from 0 to 2^64-1."),
        Switch(Setting.Secure, "Use the operating system's cryptographic generator, which cannot be seeded."),
    ]);

    public static OptionSpec Threads =>
        Text(Setting.Threads, "N", "The most threads to use. It never changes the result.") with { Heading = "Randomness" };

    public static OptionSpec Shard =>
        new(Setting.Shard, OptionKind.Text, "I/N",
            "Do only part I of N of the run. It needs --seed, and parts 1 to N together are the whole run.")
        {
            Heading = "Randomness",
        };

    public static OptionSpec SizeFactor =>
        Text(Setting.SizeFactor, "X", "Table cells for each value, in the guide and alias-urn methods.");

    public static OptionSpec Base => Text(Setting.Base, "N", "The base of the digits, in the marsaglia methods.");

    public static OptionSpec Plot =>
        new(Setting.Plot, OptionKind.OptionalFile, "FILE.svg", "Draw bars in the terminal, or in an SVG file.") { Heading = "Output" };

    public static OptionSpec[] Output => Under("Output",
    [
        new(Setting.Output, OptionKind.File, "FILE",
            "Write to a file, whose extension picks the format. An existing file is replaced only when all has gone well.") { Letter = 'o' },
        Choice(Setting.Format, OutputParser.FormatNames, "The format of the data.", "NAME"),
        .. Messages,
    ]);

    public static OptionSpec[] Messages => Under("Output",
    [
        Switch(Setting.Quiet, "Hide notes and progress.") with { Letter = 'q' },
        Switch(Setting.Verbose, "Also tell the generator, the seed, the method, and how the input was read.") with { Letter = 'v' },
    ]);

    private static OptionSpec[] Columns => Under("Values and weights",
    [
        Text(Setting.Items, "LIST", "Values and weights in place of a file, as in heads=3,tails=1. Without weights, all are equal."),
        Column(Setting.Value, "The column of values: a header in any letter case, or a position from 1."),
        Column(Setting.Weight, $"The column of weights. By default, the one named {Vocabulary.WeightNameList}, or else the only one that can be."),
        Switch(Setting.Unweighted, "Count each row as one observation."),
        Switch(Setting.LogWeights, "The weights are natural logarithms, and -inf is zero."),
        Switch(Setting.Cumulative, "The weights are running totals: rising ones from below, falling ones from above."),
        Column(Setting.Lower, "The column of the bins' lower edges."),
        Column(Setting.Upper, "The column of the bins' upper edges. Without --lower, each bin starts at the edge before it."),
        Text(Setting.Metric, "NAME", "Which histogram of a Prometheus file, if it has several."),
        Choice(Setting.Missing, ReadParser.MissingChoices,
            "What to do with an empty or NA weight. The default is an error; "
            + "skip also leaves out observations that are NA."),
        Choice(Setting.Negative, ReadParser.NegativeChoices, "What to do with a negative weight. The default is an error."),
        Switch(Setting.IgnoreCase, "Values and groups that differ only in letter case are one, under the first spelling."),
        Switch(Setting.KeepTotals, "Keep a row that was recognised as the total of the others."),
    ]);

    public static OptionSpec[] Layout => Under("How files are read",
    [
        Switch(Setting.Strict, "Make any guess that could change the result an error, not a note."),
        Text(Setting.Delimiter, "CHAR", "The separator, if detection gets it wrong: one character, or tab, space or none.") with
        {
            Choices = ["comma", "semicolon", "tab", "pipe", "space", "none"],
        },
        Text(Setting.Encoding, "NAME", "The encoding of a file with no byte-order mark, if it is not UTF-8 or Windows-1252.") with
        {
            Choices =
            [
                "utf-8", "utf-16", "windows-1250", "windows-1251", "windows-1252", "latin1", "macintosh", "shift-jis", "gbk", "big5", "euc-kr",
            ],
        },
        Choice(Setting.Decimal, ReadParser.DecimalChoices, "The decimal mark, where numbers such as 1.234 leave it open."),
        Switch(Setting.Header, "The first row is a header."),
        Switch(Setting.NoHeader, "The first row is data."),
        Text(Setting.SkipRows, "N", "Pass over the first N lines."),
        Text(Setting.Sheet, "NAME", "The sheet of an Excel workbook, by name or by position from 1."),
        Switch(Setting.Transpose, "Swap rows and columns first, for values that run across the page."),
        Switch(Setting.NoEscape, "Neither add nor remove the apostrophe that keeps a spreadsheet from running CSV text as a formula."),
    ]);

    /// <summary>Puts options under a heading of the help.</summary>
    public static OptionSpec[] Under(string heading, OptionSpec[] options) =>
        Array.ConvertAll(options, option => option with { Heading = heading });

    public static OptionSpec Switch(Setting setting, string help) => new(setting, OptionKind.Switch, "", help);

    public static OptionSpec Text(Setting setting, string placeholder, string help) =>
        new(setting, OptionKind.Text, placeholder, help);

    public static OptionSpec Column(Setting setting, string help) => new(setting, OptionKind.Column, "COL", help);

    public static OptionSpec List(Setting setting, string help) => new(setting, OptionKind.List, "LIST", help);

    /// <summary>An option with a fixed set of values. With a placeholder, the help lists them.</summary>
    public static OptionSpec Choice(Setting setting, IReadOnlyList<string> choices, string help, string? placeholder = null)
    {
        OptionSpec option = placeholder is null
            ? Text(setting, string.Join('|', choices), help)
            : Text(setting, placeholder, $"{help} One of {string.Join(", ", choices)}.");
        return option with { Choices = choices };
    }

    private static OptionSpec LawParameter(Setting setting)
    {
        (string Law, LawParameter Parameter)[] uses =
            [.. LawCatalog.Forms.SelectMany(law => law.Parameters.Where(own => own.Name == setting).Select(own => (law.Name, own)))];
        IEnumerable<string> ranges = uses.GroupBy(use => use.Parameter.Range, use => use.Law)
            .Select(laws => $"{string.Join(", ", laws.Distinct())}: {Flags.Spelling.Apply(laws.Key)}");
        string help = $"For {string.Join("; for ", ranges)}.";
        return uses[0].Parameter.Kind == ParameterKind.Switch ? Switch(setting, help) : Text(setting, "X", help);
    }
}
