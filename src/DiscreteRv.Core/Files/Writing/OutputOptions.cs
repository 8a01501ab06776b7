namespace DiscreteRv;

/// <summary>Where a result and its pictures go, and in what form.</summary>
internal sealed record OutputOptions
{
    /// <summary>The file for the data, or null for standard output.</summary>
    public string? Path { get; init; }

    /// <summary>Null leaves it to the result and to where it goes.</summary>
    public OutputFormat? Format { get; init; }

    /// <summary>Whether the caller named a file or a format, and so wants bytes and not objects.</summary>
    public bool IsNamed { get; init; }

    /// <summary>Whether text that a spreadsheet would run gets an apostrophe before it.</summary>
    public bool EscapesFormulas { get; init; } = true;

    /// <summary>The SVG file for the pictures, or null.</summary>
    public string? PicturePath { get; init; }

    public bool PlotsInTerminal { get; init; }

    public bool Plots => PlotsInTerminal || PicturePath is not null;
}
