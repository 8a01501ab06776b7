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

    [Parameter(Mandatory = true, Position = 1)]
    [ValidateNotNull]
    public string? Value { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected sealed override void Process()
    {
        Target = Value;
        if (Sampler is not null && Value is not null && ShouldProcess(Value))
        {
            Update(Sampler, Value);
        }

        if (PassThru)
        {
            WriteObject(Sampler);
        }
    }

    private protected abstract void Update(LiveSampler sampler, string value);
}
