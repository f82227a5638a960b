using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using ValueTypes.Primitives;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: every form of <c>ToString</c> and <c>TryFormat</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Formatting<TSelf, T>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    private static string Unset => $"(unset {TSelf.Rules.Name})";

    /// <summary>Formats the underlying value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string Format(TSelf value, string? format, IFormatProvider? provider)
    {
        if (!value.IsInitialized)
        {
            return Unset;
        }

        return format is null && provider is null
            ? UsualText.Format(value.Value)
            : Primitive<T>.Instance.Format(value.Value, format, provider);
    }

    /// <summary>Formats the underlying value into characters.</summary>
    public static bool TryFormat(
        TSelf value,
        Span<char> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) =>
        value.IsInitialized
            ? Primitive<T>.Instance.TryFormat(
                value.Value,
                destination,
                out written,
                format,
                provider ?? CultureInfo.InvariantCulture
            )
            : StringPrimitive.TryCopy(Unset, destination, out written);

    /// <summary>Formats the underlying value into UTF-8.</summary>
    public static bool TryFormatUtf8(
        TSelf value,
        Span<byte> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) =>
        value.IsInitialized
            ? Primitive<T>.Instance.TryFormat(
                value.Value,
                destination,
                out written,
                format,
                provider ?? CultureInfo.InvariantCulture
            )
            : Encoding.UTF8.TryGetBytes(Unset, destination, out written);

    /// <summary>Writes what a hand-written <c>ToString</c> returns into characters.</summary>
    public static bool TryCopy(
        TSelf value,
        Span<char> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) => StringPrimitive.TryCopy(Custom(value, format, provider), destination, out written);

    /// <summary>Writes what a hand-written <c>ToString</c> returns into UTF-8.</summary>
    public static bool TryCopyUtf8(
        TSelf value,
        Span<byte> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) => Encoding.UTF8.TryGetBytes(Custom(value, format, provider), destination, out written);

    private static string Custom(TSelf value, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        if (!value.IsInitialized)
        {
            return Unset;
        }

        var formatText = format.IsEmpty ? null : format.ToString();
        return value.ToString(formatText, provider) ?? "";
    }
}
