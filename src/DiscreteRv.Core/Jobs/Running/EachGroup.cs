namespace DiscreteRv;

/// <summary>Does a job for each group. One that cannot be done is reported by name, and does not stop the others.</summary>
internal static class EachGroup
{
    public static Grouped<T> Run<T>(Dataset data, RunContext context, Func<DataGroup, RunContext, T> job) =>
        Run(data.Schema, [.. data.Groups.Select(group => (group.Key, group))], context, job);

    /// <summary>The same for any parts of a dataset that have keys.</summary>
    /// <exception cref="DiscreteRvException">
    /// There are no groups and the job was refused, or every group was refused alike.
    /// </exception>
    public static Grouped<T> Run<TPart, T>(
        Schema schema, IReadOnlyList<(GroupKey Key, TPart Part)> parts, RunContext context, Func<TPart, RunContext, T> job)
    {
        if (parts is [({ IsNone: true }, TPart only)])
        {
            return new Grouped<T>(schema, [(GroupKey.None, job(only, context))]);
        }

        var results = new List<(GroupKey, T)>(parts.Count);
        GroupMessages notes = new(), failures = new();
        GroupKey current = GroupKey.None;
        RunContext inGroup = context with { Note = note => notes.Add(current, note), Progress = (_, _) => { } };
        var causes = new List<(string Message, ErrorKind Kind)>();
        for (int done = 0; done < parts.Count; done++)
        {
            context.Step("Working through the groups", done, parts.Count);
            current = parts[done].Key;
            try
            {
                results.Add((current, job(parts[done].Part, inGroup)));
            }
            catch (DiscreteRvException failure)
            {
                causes.Add((failure.MarkedMessage, failure.Kind));
                failures.Add(current, failure.MarkedMessage);
            }
        }

        if (results.Count == 0 && failures.Kinds == 1)
        {
            throw new DiscreteRvException(causes[0].Kind, failures.Lines().Single());
        }

        foreach (string note in notes.Lines())
        {
            context.Note(note);
        }

        // There is a line for each different message, in the order in which they first came.
        foreach ((string line, var cause) in failures.Lines().Zip(causes.DistinctBy(cause => cause.Message)))
        {
            context.Error(new DiscreteRvException(cause.Kind, line));
        }

        return new Grouped<T>(schema, results);
    }
}
