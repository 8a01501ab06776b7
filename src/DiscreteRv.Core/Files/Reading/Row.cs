using System.Text;

namespace DiscreteRv;

/// <summary>One record of any input. Fields are UTF-8, and those past the end are empty.</summary>
internal abstract class Row
{
    public abstract int FieldCount { get; }

    /// <summary>The line where it starts, or its number among the records.</summary>
    public abstract long Line { get; }

    /// <summary>The object that it stands for, when it came from a PowerShell pipeline.</summary>
    public virtual object? Original => null;

    /// <summary>The bin that its value stands for, when the input gives the edges as numbers.</summary>
    public virtual Bucket? Bucket => null;

    /// <summary>A field, which is valid until the next is asked for.</summary>
    public abstract ReadOnlySpan<byte> this[int field] { get; }

    /// <summary>
    /// All the fields with commas between them, if that is at hand and none is a literal or holds a comma. Otherwise
    /// empty.
    /// </summary>
    public virtual ReadOnlySpan<byte> JoinedFields => [];

    public string Text(int field) => Encoding.UTF8.GetString(this[field]);

    public string[] Texts() => [.. Enumerable.Range(0, FieldCount).Select(Text)];

    /// <summary>
    /// Whether a field is not text but a JSON literal: a number from a typed source, say, which no decimal convention
    /// touches.
    /// </summary>
    public virtual bool IsLiteral(int field) => false;

    /// <summary>A copy that outlives the next read.</summary>
    public virtual Row Keep() => new StoredRow(this);

    /// <summary>About how many bytes a copy takes.</summary>
    public long Size()
    {
        long bytes = 0;
        for (int field = 0; field < FieldCount; field++)
        {
            bytes += this[field].Length + sizeof(int);
        }

        return bytes;
    }

    public bool IsBlank(int field) => this[field].IndexOfAnyExcept(" \t\u001a\0"u8) < 0;

    /// <summary>Whether every field from some field on is blank.</summary>
    public bool IsBlankFrom(int first)
    {
        for (int field = first; field < FieldCount; field++)
        {
            if (!IsBlank(field))
            {
                return false;
            }
        }

        return true;
    }
}
