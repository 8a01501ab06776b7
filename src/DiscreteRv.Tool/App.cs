using System.Runtime.InteropServices;
using System.Text;

namespace DiscreteRv.Tool;

/// <summary>The tool: words in, bytes and an exit status out.</summary>
internal static class App
{
    private const int Success = 0, Rejected = 1, Refused = 2, Interrupted = 130;
    private const int BrokenPipe = 32, ConnectionReset = 104;

    // More threads than this only wait for the one that writes.
    private const int UsualThreads = 8;

    public static int Run(string[] words, Terminal terminal)
    {
        var messages = new Messages(terminal);
        try
        {
            int status = Dispatch(words, terminal, messages);
            messages.ClearBar();
            return status;
        }
        catch (IOException error) when (error.HResult is BrokenPipe or ConnectionReset)
        {
            messages.ClearBar();
            return Success;
        }
        catch (OperationCanceledException)
        {
            return Interrupted;
        }
        catch (Exception error)
        {
            messages.Say(error switch
            {
                DiscreteRvException refusal => refusal.MarkedMessage,
                OutOfMemoryException => "the job needs more memory than there is; --rows --no-replace samples a file of any size",
                _ when FileErrors.Covers(error) => FileErrors.Refusal("write", "standard output", "", error).Message,
                _ => $"internal error, please report it: {error.GetType().Name}: {Show.Printable(error.Message)}",
            });
            return Refused;
        }
    }

    private static int Dispatch(string[] words, Terminal terminal, Messages messages)
    {
        CommandSpec? command = words is ["help", string topic] ? CommandCatalog.Find(topic) : words is [string name, ..] ? CommandCatalog.Find(name) : null;
        string? text = words switch
        {
            _ when command is not null =>
                words[0] == "help" || words.TakeWhile(word => word != "--").Any(word => word is "--help" or "-h" or "-?") ? Help.For(command) : null,
            [] => throw Refusal.OfOption($"give a command: {string.Join(", ", CommandCatalog.All.Select(spec => spec.Name))}; see discreterv --help"),
            ["--help" or "-h" or "-?" or "help", ..] => Help.Overview(),
            ["--version"] => $"{typeof(App).Assembly.GetName().Version?.ToString(3)}\n",
            ["completion", .. string[] rest] => Completion.Run(rest),
            _ => throw Refusal.OfOption(
                $"{Show.Quoted(words[0])} is no command; {Suggestion.For(words[0], CommandCatalog.All.Select(spec => spec.Name))}see discreterv --help"),
        };
        if (command is not null && text is null)
        {
            return Execute(command, words[1..], terminal, messages);
        }

        terminal.Output.Write(Encoding.UTF8.GetBytes(text ?? ""));
        return Success;
    }

    private static int Execute(CommandSpec command, string[] words, Terminal terminal, Messages messages)
    {
        (Arguments arguments, List<string> paths) = CommandLine.Parse(command, words);

        // A signal ends the process at once. First it cancels, which removes any temporary file.
        using var stop = new CancellationTokenSource();
        PosixSignalRegistration[] handlers = arguments.Has(Setting.Output) || arguments[Setting.Plot] is string
            ? Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal => PosixSignalRegistration.Create(signal, _ => stop.Cancel()))
            : [];
        try
        {
            IJobPlan<JobResult> plan = command.Plan(arguments, NewContext(arguments, terminal, messages, stop.Token));
            Read(plan, command, paths, terminal);
            JobResult result = plan.Run();
            Delivery.Send(result, plan.Options.Output, ScreenOf(terminal, messages), plan.Context);
            if (messages.HasErrors)
            {
                return Refused;
            }

            return result.FailsCheck ? Rejected : Success;
        }
        finally
        {
            Array.ForEach(handlers, handler => handler.Dispose());
        }
    }

    private static Screen ScreenOf(Terminal terminal, Messages messages)
    {
        Stream output = terminal.OutputIsTerminal ? new NoticedStream(terminal.Output, messages.ClearBar) : terminal.Output;
        bool hasColour = terminal.OutputIsTerminal && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Screen(output, terminal.OutputIsTerminal, terminal.Width, hasColour);
    }

    private static RunContext NewContext(Arguments arguments, Terminal terminal, Messages messages, CancellationToken cancellation)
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

    private static void Read(IJobPlan<JobResult> plan, CommandSpec command, List<string> paths, Terminal terminal)
    {
        if (command.StandardInput == StandardInputUse.Commands && paths.Contains("-"))
        {
            throw Refusal.OfOption($"{command.Name} reads its commands from standard input, so the weights must come from a file or --items");
        }

        if (command.StandardInput == StandardInputUse.DefaultInput && paths.Count == 0 && !plan.Intake.HasOwnSource)
        {
            paths.Add(terminal.InputIsTerminal ? throw plan.Intake.NoInput("give a file, pipe data in, or use --items (--help has examples)") : "-");
        }

        if (paths.Append(plan.Second?.Name).Count(path => path == "-") > 1)
        {
            throw Refusal.OfOption("standard input can be read only once; give a file for the other");
        }

        if (plan.Second is { Name: string second })
        {
            plan.Second.Read(Open(second));
        }

        plan.Intake.Read(paths.ConvertAll(Open));

        InputFile Open(string path) => path == "-" ? new InputFile("standard input", terminal.OpenInput) : InputFile.At(path);
    }
}
