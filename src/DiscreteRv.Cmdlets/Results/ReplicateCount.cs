namespace DiscreteRv.Cmdlets;

/// <summary>A row of one of several replicates, which are numbered from 1.</summary>
public sealed record ReplicateCount(long Replicate, object Value, long Count);
