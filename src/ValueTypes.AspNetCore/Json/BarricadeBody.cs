using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Json;

/// <summary>Reads one barricade with the serializer, and lists its faults with the generated reader.</summary>
internal sealed class BarricadeBody
{
    private readonly IRecordField _record;
    private readonly JsonSerializerOptions _options;

    public BarricadeBody(IRecordField record, BodyContracts contracts, JsonSerializerOptions options)
    {
        _record = record;
        _options = contracts.WithoutConverters(options);
        _options.MakeReadOnly();
        Slot = new((Field)record, _options, _options.NumberHandling);
        IsSerializable = InputSpelling
            .RecordsWithin((Field)record)
            .All(part => SerializerReach.CanMake(part, _options));
    }

    public JsonSlot Slot { get; }

    /// <summary>False where only the generated reader can make the whole of it.</summary>
    public bool IsSerializable { get; }

    public JsonTypeInfo Contract => _options.GetTypeInfo(Slot.Field.Type);

    /// <exception cref="JsonException">The input is not valid. It carries every fault.</exception>
    public object Read(JsonElement json)
    {
        var (respelled, isComplete) = Respell(json);
        if (!isComplete || !IsSerializable)
        {
            var result = ReadByMember(respelled);
            ObjectChecks.ThrowIfAny([.. result.Errors]);

            // The reader has not made it if it lacks a member that the serializer does not read.
            return result.Value ?? throw JsonFailure.Of(BodyTree.Unreadable);
        }

        try
        {
            return JsonSerializer.Deserialize(respelled.Span, Contract) ?? throw JsonFailure.Of(Slot.Field.Missing);
        }
        catch (Exception exception)
        {
            // A constructor may throw anything for a value that the barricade would have kept from it.
            var faults = ReadByMember(respelled).Errors;
            if (faults.Count == 0 && exception is not JsonException)
            {
                throw;
            }

            throw JsonFailure.Of(faults.Count > 0 ? faults : FaultsIn((JsonException)exception), exception);
        }
    }

    public (ReadOnlyMemory<byte> Json, bool IsComplete) Respell(JsonElement json)
    {
        try
        {
            return BodyRespeller.Respell(json, Slot);
        }
        catch (InvalidOperationException exception) when (exception.InnerException is ArgumentException or null)
        {
            throw JsonFailure.Of([InputErrors.At("", BodyTree.Unreadable)], exception);
        }
    }

    public ReadResult<object> ReadByMember(ReadOnlyMemory<byte> respelled)
    {
        using var document = JsonDocument.Parse(respelled, new() { MaxDepth = _options.MaxDepth });
        var tree = new BodyTree();
        var result = _record.Read(tree.Build(document.RootElement, Slot, ""));
        var faults = result.Errors.Where(fault => !tree.Unseen.Contains(fault.Path)).Concat(tree.UnknownNames);
        return new(result.IsValid ? result.Value : null, [.. faults], result.Corrections, line: 0);
    }

    private static List<InputError> FaultsIn(JsonException exception)
    {
        var path = exception.Path?.TrimStart('$').TrimStart('.') ?? "";
        return JsonFailure.Behind(exception)?.Errors.ToList() ?? [InputErrors.At(path, BodyTree.Unreadable)];
    }
}
