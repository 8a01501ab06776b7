namespace DiscreteRv.Cmdlets;

/// <summary>A cmdlet that changes a dynamic sampler.</summary>
public abstract class UpdateCommand : DiscreteCommand
{
    private protected UpdateCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ValidateNotNull]
    public LiveSampler? Sampler { get; set; }

    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [ValidateNotNull]
    public object? Value { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected sealed override void Process()
    {
        foreach (string value in Values.Each(Value).Select(Values.Text))
        {
            Target = value;
            if (Sampler is not null && ShouldProcess(value))
            {
                Update(Sampler, value);
            }
        }

        if (PassThru)
        {
            WriteObject(Sampler);
        }
    }

    private protected abstract void Update(LiveSampler sampler, string value);
}
