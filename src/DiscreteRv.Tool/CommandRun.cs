namespace DiscreteRv.Tool;

/// <summary>One run of a command: it plans the job, feeds it the files, and sends the result on.</summary>
internal sealed class CommandRun(CommandSpec command, Terminal terminal, Messages messages)
{
    private const string StandardInput = "-";

    // More threads than this only wait for the one that writes.
    private const int UsualThreads = 8;

    public ExitStatus Run(string[] words)
    {
        (Arguments arguments, List<string> paths) = CommandLine.Parse(command, words);
        using var signals = new StopSignals();
        if (arguments.Has(Setting.Output) || arguments.Has(Setting.Rest) || arguments[Setting.Plot] is string)
        {
            signals.Listen();
        }

        IJobPlan<JobResult> plan = command.Plan(arguments, NewContext(arguments, signals.Token));
        Read(plan, OperatingSystem.IsWindows() ? [.. paths.SelectMany(Wildcards.Expand)] : paths);
        JobResult result = plan.Run();
        try
        {
            Delivery.Send(result, plan.Options.Output, NewScreen(), plan.Context);
        }
        catch (IOException error) when (FileErrors.IsClosedPipe(error))
        {
            // The reader has all that it wants, and the verdict still stands.
        }

        if (messages.HasErrors)
        {
            return ExitStatus.Refused;
        }

        return result.FailsCheck ? ExitStatus.Rejected : ExitStatus.Success;
    }

    private RunContext NewContext(Arguments arguments, CancellationToken cancellation)
    {
        arguments.Exclude(Setting.Quiet, "use one of them", Setting.Verbose);
        var context = new RunContext
        {
            Cancellation = cancellation,
            Spelling = Flags.Spelling,
            Threads = Math.Min(Environment.ProcessorCount, UsualThreads),
            Error = messages.SayError,
            OpenCommands = terminal.OpenInput,
        };
        return arguments.Has(Setting.Quiet) ? context : context with
        {
            Note = note => messages.Say("note: " + note),
            Detail = arguments.Has(Setting.Verbose) ? messages.Say : context.Detail,
            Progress = messages.ShowProgress,
        };
    }

    private Screen NewScreen()
    {
        Stream output = terminal.OutputIsTerminal ? new NoticedStream(terminal.Output, messages.ClearBar) : terminal.Output;
        bool hasColour = terminal.OutputIsTerminal && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Screen(output, terminal.OutputIsTerminal, terminal.Width, hasColour);
    }

    private void Read(IJobPlan<JobResult> plan, List<string> paths)
    {
        if (command.StandardInput == StandardInputUse.Commands && paths.Contains(StandardInput))
        {
            throw Refusal.OfOption(
                $"{command.Name} reads its commands from standard input, "
                + "so the weights must come from a file or --items");
        }

        if (command.StandardInput == StandardInputUse.DefaultInput && paths.Count == 0 && !plan.Intake.HasOwnSource)
        {
            if (terminal.InputIsTerminal)
            {
                throw plan.Intake.NoInput("give a file, pipe data in, or use --items (--help has examples)");
            }

            paths.Add(StandardInput);
        }

        if (paths.Append(plan.Second?.Name).Count(path => path == StandardInput) > 1)
        {
            throw Refusal.OfOption("standard input can be read only once; give a file for the other");
        }

        if (plan.Second is { Name: string second })
        {
            plan.Second.Read(InputAt(second));
        }

        plan.Intake.Read(paths.ConvertAll(InputAt));
    }

    private InputFile InputAt(string path) => path == StandardInput
        ? new InputFile("standard input", terminal.OpenInput) { Alias = "/dev/stdin" }
        : InputFile.At(path);
}
