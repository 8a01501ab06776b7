using System.Text;

namespace DiscreteRv.Tool;

/// <summary>The tool: words in, bytes and an exit status out.</summary>
internal static class App
{
    public static int Run(string[] words, Terminal terminal)
    {
        var messages = new Messages(terminal);
        try
        {
            return (int)Dispatch(words, terminal, messages);
        }
        catch (IOException error) when (FileErrors.IsClosedPipe(error))
        {
            return (int)ExitStatus.Success;
        }
        catch (OperationCanceledException)
        {
            return (int)ExitStatus.Interrupted;
        }
        catch (Exception error)
        {
            messages.Say(Explain(error));
            return (int)ExitStatus.Refused;
        }
        finally
        {
            messages.ClearBar();
        }
    }

    private static ExitStatus Dispatch(string[] words, Terminal terminal, Messages messages)
    {
        CommandSpec? command = words.Length > 0 ? CommandCatalog.Find(words[0]) : null;
        if (command is not null && !words.TakeWhile(word => word != "--").Any(AsksForHelp))
        {
            return new CommandRun(command, terminal, messages).Run(words[1..]);
        }

        string text = command is null ? AnswerWithoutCommand(words) : Help.For(command);
        terminal.Output.Write(Encoding.UTF8.GetBytes(text));
        return ExitStatus.Success;
    }

    private static bool AsksForHelp(string word) => word is "--help" or "-h" or "-?";

    private static string AnswerWithoutCommand(string[] words)
    {
        IEnumerable<string> commands = CommandCatalog.All.Select(spec => spec.Name);
        return words switch
        {
            [] => throw Refusal.OfOption($"give a command: {string.Join(", ", commands)}; see discreterv --help"),
            ["help", string topic] when CommandCatalog.Find(topic) is CommandSpec command => Help.For(command),
            [string first, ..] when first == "help" || AsksForHelp(first) => Help.Overview(),
            ["--version"] => $"{typeof(App).Assembly.GetName().Version?.ToString(3)}\n",
            ["completion", .. string[] rest] => Completion.Run(rest),
            _ => throw Refusal.OfOption(
                $"{Show.Quoted(words[0])} is no command; {Suggestion.For(words[0], commands)}see discreterv --help"),
        };
    }

    private static string Explain(Exception error) => error switch
    {
        DiscreteRvException refusal => refusal.MarkedMessage,
        OutOfMemoryException => "the job needs more memory than there is; --rows --no-replace samples a file of any size",
        AggregateException or TypeInitializationException when error.InnerException is Exception cause => Explain(cause),
        _ when FileErrors.Covers(error) => FileErrors.Refusal("write", "standard output", "", error).Message,
        _ => $"internal error, please report it: {error.GetType().Name}: {Show.Printable(error.Message)}",
    };
}
