namespace DiscreteRv;

/// <summary>
/// Gathers what should be said of intervals, so that each thing is said once, however many statistics have it.
/// </summary>
internal sealed class IntervalNotes
{
    private const int MostNames = 5;
    private const int MostNotes = 20;

    private readonly List<(string Text, string Statistic)> _notes = [];

    public void Add(string statistic, string text) => _notes.Add((text, statistic));

    public void Report(RunContext context)
    {
        IGrouping<string, string>[] notes = [.. _notes.GroupBy(note => note.Text, note => note.Statistic)];
        foreach (IGrouping<string, string> note in notes.Take(MostNotes))
        {
            context.Note($"{Show.QuotedList([.. note.Distinct()], MostNames)}: {note.Key}");
        }

        if (notes.Length > MostNotes)
        {
            context.Note($"{Show.Many(notes.Length - MostNotes, "more note")} on the intervals are left out");
        }
    }
}
