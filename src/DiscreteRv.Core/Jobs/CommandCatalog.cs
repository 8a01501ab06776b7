namespace DiscreteRv;

/// <summary>
/// Every command. The tool is built from these, and the module takes the help of its parameters from them.
/// </summary>
internal static class CommandCatalog
{
    public static IReadOnlyList<CommandSpec> All { get; } =
    [
        SampleCommand.Spec,
        TableCommand.Spec,
        GenerateCommand.Spec,
        CountCommand.Spec,
        ResampleCommand.Spec,
        TestCommand.Spec,
        FitCommand.Spec,
        DescribeCommand.Spec,
        LiveCommand.Spec,
        CompareCommand.Spec,
    ];

    public static CommandSpec? Find(string name) => All.FirstOrDefault(command => command.Name == name);
}
