namespace DiscreteRv;

/// <summary>
/// The files that a run writes. <see cref="Commit"/> replaces them all; without it, each is left as it was.
/// </summary>
/// <remarks>A stop removes the drafts at once, from any thread, unless they are already being put in place.</remarks>
internal sealed class OutputFiles : IDisposable
{
    private readonly List<SafeFile> _files = [];
    private readonly List<Replacement> _replacements = [];
    private readonly CancellationToken _cancellation;
    private readonly CancellationTokenRegistration _onStop;

    public OutputFiles(CancellationToken cancellation)
    {
        _cancellation = cancellation;
        _onStop = cancellation.Register(RemoveDrafts);
    }

    /// <summary>The names of the files that wait to be replaced.</summary>
    public IEnumerable<string> Pending => Replaced.Select(file => file.Name);

    private IEnumerable<SafeFile> Replaced => _files.Where(file => file.Replacement is not null);

    /// <summary>Starts a file. The caller does not close the stream.</summary>
    public Stream Open(string path)
    {
        SafeFile file = SafeFile.Open(path, target => StartReplacing(path, target));
        _files.Add(file);
        return file;
    }

    public void Commit()
    {
        _files.ForEach(file => file.Finish());
        lock (_replacements)
        {
            _cancellation.ThrowIfCancellationRequested();

            // A copy cannot be undone, so it goes last.
            ReplaceAll([.. Replaced.OrderBy(file => file.Replacement!.IsCopied)]);
        }
    }

    public void Dispose()
    {
        _files.ForEach(file => file.Dispose());
        RemoveDrafts();
        _onStop.Dispose();
    }

    private static void ReplaceAll(SafeFile[] files)
    {
        int done = 0;
        try
        {
            for (; done < files.Length; done++)
            {
                bool othersFollow = done < files.Length - 1;
                Replacement replacement = files[done].Replacement!;
                SafeFile.Attempt(files[done].Name, () => replacement.Apply(mayBeUndone: othersFollow));
            }
        }
        catch (DiscreteRvException)
        {
            Array.ForEach(files[..done], file => SafeFile.Attempt(file.Name, file.Replacement!.Undo));
            throw;
        }
    }

    private Replacement StartReplacing(string path, string target)
    {
        lock (_replacements)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (_replacements.Exists(other => other.Target.Equals(target, FileSystem.PathComparison)))
            {
                throw Refusal.OfOption($"two results would go to {Show.Quoted(path)}; give each a file of its own");
            }

            var replacement = new Replacement(target);
            _replacements.Add(replacement);
            return replacement;
        }
    }

    private void RemoveDrafts()
    {
        lock (_replacements)
        {
            _replacements.ForEach(replacement => replacement.CleanUp());
        }
    }
}
