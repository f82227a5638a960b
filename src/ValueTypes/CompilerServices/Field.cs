using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.Errors;
using ValueTypes.Reading.Input;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: how one kind of member is read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Field
{
    private protected Field() { }

    internal abstract Type Type { get; }

    /// <summary>Whether absence gives null, not an error.</summary>
    internal virtual bool IsNullable => false;

    /// <summary>The members, if it is a record.</summary>
    internal virtual RecordMember[]? Members => null;

    /// <summary>How the items are read, if it is a list.</summary>
    internal virtual Field? Item => null;

    /// <summary>Its rules, if it is a plain primitive.</summary>
    internal virtual ValueRules? Rules => null;

    /// <summary>What its text holds, if it is neither.</summary>
    internal virtual ScalarKind Kind => ScalarKind.None;

    internal virtual ValueError Missing => Wording.Missing("The value");

    /// <summary>The field without its nullability.</summary>
    internal virtual Field Bare => this;

    /// <summary>What is wrong with a scalar that a framework has bound, if anything.</summary>
    internal virtual ValueError? Check(object value) => null;

    /// <summary>What is wrong with a scalar's text, if anything.</summary>
    internal virtual ValueError? CheckText(string text, IFormatProvider? provider) => null;

    /// <summary>
    /// The primitive, boolean or enum that text stands for, before any rule or policy. Null if it is unreadable.
    /// </summary>
    internal virtual object? Interpret(string text) => null;

    /// <summary>The invariant text of a value.</summary>
    internal virtual string? Show(object value) => value.ToString();

    /// <summary>How the serializer handles a member of a value with several members.</summary>
    internal abstract JsonTypeInfo JsonContract(JsonSerializerOptions options);
}

/// <summary>For generated code: how a member of one type is read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Field<T> : Field
{
    private protected Field() { }

    internal override Type Type => typeof(T);

    /// <summary>Returns false if the input is missing. Any other fault goes to the reader.</summary>
    internal abstract bool TryRead(InputNode node, RecordReader reader, out T? value);

    // A generated context need not list the type, or may not know that it is a value type.
    internal sealed override JsonTypeInfo JsonContract(JsonSerializerOptions options) =>
        options.TryGetTypeInfo(typeof(T), out var contract) && contract.Kind == JsonTypeInfoKind.None
            ? contract
            : JsonMetadataServices.CreateValueInfo<T>(options, CreateJsonConverter(options));

    private protected virtual JsonConverter CreateJsonConverter(JsonSerializerOptions options) =>
        new ValueTypeJsonConverterFactory().CreateConverter(typeof(T), options)!;

    /// <summary>Takes the value that a framework has made of the input, or its refusal.</summary>
    private protected T? TakeBound(object bound, RecordReader reader)
    {
        if ((bound as ValueError? ?? Check(bound)) is not { } fault)
        {
            return (T)bound;
        }

        reader.Fail(fault);
        return default;
    }
}
