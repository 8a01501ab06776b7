namespace DiscreteRv;

/// <summary>The columns of a table, each checked and bound to those before it. It is made before the first row.</summary>
internal sealed class TablePlan
{
    private readonly List<TableColumn> _drawn = [];
    private readonly SortedSet<int> _inputsInFormulas = [];

    /// <summary>Binds the columns, and reads the files that they draw from.</summary>
    /// <param name="options">The options.</param>
    /// <param name="input">The table that the columns are added to, or null.</param>
    /// <param name="context">The run.</param>
    public TablePlan(GenerateOptions options, InputTable? input, RunContext context)
    {
        (Options, Input, Context) = (options, input, context);
        Names = new ColumnNames(input, options.Columns);
        KeyColumn = options.Key is string key ? FindKey(key) : null;
        foreach (ColumnSpec column in options.Columns)
        {
            _drawn.Add(new DrawBinder(this).Bind(column));
        }
    }

    public GenerateOptions Options { get; }

    public InputTable? Input { get; }

    public RunContext Context { get; }

    public ColumnNames Names { get; }

    public int? KeyColumn { get; }

    public IReadOnlyList<TableColumn> Drawn => _drawn;

    /// <summary>How many columns there are so far, those of the input included.</summary>
    public int Count => Names.InputCount + _drawn.Count;

    /// <summary>The columns of the input that must be read as numbers or dates.</summary>
    public IEnumerable<int> InputsInFormulas => _inputsInFormulas;

    /// <summary>Notes that a formula uses a column, and tells what it will find there, if that is known.</summary>
    public ValueKind? UseInFormula(int column)
    {
        if (column >= Names.InputCount)
        {
            return _drawn[column - Names.InputCount].Draw.Kind;
        }

        _inputsInFormulas.Add(column);
        return null;
    }

    private int FindKey(string key)
    {
        if (Names.Find(key, Names.All.Count) is int column)
        {
            return column;
        }

        bool isPosition = long.TryParse(key, null, out long position) && position >= 1 && position <= Names.InputCount;
        return isPosition
            ? (int)position - 1
            : throw new DiscreteRvException(ErrorKind.NotFound, $"{Setting.Key} {Names.Lacks(key, Names.All.Count)}");
    }
}
