namespace DiscreteRv;

/// <summary>A second input that the first is compared with: another sample, or expected weights.</summary>
/// <param name="setting">The setting that names it.</param>
/// <param name="name">Its file or its list, or null when the front end was given objects.</param>
/// <param name="first">The options of the first input.</param>
/// <param name="context">The run.</param>
internal sealed class SecondInput(Setting setting, string? name, JobOptions first, RunContext context)
{
    private DatasetIntake? _intake;

    public Setting Setting => setting;

    public string? Name => name;

    /// <summary>Whether it is a sample like the first, and so has the same columns.</summary>
    public bool IsSample => setting == Setting.Versus;

    /// <summary>Reads a file, or a list such as a=3,b=1 that stands in the place of its name.</summary>
    public void Read(InputFile file)
    {
        if (IsList(file.Name) && !File.Exists(file.Path))
        {
            Read(file.Name);
        }
        else
        {
            Open(hasOwnLayout: !IsSample).Read([file]);
        }
    }

    public void Read(string list) => Open(hasOwnLayout: true).Read(new ItemRecords(list), context.Spelling.Of(setting));

    /// <summary>The intake, which goes by the columns of the first input unless this one has a layout of its own.</summary>
    public Intake Open(bool hasOwnLayout)
    {
        ReadOptions reading = hasOwnLayout ? WithoutLayout(first.Reading) : first.Reading with { AreLogWeights = false };
        return _intake = new DatasetIntake(new JobOptions { Reading = reading }, context);
    }

    public SecondData Finish() =>
        new(setting, _intake?.Finish() ?? throw new InvalidOperationException("The second input was not read."));

    public static bool IsList(string text) =>
        text.Contains('=', StringComparison.Ordinal) && NumberText.IsNumber(text[(text.LastIndexOf('=') + 1)..]);

    private ReadOptions WithoutLayout(ReadOptions options) => new()
    {
        AreExpected = !IsSample,
        Encoding = options.Encoding,
        SkipsMissing = options.SkipsMissing,
        Negative = options.Negative,
        KeepsTotals = options.KeepsTotals,
        KeepsEscapes = options.KeepsEscapes,
        Spellings = options.Spellings,
        Values = options.Values,
    };
}
