namespace DiscreteRv;

/// <summary>The options that several commands share.</summary>
internal static class OptionGroups
{
    public static OptionSpec[] Input =>
    [
        Text("items", "LIST", "Values and weights in place of a file, as in heads=3,tails=1. Without weights, all are equal."),
        Column("value", "The column of values: a header in any letter case, or a position from 1."),
        Column("weight", $"The column of weights. By default, the one named {Vocabulary.WeightNameList}, or else the only one that can be."),
        Switch("unweighted", "Count each row as one observation."),
        Switch("log-weights", "The weights are natural logarithms, and -inf is zero."),
        Choice("missing", ["error", "skip"], "What to do with an empty or NA weight. The default is an error; skip also leaves out observations that are NA."),
        Switch("keep-totals", "Keep a first or last row that was recognised as the total of the others."),
        Text("delimiter", "CHAR",
            "The separator, if detection gets it wrong: one character, or tab, space or none.") with { Choices = ["comma", "semicolon", "tab", "pipe", "space", "none"] },
        Text("encoding", "NAME", "The encoding of a file with no byte-order mark, if it is not UTF-8 or Windows-1252.") with
        {
            Choices = ["utf-8", "utf-16", "windows-1250", "windows-1251", "windows-1252", "latin1", "macintosh", "shift-jis", "gbk", "big5", "euc-kr"],
        },
        Choice("decimal", ["point", "comma"], "The decimal mark, where numbers such as 1.234 leave it open."),
        Switch("header", "The first row is a header."),
        Switch("no-header", "The first row is data."),
        Text("skip-rows", "N", "Pass over the first N lines."),
        Text("sheet", "NAME", "The sheet of an Excel workbook, by name or by position from 1."),
        Switch("no-escape", "Neither add nor remove the apostrophe that keeps a spreadsheet from running CSV text as a formula."),
    ];

    public static OptionSpec[] Law =>
    [
        Choice("dist", LawCatalog.Names, "A law.", "NAME"),
        Text("mass", "FORMULA", "A law of your own, as a formula in k from --min (0). With --max the masses are weights; without, they must sum to 1."),
        .. LawCatalog.ParameterNames.Select(LawParameter),
        .. Range,
    ];

    public static OptionSpec[] Range =>
    [
        Text("min", "X", "The least value: conditions a law, or closes an open first bin."),
        Text("max", "X", "The greatest value: conditions a law, or closes an open last bin."),
    ];

    public static OptionSpec[] Bins =>
    [
        Switch("bins", "The values are ranges, such as 0-4, [0,10) or 85+, and each is uniform inside."),
        Column("lower", "The column of the bins' lower edges."),
        Column("upper", "The column of the bins' upper edges."),
        Switch("density", "The weights of the bins are heights, not counts."),
    ];

    public static OptionSpec[] Randomness =>
    [
        Text("seed", "N", "Makes the result repeatable: any whole number from 0 to 2^64-1."),
        Switch("secure", "Use the operating system's cryptographic generator, which cannot be seeded."),
    ];

    public static OptionSpec Threads => Text("threads", "N", "The most threads to use. It never changes the result.");

    public static OptionSpec Shard => Text("shard", "I/N", "Do only part I of N of the run. It needs --seed, and parts 1 to N together are the whole run.");

    public static OptionSpec SizeFactor => Text("size-factor", "X", "Table cells for each value, in the guide and alias-urn methods.");

    public static OptionSpec Base => Text("base", "N", "The base of the digits, in the marsaglia methods.");

    public static OptionSpec Plot => new("plot", OptionKind.OptionalFile, "FILE.svg", "Draw bars in the terminal, or in an SVG file.");

    public static OptionSpec[] Output =>
    [
        new("output", OptionKind.File, "FILE",
            "Write to a file, whose extension picks the format. An existing file is replaced only when all has gone well.") { Letter = 'o' },
        Choice("format", DiscreteRv.Output.FormatNames, "The format of the data.", "NAME"),
        .. Messages,
    ];

    public static OptionSpec[] Messages =>
    [
        Switch("quiet", "Hide notes and progress.") with { Letter = 'q' },
        Switch("verbose", "Also tell the generator, the seed, the method, and how the input was read.") with { Letter = 'v' },
    ];

    public static OptionSpec Switch(string name, string help) => new(name, OptionKind.Switch, "", help);

    public static OptionSpec Text(string name, string placeholder, string help) => new(name, OptionKind.Text, placeholder, help);

    public static OptionSpec Column(string name, string help) => new(name, OptionKind.Column, "COL", help);

    public static OptionSpec List(string name, string help) => new(name, OptionKind.List, "LIST", help);

    /// <summary>An option with a fixed set of values. With a placeholder, the help lists them.</summary>
    public static OptionSpec Choice(string name, IReadOnlyList<string> choices, string help, string? placeholder = null) =>
        Text(name, placeholder ?? string.Join('|', choices), placeholder is null ? help : $"{help} One of {string.Join(", ", choices)}.") with { Choices = choices };

    private static OptionSpec LawParameter(Setting setting)
    {
        string name = Flags.NameOf(setting);
        (string Law, LawParameter Parameter)[] uses = [.. LawCatalog.All.SelectMany(law => law.Parameters.Where(own => own.Name == setting).Select(own => (law.Name, own)))];
        string help = $"For {string.Join("; for ", uses.GroupBy(use => use.Parameter.Range).Select(same => $"{string.Join(", ", same.Select(use => use.Law))}: {Flags.Spelling.Apply(same.Key)}"))}.";
        return uses[0].Parameter.Kind == ParameterKind.Switch ? Switch(name, help) : Text(name, "X", help);
    }
}
