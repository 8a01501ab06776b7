namespace DiscreteRv;

/// <summary><c>live</c>: a sampler whose weights change.</summary>
internal sealed class LiveJob : Job
{
    public LiveJob(Arguments arguments, RunContext context)
        : base(arguments, context) => context.Detail($"method {DynamicCatalog.Check(arguments)}");

    public override bool MayBeEmpty => true;

    /// <summary>Where the commands come from.</summary>
    public TextReader Commands { get; set; } = TextReader.Null;

    /// <summary>Told of each refused command.</summary>
    public Action<string> Refuse { get; set; } = _ => { };

    public bool AllObeyed { get; private set; }

    public LiveSampler NewSampler() => LiveSampler.Create(Histogram, Arguments);

    public override void Write(Output output) =>
        AllObeyed = LiveSession.Run(NewSampler(), Random, Commands, output.Lines(), !Arguments.Has(Setting.NoEscape), Refuse, Context.Cancellation);
}
