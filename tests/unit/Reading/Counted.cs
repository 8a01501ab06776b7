namespace DiscreteRv.Tests;

/// <summary>Checks on what a run read and what it said about that.</summary>
internal static class Counted
{
    /// <summary>Every row in the order of the input, as whole rows are read.</summary>
    public const string AllRows = "sample --rows --proportional --at-most -n 1e6";

    /// <summary>Checks the lines below the header, which are given with | between them.</summary>
    public static Cli Gives(this Cli run, string rows)
    {
        run.Ok();
        Assert.Equal(rows, string.Join('|', run.Lines.Skip(1)));
        return run;
    }

    /// <summary>Checks for exactly one note with all of some texts, or for no note at all if there are none.</summary>
    public static void Notes(this Cli run, params string[] texts)
    {
        run.Ok();
        string[] notes = run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        int matching = notes.Count(note => texts.All(text => note.Contains(text, StringComparison.Ordinal)));
        Assert.True(matching == Math.Min(texts.Length, 1), $"wanted [{string.Join(", ", texts)}] in: {run.Errors}");
    }
}
