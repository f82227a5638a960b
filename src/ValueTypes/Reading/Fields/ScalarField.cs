using System.Runtime.CompilerServices;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Primitives;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

/// <summary>A member that is read from one piece of text.</summary>
internal abstract class ScalarField<T>(ScalarKind kind) : Field<T>
{
    internal sealed override ScalarKind Kind => kind;

    internal override bool TryRead(InputNode node, RecordReader reader, out T? value) => TryReadInFull(node, reader, out value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    protected bool TryReadInFull(InputNode node, RecordReader reader, out T? value)
    {
        value = default;
        var cell = node.Column >= 0 ? reader.Cells!.Read(node.Column, kind) : new Cell(node.Text, reader.Provider);
        if (node.IsRepeated)
        {
            reader.FailRepeated();
        }
        else if (!Accepts(node.Token))
        {
            reader.Fail(WrongShape(JsonTokens.Describe(node.Token)));
        }
        else if (kind == ScalarKind.Text ? cell.Text.IsEmpty : cell.Text.IsWhiteSpace())
        {
            return false;
        }
        else if (cell.IsAmbiguous)
        {
            reader.Fail(new(ValueErrorCode.Ambiguous, $"{(IsSensitive ? "The value" : Echo.Quoted(cell.Text))} is ambiguous.{cell.Advice}"));
        }
        else if (!TryParse(cell.Text, cell.Provider, reader, out value, out var error))
        {
            reader.Fail(error.Code == ValueErrorCode.Malformed ? new(error.Code, error.Message + cell.Advice) : error);
        }

        return true;
    }

    protected virtual bool IsSensitive => false;

    protected static ScalarKind KindOf<TPrimitive>()
        where TPrimitive : notnull =>
        typeof(TPrimitive) == typeof(string) || typeof(TPrimitive) == typeof(char) ? ScalarKind.Text :
        typeof(TPrimitive) == typeof(DateOnly) ? ScalarKind.Date :
        typeof(TPrimitive) == typeof(TimeOnly) ? ScalarKind.Time :
        typeof(TPrimitive) == typeof(DateTime) ? ScalarKind.DateTime :
        typeof(TPrimitive) == typeof(DateTimeOffset) ? ScalarKind.DateTimeOffset :
        typeof(TPrimitive) == typeof(float) || typeof(TPrimitive) == typeof(double) || typeof(TPrimitive) == typeof(decimal) ? ScalarKind.Real :
        Primitive<TPrimitive>.Instance.IsNumber ? ScalarKind.Integer : ScalarKind.Word;

    protected abstract bool TryParse(ReadOnlySpan<char> text, IFormatProvider? provider, RecordReader reader, out T? value, out ValueError error);

    protected abstract ValueError WrongShape(string shown);

    private bool Accepts(JsonTokenType token) => token switch
    {
        JsonTokenType.String => true,
        JsonTokenType.Number => kind is ScalarKind.Integer or ScalarKind.Real or ScalarKind.Enum,
        JsonTokenType.True or JsonTokenType.False => kind == ScalarKind.Boolean,
        _ => false,
    };
}
