using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

internal sealed class PrimitiveField<T>(ValueRules<T> rules) : ScalarField<T>(KindOf<T>())
    where T : notnull
{
    private readonly bool _canRefuse = rules.CanRefuse;

    internal override ValueRules Rules => rules;

    internal override bool TryRead(InputNode node, RecordReader reader, out T? value)
    {
        var mayBePlain = node.IsInTable && !_canRefuse;
        if (mayBePlain && PlainCell.TryParse(reader.Cells!.Plain(node.Column), out value))
        {
            return true;
        }

        return TryReadInFull(node, reader, out value);
    }

    internal override ValueError? Check(object value) => rules.IsValid((T)value) ? null : rules.Explain((T)value);

    internal override object? Interpret(string text) =>
        rules.Parse(text, null, out var value) == TextFault.None ? value : null;

    internal override string Show(object value) => Primitive<T>.Instance.ToInvariant((T)value);

    private protected override JsonConverter CreateJsonConverter(JsonSerializerOptions options) =>
        JsonPrimitive<T>.ChosenBy(options);

    protected override bool TryParse(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        RecordReader reader,
        out T? value,
        out ValueError error
    )
    {
        text = typeof(T) == typeof(bool) ? BooleanField.Plainly(text) : text;
        var fault = ShortNumber.TryParse(text, provider, out value)
            ? TextFault.None
            : rules.Parse(text, provider, out value);
        if (fault != TextFault.None)
        {
            error = Wording.ForText(rules, text, fault);
            return false;
        }

        // A real number must be finite even where it has no range.
        var hasRules = _canRefuse || Kind == ScalarKind.Real;
        if (hasRules && !rules.IsValid(value))
        {
            error = rules.Explain(value);
            return false;
        }

        error = default;
        return true;
    }

    protected override ValueError WrongShape(string shown) => Wording.Malformed(rules, shown);
}
