namespace DiscreteRv.Cmdlets;

/// <summary>What the format views call.</summary>
public static class Display
{
    /// <summary>A value with its control characters spelled out, so that a terminal shows it and does not obey it.</summary>
    public static string Text(object? value) => Show.Printable(Values.Text(value));
}
