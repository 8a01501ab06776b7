namespace DiscreteRv;

/// <summary>Gives a stream that can seek to the formats whose table of contents is at their end.</summary>
internal static class SeekableInput
{
    /// <summary>The file itself if it will do, and otherwise a temporary copy of the bytes.</summary>
    /// <param name="file">The stream that was opened, or null if it cannot seek or is packed.</param>
    /// <param name="bytes">What is read from it.</param>
    public static Stream Of(Stream? file, Stream bytes)
    {
        if (file is not null)
        {
            file.Position = 0;
            return file;
        }

        FileStream copy = SpillFile.Create();
        try
        {
            byte[] chunk = new byte[ChunkStream.ChunkLength];
            for (int count = bytes.Read(chunk); count > 0; count = bytes.Read(chunk))
            {
                Append(copy, chunk.AsSpan(0, count));
            }

            bytes.Dispose();
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private static void Append(FileStream copy, ReadOnlySpan<byte> bytes)
    {
        try
        {
            copy.Write(bytes);
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            throw SpillFile.CannotWrite(error);
        }
    }
}
