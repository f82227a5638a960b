using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using ValueTypes.Conversion;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: converts a value type to and from text and its underlying type.</summary>
/// <param name="type">The value type.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueTypeConverter(Type type) : TypeConverter
{
    private readonly ValueTypeAdapter _adapter = ValueTypeAdapter.Find(type)
        ?? throw new ArgumentException($"{type} is not a generated value type.", nameof(type));

    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string) || sourceType == _adapter.UnderlyingType;

    /// <inheritdoc/>
    public override bool CanConvertTo(ITypeDescriptorContext? context, [NotNullWhen(true)] Type? destinationType) =>
        destinationType == typeof(string) || destinationType == _adapter.UnderlyingType;

    /// <inheritdoc/>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value switch
        {
            string text => Parse(text, culture),
            _ when value?.GetType() == _adapter.UnderlyingType => _adapter.Create(value),
            _ => base.ConvertFrom(context, culture, value!),
        };

    /// <inheritdoc/>
    public override object? ConvertTo(
        ITypeDescriptorContext? context,
        CultureInfo? culture,
        object? value,
        Type destinationType
    )
    {
        if (value?.GetType() != _adapter.Rules.Type || !CanConvertTo(context, destinationType))
        {
            return base.ConvertTo(context, culture, value, destinationType);
        }

        if (destinationType != typeof(string))
        {
            return _adapter.Unwrap(value);
        }

        if (IsBlankInBlazor((IValueType)value, culture))
        {
            // Any text would tick a checkbox.
            return _adapter.UnderlyingType == typeof(bool) ? null : "";
        }

        // A culture's own date formats drop fractions of a second, and ISO 8601 is read under every culture.
        var provider = _adapter.IsNumber ? culture ?? CultureInfo.CurrentCulture : null;
        return _adapter.Format(value, provider);
    }

    // Blazor stores the default when a bound input is cleared, and then renders it. Anyone else would store the blank.
    private bool IsBlankInBlazor(IValueType value, CultureInfo? culture)
    {
        var isBlank = !value.IsInitialized || IsUnticked(value, culture);
        return isBlank && BlazorCallers.IsWritingMarkup();
    }

    private bool IsUnticked(IValueType value, CultureInfo? culture)
    {
        // False is a valid value, so callers that cannot be binding a checkbox are spared the look at the stack.
        var mayBeCheckbox = _adapter.UnderlyingType == typeof(bool) && culture == CultureInfo.CurrentCulture;
        return mayBeCheckbox && BlazorCallers.MayBeRendering && _adapter.Unwrap(value) is false;
    }

    private object? Parse(string text, CultureInfo? culture)
    {
        try
        {
            return _adapter.Parse(text, culture);
        }
        catch (ValueFormatException exception) when (culture is null && MayBeLocalNumber(text, exception.Error))
        {
            // ConvertToString passes the current culture but ConvertFromString passes null, and the pair must
            // round-trip.
            return _adapter.Parse(text, CultureInfo.CurrentCulture);
        }
        catch (ValueFormatException) when (culture == CultureInfo.CurrentCulture && BlazorCallers.IsReadingChoice())
        {
            // An exception would end the page. Blazor reads null as no value, as it does a cleared input.
            return null;
        }
    }

    // Text as ConvertTo writes it, which never has groups.
    private bool MayBeLocalNumber(string text, ValueError error)
    {
        if (error.Code != ValueErrorCode.Malformed || !_adapter.IsNumber)
        {
            return false;
        }

        var groupSeparator = CultureInfo.CurrentCulture.NumberFormat.NumberGroupSeparator;
        return !text.Contains(groupSeparator, StringComparison.Ordinal);
    }
}
