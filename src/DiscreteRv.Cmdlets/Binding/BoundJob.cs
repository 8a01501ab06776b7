namespace DiscreteRv.Cmdlets;

/// <summary>A job's plan, with the step that runs it and writes its result as objects.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Deliverable">The same plan, if its result can also be written as text.</param>
/// <param name="WriteObjects">Runs it.</param>
internal sealed record BoundJob(IJobPlan<object> Plan, IJobPlan<JobResult>? Deliverable, Action WriteObjects)
{
    public static BoundJob Of<TResult>(JobPlan<TResult> plan, Action<TResult> write)
        where TResult : class => new(plan, plan as IJobPlan<JobResult>, () => write(plan.Run()));
}
