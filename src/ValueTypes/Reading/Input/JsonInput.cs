using System.Text;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes.Reading.Input;

/// <summary>Arranges one JSON value into a tree.</summary>
internal static class JsonInput
{
    /// <summary>Settings files have comments and trailing commas. Depth is checked by <see cref="Advance"/>, which can name the limit.</summary>
    public static readonly JsonReaderOptions Syntax = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = 1000 };

    public static ReadResult<T> Read<T>(ReadOnlySpan<byte> utf8, RecordReader records, int firstLine)
        where T : IBarricade<T>
    {
        if (utf8.Trim(" \t\r\n"u8).IsEmpty)
        {
            return ReadResult<T>.Failure(ValueErrorCode.Missing, "The JSON is empty.", firstLine);
        }

        InputNode root;
        try
        {
            var json = new Utf8JsonReader(utf8, Syntax);
            json.Read();
            firstLine += utf8[..(int)json.TokenStartIndex].Count((byte)'\n');
            root = Build(ref json, RecordField<T>.Instance, records.Options);

            // Throws if anything follows.
            json.Read();
        }
        catch (JsonException exception)
        {
            var line = firstLine + (int)(exception.LineNumber ?? 0) - utf8[..^utf8.TrimStart(" \t\r\n"u8).Length].Count((byte)'\n');
            return ReadResult<T>.Failure(ValueErrorCode.Malformed, Broken(exception, line), line);
        }

        return RecordField<T>.Instance.Read(root, records, firstLine);
    }

    /// <summary>The serializer's own message can quote any amount of the input, secrets included.</summary>
    public static string Broken(JsonException exception, int line) => exception.BytePositionInLine is { } position
        ? $"The JSON is not valid at line {line}, position {position + 1}."
        : exception.Message;

    /// <summary>Reads the value at the current token, which must be there whole.</summary>
    public static InputNode Build(ref Utf8JsonReader json, Field field, ReadOptions options)
    {
        var node = new InputNode(json.TokenType == JsonTokenType.Null ? JsonTokenType.String : json.TokenType)
        {
            IsExplicit = true,
            Members = json.TokenType == JsonTokenType.StartObject ? new InputNode?[field.Members?.Length ?? 0] : [],
        };
        switch (json.TokenType)
        {
            case JsonTokenType.StartObject when field.Members is { } members:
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
                    member.IsRepeated = node.Members[index] is not null;
                    node.Members[index] = member;
                }

                break;
            case JsonTokenType.StartArray when field.Item is { } item:
                while (Advance(ref json, options) != JsonTokenType.EndArray)
                {
                    node.Items[node.NextIndex++] = Build(ref json, item, options);
                }

                break;
            case JsonTokenType.StartObject or JsonTokenType.StartArray:
                Skip(ref json, options);
                break;
            case not JsonTokenType.Null:
                node.Text = TextOf(ref json, options);
                break;
        }

        return node;
    }

    private static JsonTokenType Advance(ref Utf8JsonReader json, ReadOptions options) =>
        !json.Read() ? throw new JsonException("The JSON ends too early.")
        : json.CurrentDepth > options.MaxDepth ? throw new LimitException(options.TooDeep)
        : json.TokenType;

    private static void Skip(ref Utf8JsonReader json, ReadOptions options)
    {
        if (json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            var depth = json.CurrentDepth;
            do
            {
                Advance(ref json, options);
            }
            while (json.CurrentDepth > depth);
        }
    }

    private static string TextOf(ref Utf8JsonReader json, ReadOptions options)
    {
        try
        {
            var text = json.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? json.GetString()!
                : json.HasValueSequence ? Encoding.UTF8.GetString(json.ValueSequence)
                : Encoding.UTF8.GetString(json.ValueSpan);
            return text.Length <= options.MaxFieldLength ? text : throw new LimitException(options.FieldTooLong);
        }
        catch (InvalidOperationException exception)
        {
            throw new JsonException("The JSON has a string that is not valid Unicode.", exception);
        }
    }
}
