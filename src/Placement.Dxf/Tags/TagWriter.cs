using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace Placement.Dxf.Tags;

/// <summary>Collects tags as bytes in one form.</summary>
internal sealed class TagWriter(TagForm form)
{
    private readonly ArrayBufferWriter<byte> buffer = new();

    public ReadOnlyMemory<byte> Written => buffer.WrittenMemory;

    public void Clear() => buffer.ResetWrittenCount();

    public TagWriter Append(TagWriter other)
    {
        buffer.Write(other.Written.Span);
        return this;
    }

    /// <summary>Text that is already in the file's encoding.</summary>
    public TagWriter Text(int code, ReadOnlySpan<byte> value)
    {
        Code(code);
        buffer.Write(value);
        buffer.Write(form.IsBinary ? "\0"u8 : form.NewLine);
        return this;
    }

    /// <summary>A word of the format itself, which is ASCII in every encoding.</summary>
    public TagWriter Word(int code, string value) => Text(code, Encoding.ASCII.GetBytes(value));

    /// <summary>Writes nothing for handle 0, which no file may hold as an entity's own.</summary>
    public TagWriter Handle(int code, ulong handle)
    {
        Span<byte> text = stackalloc byte[16];
        handle.TryFormat(text, out int length, "X", CultureInfo.InvariantCulture);
        return handle == 0 ? this : Text(code, text[..length]);
    }

    public TagWriter Real(int code, double value)
    {
        Span<byte> text = stackalloc byte[40];
        if (form.IsBinary)
        {
            BinaryPrimitives.WriteDoubleLittleEndian(text, value);
            Code(code);
            buffer.Write(text[..sizeof(double)]);
            return this;
        }

        value.TryFormat(text, out int length, "R", CultureInfo.InvariantCulture);
        if (double.IsFinite(value) && !text[..length].ContainsAny((byte)'.', (byte)'E'))
        {
            ".0"u8.CopyTo(text[length..]);
            length += 2;
        }

        return Text(code, text[..length]);
    }

    public TagWriter Whole(int code, long value)
    {
        Span<byte> text = stackalloc byte[24];
        if (form.IsBinary)
        {
            BinaryPrimitives.WriteInt64LittleEndian(text, value);
            Code(code);
            buffer.Write(text[..GroupCodes.SizeOf(GroupCodes.KindOf(code))]);
            return this;
        }

        value.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
        return Text(code, text[..length]);
    }

    /// <summary>Binary data. A binary file gives its length in one byte, so more than fits is continued in further tags.</summary>
    public void Data(int code, ReadOnlySpan<byte> data)
    {
        if (!form.IsBinary)
        {
            Word(code, Convert.ToHexString(data));
            return;
        }

        do
        {
            byte length = (byte)Math.Min(data.Length, byte.MaxValue);
            Code(code);
            buffer.Write([length]);
            buffer.Write(data[..length]);
            data = data[length..];
        }
        while (!data.IsEmpty);
    }

    public TagWriter Point2(int code, DxfPoint point) => Finite(code, point.X).Finite(code + 10, point.Y);

    public TagWriter Point3(int code, DxfPoint point) => Point2(code, point).Real(code + 20, 0);

    /// <summary>A number of our own making: a CAD program would refuse the whole file for one that is not finite.</summary>
    public TagWriter Finite(int code, double value) =>
        double.IsFinite(value)
            ? Real(code, value) : throw new ArgumentOutOfRangeException(nameof(value), value, "A DXF needs finite numbers.");

    private void Code(int code)
    {
        Span<byte> text = stackalloc byte[8];
        if (!form.IsBinary)
        {
            code.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
            buffer.Write("   "u8[Math.Min(length, 3)..]);
            buffer.Write(text[..length]);
            buffer.Write(form.NewLine);
            return;
        }

        text[0] = byte.MaxValue;
        BinaryPrimitives.WriteUInt16LittleEndian(text[1..], (ushort)code);
        buffer.Write(form.CodeBytes == 2 ? text[1..3] : code < byte.MaxValue ? text[1..2] : text[..3]);
    }
}
