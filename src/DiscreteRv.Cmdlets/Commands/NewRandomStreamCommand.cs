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

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Substream { get; set; }

    private protected override void Process()
    {
        Arguments arguments = BoundOptions.From(MyInvocation.BoundParameters, Paths);
        arguments.Exclude(Setting.Seed, "use one of them", Setting.Secure, Setting.State);
        arguments.Exclude(Setting.State, "use one of them", Setting.Secure);
        Target = State;
        RandomStream stream = State is null
            ? JobParser.ParseRandom(arguments).Open(RunContext.Silent)
            : RandomStream.Restore(State);
        WriteObject(IsBound(nameof(Substream)) ? stream.Substream(Substream) : stream);
    }
}
