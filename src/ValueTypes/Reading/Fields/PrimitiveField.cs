using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

internal sealed class PrimitiveField<T>(ValueRules<T> rules) : ScalarField<T>(KindOf<T>())
    where T : notnull
{
    private readonly bool _hasRange = rules.Minimum is not null || rules.Maximum is not null;

    internal override bool TryRead(InputNode node, RecordReader reader, out T? value) =>
        (node.Column >= 0 && !_hasRange && PlainCell.TryParse(reader.Cells!.Plain(node.Column), out value)) || TryReadInFull(node, reader, out value);

    protected override bool TryParse(ReadOnlySpan<char> text, IFormatProvider? provider, RecordReader reader, out T? value, out ValueError error)
    {
        var fault = ShortNumber.TryParse(text, provider, out value) ? TextFault.None : Primitive<T>.Instance.Parse(text, provider, null, out value);
        error = fault != TextFault.None ? Wording.ForText(rules, text, fault) : (_hasRange || Kind == ScalarKind.Real) && !rules.IsValid(value) ? rules.Explain(value) : default;
        return error.Code == ValueErrorCode.None;
    }

    protected override ValueError WrongShape(string shown) => Wording.Malformed(rules, shown);
}
