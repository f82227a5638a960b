using System.Globalization;
using System.Xml;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.XmlForm;

/// <summary>XML's own lexical forms. A type that has none is written as its invariant text.</summary>
internal static class XmlText
{
    private const string Date = "yyyy-MM-dd";
    private const string Time = "HH:mm:ss.FFFFFFF";

    public static string Write<T>(T value, XmlDialect dialect)
        where T : notnull =>
        value switch
        {
            bool flag => XmlConvert.ToString(flag),
            char letter => XmlConvert.ToString((ushort)letter),
            float real => XmlConvert.ToString(real),
            double real => XmlConvert.ToString(real),
            DateTime moment => XmlConvert.ToString(moment, XmlDateTimeSerializationMode.RoundtripKind),
            DateTimeOffset moment => XmlConvert.ToString(moment),
            TimeSpan duration => XmlConvert.ToString(duration),
            DateOnly date => date.ToString(Date, CultureInfo.InvariantCulture),
            TimeOnly time => time.ToString(Time, CultureInfo.InvariantCulture),
            Uri address => address.GetComponents(UriComponents.SerializationInfoString, UriFormat.UriEscaped),
            Enum member => XmlEnums.For(typeof(T), dialect).Write(member),
            _ => Primitive<T>.Instance.ToInvariant(value),
        };

    /// <summary>Null if the text is not in the type's form, or is too large for it.</summary>
    public static object? Read<T>(string text, XmlDialect dialect)
        where T : notnull
    {
        try
        {
            return typeof(T).IsEnum ? XmlEnums.For(typeof(T), dialect).Read(text) : Convert<T>(text);
        }
        catch (Exception exception) when (exception is FormatException or OverflowException or ArgumentException)
        {
            return null;
        }
    }

    private static object? Convert<T>(string text)
        where T : notnull =>
        default(T) switch
        {
            _ when typeof(T) == typeof(string) => text,
            bool => XmlConvert.ToBoolean(text),
            char => (char)XmlConvert.ToUInt16(text),
            sbyte or short or int or long or byte or ushort or uint or ulong => Whole<T>(text),
            float => XmlConvert.ToSingle(text),
            double => XmlConvert.ToDouble(text),
            decimal => XmlConvert.ToDecimal(text),
            Guid => XmlConvert.ToGuid(text),
            DateTime => XmlConvert.ToDateTime(text, XmlDateTimeSerializationMode.RoundtripKind),
            DateTimeOffset => XmlConvert.ToDateTimeOffset(text),
            TimeSpan => XmlConvert.ToTimeSpan(text),
            DateOnly => DateOnly.ParseExact(text.Trim(), Date, CultureInfo.InvariantCulture),
            TimeOnly => TimeOnly.ParseExact(text.Trim(), Time, CultureInfo.InvariantCulture),
            _ => Primitive<T>.Instance.Parse(text, null, null, out var value) == TextFault.None ? value : null,
        };

    private static object Whole<T>(string text)
    {
        var number = decimal.Parse(text, NumberStyles.Integer, CultureInfo.InvariantCulture);
        return System.Convert.ChangeType(number, typeof(T), CultureInfo.InvariantCulture);
    }
}
