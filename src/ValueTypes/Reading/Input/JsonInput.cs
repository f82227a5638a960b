using System.Text;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes.Reading.Input;

/// <summary>Arranges one JSON value into a tree.</summary>
internal static class JsonInput
{
    /// <summary>
    /// Settings files have comments and trailing commas. Depth is checked by <see cref="Advance"/>, which can name the
    /// limit.
    /// </summary>
    public static readonly JsonReaderOptions Syntax = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = 1000,
    };

    private static ReadOnlySpan<byte> WhiteSpace => " \t\r\n"u8;

    public static ReadResult<T> Read<T>(ReadOnlySpan<byte> utf8, RecordReader records, int firstLine)
        where T : IBarricade<T>
    {
        if (utf8.Trim(WhiteSpace).IsEmpty)
        {
            return ReadResult<T>.Failure(ValueErrorCode.Missing, "The JSON is empty.", firstLine);
        }

        InputNode root;
        int line;
        var json = new Utf8JsonReader(utf8, Syntax);
        try
        {
            json.Read();
            line = firstLine + utf8[..(int)json.TokenStartIndex].Count((byte)'\n');
            root = Build(ref json, RecordField<T>.Instance, records.Options);

            // Throws if anything follows.
            json.Read();
        }
        catch (JsonException exception)
        {
            var fault = JsonFault.InValue(exception, utf8, firstLine, (int)json.TokenStartIndex);
            return ReadResult<T>.Failure(ValueErrorCode.Malformed, fault.Message, fault.Line);
        }

        return RecordField<T>.Instance.Read(root, records, line);
    }

    /// <summary>Reads the value at the current token, which must be there whole.</summary>
    public static InputNode Build(ref Utf8JsonReader json, Field field, ReadOptions options)
    {
        switch (json.TokenType)
        {
            case JsonTokenType.StartObject when field.Members is { } members:
                return BuildRecord(ref json, members, options);
            case JsonTokenType.StartArray when field.Item is { } item:
                return BuildList(ref json, item, options);
            case JsonTokenType.StartObject or JsonTokenType.StartArray:
                // The member has another shape, and the token is enough for its field to say so.
                var misfit = new InputNode(json.TokenType) { IsExplicit = true };
                Skip(ref json, options);
                return misfit;
            case JsonTokenType.Null:
                return new(JsonTokenType.String) { IsExplicit = true };
            default:
                return new(json.TokenType) { IsExplicit = true, Text = TextOf(ref json, options) };
        }
    }

    private static InputNode BuildRecord(ref Utf8JsonReader json, RecordMember[] members, ReadOptions options)
    {
        var record = new InputNode(JsonTokenType.StartObject)
        {
            IsExplicit = true,
            Members = new InputNode?[members.Length],
        };
        while (Advance(ref json, options) != JsonTokenType.EndObject)
        {
            var index = KeyedInput.IndexOf(members, TextOf(ref json, options));
            Advance(ref json, options);
            if (index < 0)
            {
                Skip(ref json, options);
                continue;
            }

            var member = Build(ref json, members[index].Field, options);
            member.IsRepeated = record.Members[index] is not null;
            record.Members[index] = member;
        }

        return record;
    }

    private static InputNode BuildList(ref Utf8JsonReader json, Field item, ReadOptions options)
    {
        var list = new InputNode(JsonTokenType.StartArray) { IsExplicit = true };
        while (Advance(ref json, options) != JsonTokenType.EndArray)
        {
            list.Items[list.NextIndex++] = Build(ref json, item, options);
        }

        return list;
    }

    private static JsonTokenType Advance(ref Utf8JsonReader json, ReadOptions options)
    {
        if (!json.Read())
        {
            throw new JsonException("The JSON ends too early.");
        }

        if (json.CurrentDepth > options.MaxDepth)
        {
            throw new LimitException(options.TooDeep);
        }

        return json.TokenType;
    }

    private static void Skip(ref Utf8JsonReader json, ReadOptions options)
    {
        if (json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            var depth = json.CurrentDepth;
            do
            {
                Advance(ref json, options);
            } while (json.CurrentDepth > depth);
        }
    }

    private static string TextOf(ref Utf8JsonReader json, ReadOptions options)
    {
        try
        {
            var text = json.TokenType switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => json.GetString()!,
                _ when json.HasValueSequence => Encoding.UTF8.GetString(json.ValueSequence),
                _ => Encoding.UTF8.GetString(json.ValueSpan),
            };
            return text.Length <= options.MaxFieldLength ? text : throw new LimitException(options.FieldTooLong);
        }
        catch (InvalidOperationException exception)
        {
            throw new JsonException("The JSON has a string that is not valid Unicode.", exception);
        }
    }
}
