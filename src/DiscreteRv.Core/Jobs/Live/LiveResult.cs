namespace DiscreteRv;

/// <summary>The result of <c>live</c>: a sampler, whose output is its answers to the run's commands.</summary>
internal sealed class LiveResult(LiveSampler sampler, RandomOptions random, RunContext context) : JobResult
{
    public LiveSampler Sampler => sampler;

    public override void Write(Output output)
    {
        var commands = new StreamReader(context.OpenCommands(), LiveSession.CommandEncoding);
        LiveSession.Run(sampler, random.Open(context), commands, output.Lines(), output.EscapesFormulas, Refuse, context.Cancellation);
    }

    private void Refuse(string message) => context.Error(Refusal.OfInput(message));
}
