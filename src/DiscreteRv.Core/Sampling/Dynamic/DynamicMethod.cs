namespace DiscreteRv;

/// <summary>A method of drawing from weights that change. K is the number of weights.</summary>
public enum DynamicMethod
{
    /// <summary>Buckets by binary exponent. It is exact for any weights, and draws and updates in constant time.</summary>
    Buckets,

    /// <summary>A tree of sums, which draws and updates in O(log K).</summary>
    Tree,

    /// <summary>Rejection from the uniform distribution, for nearly even weights.</summary>
    Rejection,

    /// <summary>An alias table that is patched and at times rebuilt, for whole weights.</summary>
    AliasEnhanced,

    /// <summary>The forest of Matias, Vitter and Ni, for whole weights.</summary>
    Mvn,

    /// <summary>The same forest with tolerances, which make updates cheaper.</summary>
    MvnTolerant,

    /// <summary>Marsaglia's table for each digit, for whole weights.</summary>
    Marsaglia,

    /// <summary>The same tables, with updates whose cost follows the digits of the change.</summary>
    MarsagliaExtended,
}
