using System.Text;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Editing;

/// <summary>Changes to a document's bytes, which must not overlap. All between them is copied as it is.</summary>
internal sealed class Splices(DxfDocument document)
{
    private readonly List<(int From, int To, ReadOnlyMemory<byte> Bytes)> changes = [];

    /// <summary>Insertions at one place keep the order they were made in.</summary>
    public void InsertBefore(int record, TagWriter tags)
    {
        int offset = document.Index.OffsetOf(record);
        changes.Add((offset, offset, tags.Written));
    }

    public void Remove(int record, int next) => changes.Add((document.Index.OffsetOf(record), document.Index.OffsetOf(next), default));

    /// <summary>Puts new tags in the place of one tag of a record.</summary>
    public void Replace(int record, Tag old, TagWriter tags)
    {
        for (TagReader reader = document.Index.Read(record); reader.Next();)
        {
            if (reader.Current == old)
            {
                changes.Add((reader.TagStart, reader.Position, tags.Written));
            }
        }
    }

    /// <summary>Writes the changed file; with <paramref name="supplyEof"/>, one that lacks its EOF mark gets it.</summary>
    public void Write(Stream stream, bool supplyEof)
    {
        TagSource source = document.Source;
        using Stream? widened = source.Wide is null ? null : Encoding.CreateTranscodingStream(stream, source.Wide, Encoding.UTF8, true);
        Stream output = widened ?? stream;
        int done = 0;
        int eof = document.Index.OffsetOf(document.Index.Last);
        foreach ((int from, int to, ReadOnlyMemory<byte> bytes) in changes.OrderBy(change => change.From).ThenBy(change => change.To))
        {
            CopyUpTo(from);
            output.Write(bytes.Span);
            done = to;
        }

        CopyUpTo(eof);
        output.Write(
            supplyEof && !document.Index.HasEof ? new TagWriter(source.Form).Word(0, "EOF").Written.Span : source.Bytes.AsSpan(eof));

        void CopyUpTo(int offset)
        {
            output.Write(source.Bytes, done, offset - done);
            if (offset > done && offset == source.Bytes.Length && !source.Form.IsBinary && source.Bytes[^1] != source.Form.NewLine[^1])
            {
                output.Write(source.Form.NewLine);
            }
        }
    }
}
