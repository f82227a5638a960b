using MessagePack;

namespace ValueTypes.Formatters;

internal static class MapKeys
{
    /// <summary>Passes a key, and gives it if it is text.</summary>
    public static string? Read(ref MessagePackReader reader)
    {
        if (reader.NextMessagePackType == MessagePackType.String)
        {
            return reader.ReadString();
        }

        reader.Skip();
        return null;
    }
}
