using System.ComponentModel;
using System.Text;
using ValueTypes.Errors;
using ValueTypes.Reading.Input;

namespace ValueTypes.CompilerServices;

/// <summary>
/// For generated code: reads the members of the current record, and collects what is wrong with them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RecordReader
{
    // Only an error needs a path, so the way to it is kept as steps and not as text.
    private Step[] _steps = new Step[4];
    private int _depth;
    private List<InputError>? _errors;
    private List<InputError>? _corrections;

    internal RecordReader(ReadOptions options, IFormatProvider? provider, ICells? cells = null)
    {
        Options = options;
        Provider = provider;
        Cells = cells;
    }

    /// <summary>Whether every member of the current record has been valid so far.</summary>
    public bool IsValid => !HasStopped && ErrorCount == _steps[_depth - 1].ErrorsBefore;

    internal ReadOptions Options { get; }

    internal IFormatProvider? Provider { get; }

    internal ICells? Cells { get; }

    internal bool HasStopped => ErrorCount > Options.MaxErrors;

    private int ErrorCount => _errors?.Count ?? 0;

    /// <summary>Reads a member. Returns false if it is missing, which is an error if it is required.</summary>
    public bool Read<T>(int index, out T? value)
    {
        ref var step = ref _steps[_depth - 1];
        step.Index = index;
        var member = step.Members![index];
        value = default;
        if (step.Node!.Members[index] is { } node && ((Field<T>)member.Field).TryRead(node, this, out value))
        {
            return true;
        }

        if (member.IsRequired)
        {
            Fail(member.Field.Missing);
        }

        return false;
    }

    /// <summary>Takes the answer of the record's <c>Validate</c> hook.</summary>
    public void Check(string? reason)
    {
        if (reason is not null)
        {
            _steps[_depth - 1].Index = Step.WholeRecord;
            Fail(new(ValueErrorCode.Rejected, reason));
        }
    }

    internal T? ReadRecord<T>(InputNode node, RecordMember[] members)
        where T : IBarricade<T>
    {
        Push(
            new()
            {
                Node = node,
                Members = members,
                ErrorsBefore = ErrorCount,
            }
        );
        var record = T.Read(this);
        _depth--;
        return record;
    }

    internal T? ReadItem<T>(int index, InputNode node, Field<T> item)
    {
        Push(new() { Index = index });
        if (!item.TryRead(node, this, out var value) && !item.IsNullable)
        {
            Fail(item.Missing);
        }

        _depth--;
        return value;
    }

    internal void Fail(ValueError error)
    {
        if (HasStopped)
        {
            return;
        }

        _errors ??= [];
        _errors.Add(ErrorCount < Options.MaxErrors ? AtCurrentPath(error) : Options.TooManyErrors);
    }

    internal void FailRepeated() => Fail(new(ValueErrorCode.Duplicate, "The name is given more than once."));

    internal void Correct(ValueError correction)
    {
        _corrections ??= [];
        _corrections.Add(AtCurrentPath(correction));
    }

    internal void Reset()
    {
        _depth = 0;
        _errors = null;
        _corrections = null;
    }

    internal ReadResult<T> Result<T>(T? value, int line)
    {
        var errors = _errors?.AsReadOnly() ?? InputErrors.None;
        var corrections = _corrections?.AsReadOnly() ?? InputErrors.None;
        return new(value, errors, corrections, line);
    }

    private void Push(Step step)
    {
        if (_depth == _steps.Length)
        {
            Array.Resize(ref _steps, 2 * _depth);
        }

        _steps[_depth++] = step;
    }

    private InputError AtCurrentPath(ValueError error) => new(Path(), error.Code, error.Message);

    private string Path()
    {
        var path = new StringBuilder();
        foreach (var step in _steps.AsSpan(0, _depth))
        {
            if (step.Members is null)
            {
                path.Append('[').Append(step.Index).Append(']');
            }
            else if (step.Index != Step.WholeRecord)
            {
                path.Append(path.Length > 0 ? "." : "").Append(step.Members[step.Index].Name);
            }
        }

        return path.ToString();
    }

    /// <summary>A record and the member of it being read, or an item of a list.</summary>
    private struct Step
    {
        /// <summary>The index for a fault that belongs to no one member.</summary>
        public const int WholeRecord = -1;

        public InputNode? Node;
        public RecordMember[]? Members;
        public int Index;
        public int ErrorsBefore;
    }
}
