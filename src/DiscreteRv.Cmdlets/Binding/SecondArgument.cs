using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>Reads the argument of -Expected or -Versus, which is files, a list or objects.</summary>
internal sealed class SecondArgument(SecondInput second, InvocationInfo call, Paths paths)
{
    private ComputedColumn[] Computed => ComputedColumn.AllOf(call.BoundParameters);

    /// <summary>Reads it, and tells whether it was files.</summary>
    /// <param name="given">The argument.</param>
    /// <param name="areFilesValues">Whether files are values in the first input, and so in a list here.</param>
    public bool Read(object given, bool areFilesValues)
    {
        if (FilesIn(given, areFilesValues) is [_, ..] files)
        {
            ReadFiles(files);
            return true;
        }

        if (ItemList.From(given, second.Setting, call) is ItemList list)
        {
            second.Read(list.Text);
        }
        else
        {
            ReadObjects(given);
        }

        return false;
    }

    private IReadOnlyList<InputFile> FilesIn(object given, bool areFilesValues)
    {
        if (Values.Bare(given) is string text)
        {
            return SecondInput.IsList(text) && !paths.Exists(text) ? [] : paths.ToRead(text);
        }

        object?[] items = Values.Bare(given) is IList ? [.. Values.Each(given)] : [given];
        bool areValues = areFilesValues && items is [_, _, ..] && Values.Bare(items[0]) is FileInfo;
        return areValues || !items.All(item => Paths.FileOf(item) is not null)
            ? []
            : [.. items.Select(Paths.FileOf).OfType<string>().Select(path => InputFile.At(path))];
    }

    private void ReadFiles(IReadOnlyList<InputFile> files)
    {
        if (second.IsSample && Computed.Length > 0)
        {
            throw Refusal.OfOption(
                $"a script block or a list of weights works on objects, and {second.Setting} is a file; "
                + "give its rows with Import-Csv, or name a column");
        }

        second.Open(hasOwnLayout: !second.IsSample).Read(files);
    }

    // The columns that the first sample is read by mean nothing for bare values, or for what this module made.
    private void ReadObjects(object given)
    {
        object? first = Copies.Revive(Values.Each(given).FirstOrDefault());
        bool isReady = Values.Bare(given) is IDictionary || ObjectShape.IsSource(first) || ObjectShape.IsOurRow(first);
        bool hasOwnLayout = !second.IsSample || isReady || Values.IsScalar(first);
        var feed = new ObjectFeed(second.Open(hasOwnLayout), hasOwnLayout ? [] : Computed);
        foreach (object? item in Values.Each(given))
        {
            feed.Add(item);
        }

        feed.Finish();
    }
}
