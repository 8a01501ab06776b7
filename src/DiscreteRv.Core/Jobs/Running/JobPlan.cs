namespace DiscreteRv;

/// <summary>A command whose options have been checked. A front end feeds its intake, and then runs it.</summary>
/// <typeparam name="TResult">What it gives: for a command of the tool, a <see cref="JobResult"/>.</typeparam>
internal interface IJobPlan<out TResult>
{
    Intake Intake { get; }

    /// <summary>What the input is compared with, if the command takes a second one.</summary>
    SecondInput? Second { get; }

    JobOptions Options => Intake.Options;

    RunContext Context => Intake.Context;

    TResult Run();
}

/// <summary>An intake, and the job that runs on what it took in.</summary>
internal sealed class JobPlan<TResult>(Intake intake, Func<TResult> run) : IJobPlan<TResult>
{
    public Intake Intake => intake;

    public SecondInput? Second { get; init; }

    public TResult Run() => run();
}
