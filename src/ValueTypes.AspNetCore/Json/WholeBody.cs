using System.Buffers;
using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Json;

/// <summary>
/// Does the work of the barricades' converters on the request itself, for a body that can have none because the
/// serializer must see all of it.
/// </summary>
internal sealed class WholeBody(Type root, BodyContracts contracts, JsonSerializerOptions options)
{
    private readonly ConcurrentDictionary<IRecordField, BarricadeBody> _barricades = new();

    public static WholeBody? For(Type body, JsonSerializerOptions options)
    {
        if (options.TypeInfoResolver is not BodyContracts contracts)
        {
            return null;
        }

        var records = ModelTypes
            .Within(body)
            .Where(type => IRecordField.Find(type) is not null && !ModelTypes.IsValue(type));
        return records.Any(type => contracts.NeedsObjectContract(type, options)) ? new(body, contracts, options) : null;
    }

    /// <summary>The full list where there is one, or else what made the serializer stop.</summary>
    public static List<InputError> FaultsOf(JsonFailure? failure, IEnumerable<InputError> listed) =>
        listed.ToList() is { Count: > 0 } all ? all : [.. failure?.Errors ?? []];

    /// <summary>Replaces the body with its respelled form. Anything but UTF-8 JSON is left as it is.</summary>
    /// <returns>The faults of its barricades, which are looked for only when they are enumerated.</returns>
    public async Task<IEnumerable<InputError>> RespellAsync(HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            return [];
        }

        var original = new MemoryStream();
        await request.Body.CopyToAsync(original, request.HttpContext.RequestAborted);
        var parts = new List<Part>();
        request.Body = new MemoryStream(Respell(original, parts) ?? original.ToArray(), writable: false);
        request.ContentLength = request.Body.Length;
        return parts.SelectMany(part => part.Faults).Take(ReadOptions.Default.MaxErrors);
    }

    private static JsonTypeInfo ActualOf(JsonTypeInfo declared, JsonElement json)
    {
        if (declared.PolymorphismOptions is not { } family || json.ValueKind != JsonValueKind.Object)
        {
            return declared;
        }

        var name = json.TryGetProperty(family.TypeDiscriminatorPropertyName, out var given) ? given.ToString() : null;
        var derived = family.DerivedTypes.FirstOrDefault(type => name == $"{type.TypeDiscriminator}").DerivedType;
        return derived is null ? declared : declared.Options.GetTypeInfo(derived);
    }

    /// <summary>Null for a name that the serializer will not read by a contract.</summary>
    private static Type? TypeOf(string name, JsonTypeInfo owner)
    {
        if (owner.Kind == JsonTypeInfoKind.Dictionary)
        {
            return ModelTypes.ItemOf(owner.Type);
        }

        var property = owner.Properties.FirstOrDefault(candidate =>
            candidate.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return property is { CustomConverter: null } ? property.PropertyType : null;
    }

    private byte[]? Respell(MemoryStream body, List<Part> parts)
    {
        var syntax = new JsonDocumentOptions
        {
            AllowTrailingCommas = options.AllowTrailingCommas,
            CommentHandling = options.ReadCommentHandling,
            MaxDepth = options.MaxDepth,
        };
        try
        {
            body.Position = 0;
            using var document = JsonDocument.Parse(body, syntax);
            var buffer = new ArrayBufferWriter<byte>();
            using var writer = new Utf8JsonWriter(buffer);
            Write(document.RootElement, root, "", new(writer, parts));
            writer.Flush();
            return buffer.WrittenSpan.ToArray();
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // The framework has its own answer for broken syntax and broken text.
            parts.Clear();
            return null;
        }
    }

    private void Write(JsonElement json, Type? declared, string path, Output output)
    {
        var isComposite = json.ValueKind is JsonValueKind.Object or JsonValueKind.Array;
        if (!isComposite || declared is null || !ModelTypes.HoldsBarricades(declared))
        {
            json.WriteTo(output.Writer);
            return;
        }

        var contract = ActualOf(options.GetTypeInfo(Nullable.GetUnderlyingType(declared) ?? declared), json);
        if (IRecordField.Find(contract.Type) is { } record)
        {
            var barricade = _barricades.GetOrAdd(record, found => new(found, contracts, options));
            var respelled = barricade.Respell(json).Json;
            output.Writer.WriteRawValue(respelled.Span, skipInputValidation: true);
            output.Parts.Add(new(path, barricade, respelled));
        }
        else if (json.ValueKind == JsonValueKind.Array)
        {
            WriteItems(json, contract, path, output);
        }
        else
        {
            WriteMembers(json, contract, path, output);
        }
    }

    private void WriteItems(JsonElement json, JsonTypeInfo list, string path, Output output)
    {
        var item = list.Kind == JsonTypeInfoKind.Enumerable ? ModelTypes.ItemOf(list.Type) : null;
        var index = 0;
        output.Writer.WriteStartArray();
        foreach (var element in json.EnumerateArray())
        {
            Write(element, item, $"{path}[{index++}]", output);
        }

        output.Writer.WriteEndArray();
    }

    private void WriteMembers(JsonElement json, JsonTypeInfo owner, string path, Output output)
    {
        output.Writer.WriteStartObject();
        foreach (var member in json.EnumerateObject())
        {
            output.Writer.WritePropertyName(member.Name);
            if (owner.Kind == JsonTypeInfoKind.Enumerable && member.NameEquals(BodyTree.Items))
            {
                Write(member.Value, owner.Type, path, output);
            }
            else
            {
                Write(member.Value, TypeOf(member.Name, owner), InputErrors.Join(path, member.Name), output);
            }
        }

        output.Writer.WriteEndObject();
    }

    private sealed record Output(Utf8JsonWriter Writer, List<Part> Parts);

    /// <summary>A barricade's JSON, and where it is in the body.</summary>
    private sealed record Part(string Path, BarricadeBody Barricade, ReadOnlyMemory<byte> Json)
    {
        public IEnumerable<InputError> Faults =>
            Barricade.ReadByMember(Json).Errors.Select(fault => InputErrors.Under(Path, fault));
    }
}
