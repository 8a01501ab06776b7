namespace DiscreteRv.Cmdlets;

/// <summary>A cmdlet that can do its job for each group of the input.</summary>
public abstract class GroupCommand : InputCommand
{
    private protected GroupCommand()
    {
    }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object? By { get; set; }

    [Parameter]
    public SwitchParameter Wide { get; set; }

    /// <summary>Writes the objects of each group's result, with the group's properties before their own.</summary>
    private protected void WriteGroups<T>(Grouped<T> results, Func<T, IEnumerable<object>> objectsOf)
    {
        foreach ((GroupKey key, T result) in results.Groups)
        {
            foreach (object item in objectsOf(result))
            {
                WriteObject(GroupedObject.Of(results.Schema, key, item));
            }
        }
    }
}
