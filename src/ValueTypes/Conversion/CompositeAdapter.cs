using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;
using ValueTypes.Rules;

namespace ValueTypes.Conversion;

/// <summary>A value with several members, as seen by frameworks that have only a <see cref="System.Type"/>.</summary>
internal abstract class CompositeAdapter
{
    public abstract Type Type { get; }

    public abstract RecordMember[] Members { get; }

    public string Name => Type.Name.Split('`')[0];

    public ValueTypeInfo Info => field ??= new CompositeInfo(this);

    /// <summary>The adapter for such a value or its nullable form, or null for any other type.</summary>
    public static CompositeAdapter? Find(Type type) => BlankStruct.As<IComposite>(type)?.Adapter;

    public abstract JsonConverter CreateJsonConverter(JsonSerializerOptions options);

    public abstract TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor);

    /// <summary>
    /// Does what the constructor does, but gives null and the first fault if the members are refused.
    /// </summary>
    public object? TryCreate(object?[] parts, out ValueError error)
    {
        if (FirstFaultIn(parts) is { } fault)
        {
            error = fault;
            return null;
        }

        var reason = Make(parts, out var value);
        error = reason is null ? default : Rejected(reason);
        return reason is null ? value : null;
    }

    /// <summary>Makes a value of members that a serializer has read, or lists what is wrong with them.</summary>
    /// <param name="parts">The members in order, with null for one that is absent.</param>
    /// <param name="names">What the input calls each.</param>
    /// <param name="faults">Takes the faults.</param>
    public object? TryCreate(object?[] parts, IReadOnlyList<string> names, List<InputError> faults)
    {
        for (var index = 0; index < parts.Length; index++)
        {
            if (Members[index].Field.Bare.Rules is { } rules)
            {
                parts[index] = UtcRule.FromText(rules, parts[index]);
            }

            if (FaultIn(index, parts[index]) is { } fault)
            {
                faults.Add(InputErrors.At(names[index], fault));
            }
        }

        if (faults.Count > 0)
        {
            return null;
        }

        var reason = Make(parts, out var value);
        if (reason is not null)
        {
            faults.Add(InputErrors.At("", Rejected(reason)));
        }

        return reason is null ? value : null;
    }

    public ValueError? FirstFaultIn(object?[] parts) =>
        parts.Select((part, index) => FaultIn(index, part)).FirstOrDefault(fault => fault is not null);

    public ValueError? FaultIn(int index, object? part)
    {
        var member = Members[index];
        var isAbsent = part is null or IValueType { IsInitialized: false } or IComposite { IsInitialized: false };
        if (isAbsent)
        {
            return member.IsRequired || part is not null ? Wording.Missing($"{Name}.{member.DeclaredName}") : null;
        }

        return member.Field.Bare.Check(part!);
    }

    public ValueError Rejected(string reason) => new(ValueErrorCode.Rejected, $"{Name} is not valid: {reason}");

    /// <summary>The members of a value that is about to be stored.</summary>
    public object?[] PartsOf(IComposite value) =>
        value.IsInitialized ? value.GetParts() : throw Wording.UnsetRead(Name);

    protected abstract string? Make(object?[] parts, out object value);
}

internal sealed class CompositeAdapter<TSelf> : CompositeAdapter
    where TSelf : struct, IComposite<TSelf>
{
    public static readonly CompositeAdapter<TSelf> Instance = new();

    public override Type Type => typeof(TSelf);

    public override RecordMember[] Members => RecordField<TSelf>.Instance.Members;

    public override JsonConverter CreateJsonConverter(JsonSerializerOptions options) =>
        new CompositeJsonConverter<TSelf>(options);

    public override TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor) => visitor.VisitComposite<TSelf>();

    protected override string? Make(object?[] parts, out object value)
    {
        var reason = TSelf.Make(parts, out var result);
        value = result;
        return reason;
    }
}
