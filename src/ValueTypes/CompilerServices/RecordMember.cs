using System.ComponentModel;
using System.Text.Json;
using ValueTypes.Shared;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: one member of a barricade type.</summary>
/// <param name="declaredName">Its name in C#.</param>
/// <param name="inputName">Its <see cref="InputNameAttribute"/>, if any.</param>
/// <param name="field">How it is read.</param>
/// <param name="hasDefault">Whether it has a C# default value.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RecordMember(string declaredName, string? inputName, Field @field, bool hasDefault)
{
    /// <summary>Its <c>ConfigurationKeyName</c>, if any.</summary>
    public string? SettingName { get; init; }

    internal string DeclaredName { get; } = declaredName;

    internal string? InputName { get; } = inputName;

    /// <summary>How paths and messages name it.</summary>
    internal string Name { get; } = inputName ?? JsonNamingPolicy.CamelCase.ConvertName(declaredName);

    internal string Key { get; } = InputNames.Key(inputName ?? declaredName);

    internal Field Field { get; } = @field;

    internal bool IsRequired { get; } = !hasDefault && !@field.IsNullable;
}
