using System.Globalization;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.Errors;

/// <summary>Fills in the messages that users have given their rules.</summary>
internal static class OwnMessages
{
    /// <summary>Gives a type's template in the language of the current request.</summary>
    public static readonly AsyncLocal<Func<Type, string, string>?> Translate = new();

    private const string Hidden = "***";

    /// <summary>Null if the rule has no message of its own.</summary>
    public static string? For<T>(ValueRules<T> rules, ValueErrorCode code, string value)
        where T : notnull
    {
        if (rules.Messages?.GetValueOrDefault(code) is not { } template)
        {
            return null;
        }

        // A translation may name something else, which then stays as it is.
        var translated = Translate.Value?.Invoke(rules.Type, template) ?? template;
        return MessageTemplate.Fill(translated, placeholder => Argument(rules, placeholder, value) ?? placeholder);
    }

    private static string? Argument<T>(ValueRules<T> rules, string placeholder, string value)
        where T : notnull
    {
        return placeholder switch
        {
            "{type}" => rules.Name,
            "{value}" => rules.IsSensitive ? Hidden : Echo.Plain(value),
            "{min}" => rules.Minimum is { } min ? Show(min.Value) : Count(rules.MinLength),
            "{max}" => rules.Maximum is { } max ? Show(max.Value) : Count(rules.MaxLength),
            "{step}" when rules.HasStep => Show(rules.MultipleOf!),
            "{places}" => Count(rules.DecimalPlaces),
            "{values}" => rules.IsSensitive ? Hidden : string.Join(", ", rules.OneOf.Select(Show)),
            "{pattern}" => rules.Pattern,
            _ => null,
        };

        static string Show(T bound) => Primitive<T>.Instance.ToInvariant(bound);

        static string? Count(int? count) => count?.ToString(CultureInfo.InvariantCulture);
    }
}
