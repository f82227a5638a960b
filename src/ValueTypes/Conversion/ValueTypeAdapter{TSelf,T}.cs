using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.Conversion;

internal sealed class ValueTypeAdapter<TSelf, T> : ValueTypeAdapter
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    public static readonly ValueTypeAdapter<TSelf, T> Instance = new();

    public override ValueRules Rules => TSelf.Rules;

    public override Type UnderlyingType => typeof(T);

    public override bool IsNumber => Primitive<T>.Instance.IsNumber;

    public override bool HasDefault => default(TSelf).IsInitialized;

    public static TSelf Create(T value) =>
        TSelf.TryCreate(value, out var result, out var error) ? result : throw new InvalidValueException(error);

    public override TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor) => visitor.Visit<TSelf, T>();

    public override JsonConverter CreateJsonConverter(JsonSerializerOptions options)
    {
        var relayed = Primitive<T>.Instance.IsForeign
            ? JsonPrimitive<T>.ChosenBy(options)
            : JsonPrimitive<T>.RegisteredIn(options);
        return relayed is null ? new ValueTypeJsonConverter<TSelf, T>() : new RelayingJsonConverter<TSelf, T>(relayed);
    }

    public override object Create(object underlying) => Create((T)underlying);

    public override object? TryCreate(object underlying, out ValueError error) =>
        TSelf.TryCreate((T)underlying, out var result, out error) ? result : null;

    public override object Parse(string text, IFormatProvider? provider) => Parsing<TSelf, T>.Parse(text, provider);

    public override bool TryParse(string text, IFormatProvider? provider, out object value, out ValueError error)
    {
        var succeeded = TSelf.TryParse(text, provider, out var result);
        value = result;
        error = succeeded ? default : ExplainRefusal(text, provider);
        return succeeded;
    }

    public override ValueError Malformed(string shown) => Wording.Malformed(TSelf.Rules, shown);

    public override object Unwrap(object value) => ((TSelf)value).Value;

    public override string Format(object value, IFormatProvider? provider) =>
        Primitive<T>.Instance.Format(((TSelf)value).Value, null, provider);

    // A hand-written TryParse can refuse what the generated one accepts, and it gives no cause.
    private ValueError ExplainRefusal(string text, IFormatProvider? provider) =>
        TSelf.TryParse(text, provider, out _, out var cause) ? Malformed(Echo.Quoted(text)) : cause;
}
