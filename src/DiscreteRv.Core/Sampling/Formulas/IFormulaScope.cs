namespace DiscreteRv;

/// <summary>What the names in a formula stand for, and how a fault in it is told. A position counts from 0.</summary>
internal interface IFormulaScope
{
    /// <summary>Whether it is over a table, and so may hold dates, percentages and names in brackets.</summary>
    bool IsTable { get; }

    /// <summary>The number of the variable with a name, or null if there is none.</summary>
    int? Variable(string name, int position);

    /// <summary>The refusal of a name that is no variable or constant, or of a call to what is no function.</summary>
    DiscreteRvException Unknown(string name, int position, bool isCall);

    DiscreteRvException Expected(string what, int position);

    DiscreteRvException TooDeep();
}
