namespace DiscreteRv;

/// <summary>A draft beside a file, which takes the file's place in one step, with its owner and permissions.</summary>
internal sealed class Replacement
{
    private readonly string _draftPath;
    private readonly string _backupPath;
    private readonly bool _existed;

    public Replacement(string target)
    {
        string stem = Path.Combine(Path.GetDirectoryName(target) ?? "", $".discreterv-{Random.Shared.NextInt64():x}");
        Target = target;
        _draftPath = stem + ".tmp";
        _backupPath = stem + ".old";
        _existed = File.Exists(target);
        Draft = _existed ? CreateLikeTarget() : new FileStream(_draftPath, DraftOptions());
    }

    public string Target { get; }

    public FileStream Draft { get; }

    /// <summary>
    /// Whether the bytes must be copied into the old file, since only its owner could make another like it.
    /// </summary>
    public bool IsCopied { get; private set; }

    /// <summary>Puts the draft in the target's place.</summary>
    /// <param name="mayBeUndone">Whether to keep the old file until <see cref="CleanUp"/>.</param>
    public void Apply(bool mayBeUndone)
    {
        if (IsCopied)
        {
            CopyIntoTarget();
            return;
        }

        Draft.Dispose();
        if (!File.Exists(Target))
        {
            File.Move(_draftPath, Target, overwrite: true);
            return;
        }

        // Windows keeps the owner and permissions itself, but in several steps, and without a backup it may lose both files.
        bool needsBackup = mayBeUndone || OperatingSystem.IsWindows();
        try
        {
            File.Replace(_draftPath, Target, needsBackup ? _backupPath : null, ignoreMetadataErrors: true);
        }
        catch (IOException) when (!File.Exists(Target) && File.Exists(_backupPath))
        {
            Undo();
            throw;
        }
    }

    /// <summary>Brings back what was there before <see cref="Apply"/>.</summary>
    public void Undo()
    {
        if (File.Exists(_backupPath))
        {
            File.Move(_backupPath, Target, overwrite: true);
        }
        else if (!_existed)
        {
            File.Delete(Target);
        }
    }

    /// <summary>Removes the temporary files. Another thread may still be writing the draft.</summary>
    public void CleanUp()
    {
        try
        {
            File.Delete(_draftPath);
            File.Delete(_backupPath);
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            // The folder has gone or become read-only, and the error that ended the run says more.
        }
    }

    private static FileStreamOptions DraftOptions() => new()
    {
        Mode = FileMode.CreateNew,
        Access = FileAccess.ReadWrite,
        Share = FileShare.Delete,
        BufferSize = 0,
    };

    private FileStream CreateLikeTarget()
    {
        FileStreamOptions options = DraftOptions();
        if (OperatingSystem.IsWindows())
        {
            return new FileStream(_draftPath, options);
        }

        // The draft is private until it has its owner, so nobody can open it who could not open the target.
        UnixFileMode mode = File.GetUnixFileMode(Target);
        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var draft = new FileStream(_draftPath, options);
        IsCopied = Posix.StatusOf(Target) is Posix.FileStatus status && !Posix.TrySetOwner(draft.SafeFileHandle, status);
        try
        {
            File.SetUnixFileMode(draft.SafeFileHandle, IsCopied ? options.UnixCreateMode.Value : mode);
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            // Some file systems, such as FAT, have one mode for all their files.
        }

        return draft;
    }

    // The part beyond the old end goes first, so that a full disk is met while the old bytes are still whole.
    private void CopyIntoTarget()
    {
        using FileStream target = FileSystem.Open(Target, FileAccess.Write);
        long oldLength = target.Length;
        try
        {
            CopyFrom(oldLength);
        }
        catch (IOException)
        {
            target.SetLength(oldLength);
            throw;
        }

        CopyFrom(0);
        target.SetLength(Draft.Length);
        target.Flush(flushToDisk: true);

        void CopyFrom(long position)
        {
            Draft.Position = position;
            target.Position = position;
            Draft.CopyTo(target);
        }
    }
}
