using System.Text;

namespace DiscreteRv;

/// <summary>How <see cref="HistogramReader"/> reads. Whatever is left unset is worked out from the input.</summary>
/// <remarks>A column is named by its header in any letter case, or by its position from 1.</remarks>
public sealed record HistogramReaderOptions
{
    /// <summary>The column of values.</summary>
    public string? Value { get; init; }

    /// <summary>The column of weights.</summary>
    public string? Weight { get; init; }

    /// <summary>Whether each row counts once, whatever the other columns hold.</summary>
    public bool Unweighted { get; init; }

    /// <summary>Whether a row with an empty or NA weight is left out, and not refused.</summary>
    public bool SkipMissing { get; init; }

    /// <summary>What is done with a weight below 0.</summary>
    public NegativeWeights Negative { get; init; }

    /// <summary>Whether a row that is the total of the others is kept as a value.</summary>
    public bool KeepTotals { get; init; }

    /// <summary>Whether values that differ only in letter case are one, under the first spelling.</summary>
    public bool IgnoreCase { get; init; }

    /// <summary>Whether rows and columns are swapped first, for values that run across the page.</summary>
    public bool Transpose { get; init; }

    /// <summary>What separates fields: one ASCII character, or comma, semicolon, tab, pipe, space or none.</summary>
    public string? Delimiter { get; init; }

    /// <summary>The encoding of the text.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The decimal mark of the weights.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>Whether the table has a header.</summary>
    public bool? Header { get; init; }

    /// <summary>How many lines come before the table.</summary>
    public int SkipRows { get; init; }

    /// <summary>The sheet of a workbook, by its name or its position from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// Whether a guess that could change the result is refused, and not just told to <see cref="OnNote"/>.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>Is told of each such guess, and of the rows that are left out, in one line each.</summary>
    public Action<string>? OnNote { get; init; }

    internal ReadOptions ToReadOptions()
    {
        if (Unweighted && Weight is not null)
        {
            throw Refusal.OfOption($"{Setting.Unweighted} and {Setting.Weight} cannot be used together; use one of them");
        }

        if (!Enum.IsDefined(Negative) || !Enum.IsDefined(DecimalMark.GetValueOrDefault()))
        {
            throw Refusal.OfOption(
                $"{(Enum.IsDefined(Negative) ? Setting.Decimal : Setting.Negative)} is none of its named values");
        }

        return new ReadOptions
        {
            Value = Value,
            Weight = Weight,
            IsUnweighted = Unweighted,
            SkipsMissing = SkipMissing,
            Negative = Negative,
            KeepsTotals = KeepTotals,
            IgnoresCase = IgnoreCase,
            IsTransposed = Transpose,
            Delimiter = Delimiter is null ? null : Dialect.Named(Delimiter),
            Encoding = Encoding,
            HasHeader = Header,
            SkipRows = (int)SettingValue.Whole(Setting.SkipRows, Amount.Of(SkipRows), 0, int.MaxValue),
            Sheet = Sheet,
            Values = new ValueOptions { Decimal = DecimalMark },
        };
    }
}
