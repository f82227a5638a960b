using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Rules;
using ValueTypes.Shared;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: every form of <c>Parse</c> and <c>TryParse</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Parsing<TSelf, T>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    /// <summary>Reads a string, or throws.</summary>
    public static TSelf Parse(string? text, IFormatProvider? provider)
    {
        if (TryParse(text, provider, out var result))
        {
            return result;
        }

        var error = text is null ? Wording.Missing(TSelf.Rules) : Explain(text, provider);
        throw new ValueFormatException(error);
    }

    /// <summary>Reads characters, or throws.</summary>
    public static TSelf ParseSpan(ReadOnlySpan<char> text, IFormatProvider? provider) =>
        TryParseSpan(text, provider, out var result) ? result : throw new ValueFormatException(Explain(text, provider));

    /// <summary>Reads UTF-8, or throws.</summary>
    public static TSelf ParseUtf8(ReadOnlySpan<byte> utf8, IFormatProvider? provider) =>
        TryParseUtf8(utf8, provider, out var result) ? result : throw new ValueFormatException(Explain(utf8, provider));

    /// <summary>Reads a string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(string? text, IFormatProvider? provider, out TSelf result)
    {
        result = default;
        if (typeof(T) == typeof(string))
        {
            return TSelf.TryCreate((T?)(object?)text, out result);
        }

        return text is not null && TryParseSpan(text, provider, out result);
    }

    /// <summary>Reads characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParseSpan(ReadOnlySpan<char> text, IFormatProvider? provider, out TSelf result)
    {
        if (UsualText.TryParse(text, provider, out T? value))
        {
            return TSelf.TryCreate(AsInput(value), out result);
        }

        // Returned, not written through a reference, so that the caller's result can stay in a register.
        (var succeeded, result) = ParseInFull(text, provider);
        return succeeded;
    }

    /// <summary>Reads UTF-8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParseUtf8(ReadOnlySpan<byte> utf8, IFormatProvider? provider, out TSelf result)
    {
        if (UsualText.TryParse(utf8, provider, out T? value))
        {
            return TSelf.TryCreate(AsInput(value), out result);
        }

        (var succeeded, result) = ParseInFull(utf8, provider);
        return succeeded;
    }

    /// <summary>Reads characters, or gives the cause.</summary>
    public static bool TryParseOrExplain(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        out TSelf result,
        out ValueError error
    )
    {
        var succeeded = TryParseSpan(text, provider, out result);
        error = succeeded ? default : Explain(text, provider);
        return succeeded;
    }

    internal static ValueError Explain(ReadOnlySpan<char> text, IFormatProvider? provider)
    {
        var rules = TSelf.Rules;
        var fault = rules.Parse(text, provider, out var value);
        var hasValue = fault == TextFault.None || TryWrapOversized(text, provider, fault, ref value);
        return hasValue ? rules.ExplainRefusal(value) : Wording.ForText(rules, text, fault);
    }

    internal static ValueError Explain(ReadOnlySpan<byte> utf8, IFormatProvider? provider)
    {
        var text = Encoding.UTF8.GetString(utf8);
        return Utf8.IsValid(utf8) ? Explain(text, provider) : Wording.ForText(TSelf.Rules, text, TextFault.Encoding);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (bool Succeeded, TSelf Result) ParseInFull(ReadOnlySpan<byte> utf8, IFormatProvider? provider)
    {
        // No character takes more than three bytes for each UTF-16 code unit.
        const int longestNumber = 3 * NumberText.MaxLength;
        var isTooLong = utf8.Length > longestNumber && typeof(T) != typeof(string) && !Primitive<T>.Instance.IsForeign;
        if (isTooLong || !Utf8.IsValid(utf8))
        {
            return default;
        }

        var text = utf8.Length <= longestNumber ? stackalloc char[utf8.Length] : new char[utf8.Length];
        var length = Encoding.UTF8.GetChars(utf8, text);
        return ParseInFull(text[..length], provider);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (bool Succeeded, TSelf Result) ParseInFull(ReadOnlySpan<char> text, IFormatProvider? provider)
    {
        var rules = TSelf.Rules;
        var fault = rules.Parse(text, provider, out var value);
        if (fault == TextFault.None || TryWrapOversized(text, provider, fault, ref value))
        {
            var succeeded = TSelf.TryCreate(value, out var result);
            return (succeeded, result);
        }

        return IsOversized(fault) && rules.MakesCorrections ? CorrectOversized(text, fault) : default;
    }

    // Of the usual forms, only that of a DateTimeOffset has an offset.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T? AsInput(T? read) =>
        typeof(T) == typeof(DateTimeOffset) && TSelf.Rules.Utc ? UtcRule.FromText(TSelf.Rules, read) : read;

    private static bool IsOversized(TextFault fault) => fault is TextFault.TooLarge or TextFault.TooSmall;

    /// <summary>Clamps or replaces a number that <typeparamref name="T"/> cannot hold.</summary>
    private static (bool Succeeded, TSelf Result) CorrectOversized(ReadOnlySpan<char> text, TextFault fault)
    {
        var rules = TSelf.Rules;
        var substitute = rules.Substitute(tooLarge: fault == TextFault.TooLarge);
        if (!TSelf.TryCreate(substitute, out var corrected))
        {
            return default;
        }

        if (Corrections.IsObserved)
        {
            Corrections.Report(rules, text.ToString(), corrected.Value, Wording.ForText(rules, text, fault));
        }

        return (true, corrected);
    }

    private static bool TryWrapOversized(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        TextFault fault,
        ref T? value
    )
    {
        if (!IsOversized(fault) || TSelf.Rules.Policy != ValuePolicy.Wrap)
        {
            return false;
        }

        if (Primitive<T>.Instance.ParseOversized(text, provider, TSelf.Rules.Unit) is not { } exact)
        {
            return false;
        }

        value = Primitive<T>.Instance.Wrap(new Fraction(exact, 1), TSelf.Rules);
        return true;
    }
}
