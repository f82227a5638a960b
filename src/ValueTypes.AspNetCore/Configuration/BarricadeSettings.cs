using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>A barricade's settings in two forms: for its reader, and under the names that the binder expects.</summary>
internal sealed class BarricadeSettings
{
    private readonly Dictionary<string, string?> _forBinder = new(StringComparer.OrdinalIgnoreCase);

    public BarricadeSettings(Field record, IConfiguration section) => ForReader = ReadRecord(record, section, "");

    public InputNode ForReader { get; }

    public IConfiguration ForBinder => new ConfigurationBuilder().AddInMemoryCollection(_forBinder).Build();

    /// <summary>The keys that belong to no member.</summary>
    public List<string> Unknown { get; } = [];

    /// <summary>Later sections override earlier ones, as they do with the binder.</summary>
    public static IConfiguration Merge(IEnumerable<IConfiguration> sections)
    {
        var builder = new ConfigurationBuilder();
        foreach (var section in sections)
        {
            builder.AddInMemoryCollection(section.AsEnumerable(true).Where(pair => pair.Value is not null));
        }

        return builder.Build();
    }

    /// <summary>The setting for the path of a fault, with dots between its parts.</summary>
    public static string SettingPath(Field record, string path)
    {
        var records = InputSpelling.RecordsWithin(record).ToList();
        return InputSpelling.Rename(path, record, from: (_, member) => member.Name, to: NameOf);

        string NameOf(RecordMember member)
        {
            var owner = records.First(part => part.Members!.Contains(member)).Type;
            return KeyName(owner, member) ?? Capitalize(member.Name);
        }
    }

    /// <summary>False where only the generated reader can make the whole of it, as with a positional record.</summary>
    public static bool SuitsBinder(Field record) =>
        InputSpelling
            .RecordsWithin(record)
            .All(part =>
                ModelTypes.HasEmptyConstructor(part.Type) && part.Members!.All(member => IsBindable(part, member))
            );

    private static bool IsBindable(Field owner, RecordMember member) =>
        ModelTypes.PropertyOf(owner.Type, member)?.SetMethod?.IsPublic == true
        && !InputSpelling.IsImmutableList(member.Field);

    // Code that release 0.1.0 generated does not carry the name.
    private static string? KeyName(Type owner, RecordMember member) =>
        member.SettingName
        ?? ModelTypes.PropertyOf(owner, member)?.GetCustomAttribute<ConfigurationKeyNameAttribute>()?.Name;

    private static string Capitalize(string name) =>
        name.Length == 0 || name.Contains('_') ? name : char.ToUpperInvariant(name[0]) + name[1..];

    private static string Join(string path, string key) =>
        path.Length == 0 ? key : ConfigurationPath.Combine(path, key);

    private static List<IConfigurationSection> SettingsOf(
        Field owner,
        RecordMember member,
        List<IConfigurationSection> all
    )
    {
        var keyName = KeyName(owner.Bare.Type, member);
        var name = keyName ?? member.DeclaredName;
        var byBinder = all.FindAll(setting => setting.Key.Equals(name, StringComparison.OrdinalIgnoreCase));
        var byInput = all.FindAll(setting => InputNames.Matches(setting.Key, member.Key));
        if (keyName is not null)
        {
            return byBinder.Count > 0 || member.InputName is null ? byBinder : byInput;
        }

        var isClaimed = owner.Members!.Any(other => InputNames.Matches(name, other.Key));
        return byInput.Count > 0 || isClaimed ? byInput : byBinder;
    }

    private InputNode Read(Field field, IConfigurationSection section, string path)
    {
        var hasChildren = section.GetChildren().Any();
        if (field.Item is { } item)
        {
            return ReadList(item, section, path);
        }

        if (field.Members is not null && hasChildren)
        {
            return ReadRecord(field, section, path);
        }

        // A blank stands for the member's default, where the binder would refuse it.
        var text = section.Value;
        var isString = field.Type == typeof(string);
        if (text is null || isString || !string.IsNullOrWhiteSpace(text))
        {
            _forBinder[path] = text is null ? null : InputSpelling.ForBinder(field, text, CultureInfo.InvariantCulture);
        }

        return new(JsonTokenType.String) { Text = text };
    }

    private InputNode ReadRecord(Field record, IConfiguration section, string path)
    {
        var node = KeyedInput.Empty(record);
        var settings = section.GetChildren().ToList();
        var unused = settings.ToList();
        for (var i = 0; i < node.Members.Length; i++)
        {
            var member = record.Members![i];
            var name = KeyName(record.Bare.Type, member) ?? member.DeclaredName;
            var own = SettingsOf(record, member, settings);
            unused.RemoveAll(setting =>
                own.Contains(setting) || setting.Key.Equals(name, StringComparison.OrdinalIgnoreCase)
            );
            if (own.Count > 0)
            {
                var part = node.Members[i] = Read(member.Field, own[0], Join(path, name));
                part.IsRepeated = own.Count > 1;
            }
        }

        unused.ForEach(setting => PassOn(setting, Join(path, setting.Key)));
        return node;
    }

    private InputNode ReadList(Field item, IConfigurationSection section, string path)
    {
        // Configuration holds an empty list as empty text.
        var children = section.GetChildren().ToList();
        var isEmpty = children.Count == 0 && section.Value is "";
        var list = new InputNode(JsonTokenType.StartArray) { IsExplicit = isEmpty };
        if (children.Count == 0 && string.IsNullOrEmpty(section.Value))
        {
            _forBinder[path] = section.Value;
            return list;
        }

        // A later file takes an item out by setting it to null, on which the binder would throw.
        var items = children.Count > 0 ? children.Where(child => item.IsNullable || child.Exists()) : [section];
        foreach (var child in items)
        {
            var isNumbered = int.TryParse(child.Key, NumberStyles.None, CultureInfo.InvariantCulture, out var index);
            index = isNumbered ? Math.Max(index, list.NextIndex) : list.NextIndex;
            list.NextIndex = index + 1;
            list.Items[index] = Read(item, child, Join(path, $"{index}"));
        }

        return list;
    }

    // The binder decides what becomes of it.
    private void PassOn(IConfigurationSection setting, string path)
    {
        Unknown.Add(path);
        var children = setting.GetChildren().ToList();
        if (children.Count == 0 || setting.Value is not null)
        {
            _forBinder[path] = setting.Value;
        }

        foreach (var (key, text) in setting.AsEnumerable(makePathsRelative: true).Where(pair => pair.Value is not null))
        {
            _forBinder[Join(path, key)] = text;
        }
    }
}
