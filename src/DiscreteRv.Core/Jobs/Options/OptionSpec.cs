namespace DiscreteRv;

/// <summary>How an option takes its value.</summary>
internal enum OptionKind
{
    Switch,
    Text,
    Column,

    /// <summary>Several columns, with commas between them or in repeats of the option.</summary>
    Columns,
    File,

    /// <summary>Several values, with commas between them or in repeats of the option.</summary>
    List,

    /// <summary>A switch that may be followed by a file.</summary>
    OptionalFile,
}

/// <summary>An option, as both front ends, their help and their completion know it.</summary>
/// <param name="Setting">What it sets.</param>
/// <param name="Kind">How it takes its value.</param>
/// <param name="Placeholder">What stands for the value in help.</param>
/// <param name="Help">One or two sentences. Flags in it become parameters in PowerShell.</param>
internal sealed record OptionSpec(Setting Setting, OptionKind Kind, string Placeholder, string Help)
{
    /// <summary>The flag without its dashes.</summary>
    public string Name => Flags.NameOf(Setting);

    /// <summary>The part of the help that it is in.</summary>
    public string Heading { get; init; } = OptionGroups.MainHeading;

    public char? Letter { get; init; }

    /// <summary>Values to offer in completion.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}
