namespace DiscreteRv;

/// <summary>What a job gives. A long one, such as a billion draws, is made as it is written.</summary>
internal abstract class JobResult
{
    /// <summary>Whether a picture in the terminal goes below the result. Otherwise it takes its place.</summary>
    public virtual bool PlotsBesideResult => false;

    /// <summary>Whether the caller asked to have a rejection reported, and there was one.</summary>
    public virtual bool FailsCheck => false;

    public abstract void Write(Output output);

    /// <summary>The pictures of what <see cref="Write"/> wrote.</summary>
    public virtual IReadOnlyList<Chart> Charts() => [];
}
