using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Fields;

internal sealed class RecordField<T>() : CompositeField<T>(JsonTokenType.StartObject), IRecordField
    where T : IBarricade<T>
{
    public static readonly RecordField<T> Instance = new();

    // On first use, because a type may contain itself.
    private RecordMember[]? _members;

    RecordMember[] IRecordField.Members => Members;

    internal override RecordMember[] Members => _members ??= T.Describe();

    public bool CanValidate => Hook is not null;

    private Func<T, string?>? Hook => field ??= T.Hook ?? ReleasedHooks.Find<T>();

    internal override ValueError Missing =>
        CompositeAdapter.Find(typeof(T)) is { } value ? Wording.Missing(value.Name) : base.Missing;

    internal override ValueError? Check(object value) => value is IComposite { IsInitialized: false } ? Missing : null;

    public string? Validate(object record) => (Hook ?? throw ReleasedHooks.OutOfReach(typeof(T)))((T)record);

    public TResult Accept<TResult>(IBarricadeVisitor<TResult> visitor) => visitor.Visit<T>();

    public ReadResult<object> Read(
        IEnumerable<KeyValuePair<string, string?>> fields,
        Func<string, IFormatProvider?>? cultureOf = null
    )
    {
        try
        {
            return Read(KeyedInput.Build(this, fields, ReadOptions.Default, cultureOf));
        }
        catch (LimitException limit)
        {
            return ReadResult<object>.Failure(ValueErrorCode.LimitExceeded, limit.Message, line: 0);
        }
    }

    public ReadResult<object> Read(InputNode root)
    {
        var result = Read(root, new(ReadOptions.Default, provider: null), line: 0);
        return new(result.IsValid ? result.Value : null, result.Errors, result.Corrections, 0);
    }

    /// <summary>
    /// Reads a whole input. An empty one is a record with no members, so that each required one is reported.
    /// </summary>
    public ReadResult<T> Read(InputNode root, RecordReader reader, int line)
    {
        reader.Reset();
        if (root.Token == JsonTokenType.StartObject)
        {
            return reader.Result(ReadParts(root, reader), line);
        }

        reader.Fail(root.IsBlank(cells: null) ? Missing : WrongShape(root.Token));
        return reader.Result<T>(default, line);
    }

    protected override T? ReadParts(InputNode node, RecordReader reader) => reader.ReadRecord<T>(node, Members);
}
