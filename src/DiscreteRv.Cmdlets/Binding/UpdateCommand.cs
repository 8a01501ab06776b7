namespace DiscreteRv.Cmdlets;

/// <summary>A cmdlet that changes a dynamic sampler.</summary>
public abstract class UpdateCommand : DiscreteCommand
{
    // The positions move up by one when the sampler is piped in.
    private protected const string Given = "Given", Piped = "Piped";

    private protected UpdateCommand()
    {
    }

    [Parameter(ParameterSetName = Given, Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Parameter(ParameterSetName = Piped, Mandatory = true, ValueFromPipeline = true)]
    [ValidateNotNull]
    public LiveSampler? Sampler { get; set; }

    [Parameter(ParameterSetName = Given, Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Parameter(ParameterSetName = Piped, Mandatory = true, Position = 0)]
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
