namespace DiscreteRv;

/// <summary>A private temporary file, which the system removes however the process ends.</summary>
internal static class SpillFile
{
    /// <summary>Makes an empty file to write and read, with no buffer, in the folder that TMPDIR or TEMP names.</summary>
    public static FileStream Create()
    {
        string path = Path.Combine(Path.GetTempPath(), $"discreterv-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, BufferSize = 0 };
        try
        {
            if (OperatingSystem.IsWindows())
            {
                options.Options = FileOptions.DeleteOnClose;
                return new FileStream(path, options);
            }

            // A file with no name lasts only while it is open.
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            var file = new FileStream(path, options);
            File.Delete(path);
            return file;
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            throw CannotWrite(error);
        }
    }

    /// <summary>The refusal for an error in making or filling one.</summary>
    public static DiscreteRvException CannotWrite(Exception error) =>
        FileErrors.Refusal("write", $"a temporary file in {Path.GetTempPath()}", "", error);
}
