namespace Autodesk.AutoCAD.Colors;

public enum ColorMethod
{
    ByAci = 195,
}

public sealed class Color
{
    private Color(short index) => Index = index;

    internal short Index { get; }

    public static Color FromColorIndex(ColorMethod colorMethod, short colorIndex) =>
        colorMethod == ColorMethod.ByAci && colorIndex is >= 1 and <= 255
            ? new(colorIndex)
            : throw new Runtime.Exception(Runtime.ErrorStatus.InvalidInput);
}
