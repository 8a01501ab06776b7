namespace DiscreteRv.Cmdlets;

/// <summary>Makes one stream for many calls, or restores a saved one.</summary>
[Cmdlet(VerbsCommon.New, "RandomStream")]
[OutputType(typeof(RandomStream))]
[Job("sample")]
public sealed class NewRandomStreamCommand : DiscreteCommand
{
    [Parameter(Position = 0)]
    [Number(NumberKind.Seed)]
    public ulong Seed { get; set; }

    [Parameter]
    public SwitchParameter Secure { get; set; }

    [Parameter(ValueFromPipeline = true)]
    [ValidateNotNullOrEmpty]
    public string? State { get; set; }

    private protected override void Process()
    {
        Arguments arguments = BoundOptions.From(MyInvocation.BoundParameters, Paths);
        arguments.Exclude(Setting.Seed, "use one of them", Setting.Secure, Setting.State);
        arguments.Exclude(Setting.State, "use one of them", Setting.Secure);
        Target = State;
        WriteObject(State is not null ? RandomStream.Restore(State)
            : Secure ? RandomStream.Secure()
            : arguments.Has(Setting.Seed) ? new RandomStream(Seed)
            : new RandomStream());
    }
}
