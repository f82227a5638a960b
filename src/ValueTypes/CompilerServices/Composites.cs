using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using ValueTypes.Conversion;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: the rare paths of a value with several members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Composites
{
    /// <summary>Says why the members were refused.</summary>
    public static ValueError Explain<TSelf>(string reason, object?[] parts)
        where TSelf : struct, IComposite<TSelf>
    {
        var adapter = CompositeAdapter<TSelf>.Instance;
        return adapter.FirstFaultIn(parts) ?? adapter.Rejected(reason);
    }

    /// <summary>Throws for members that were refused.</summary>
    [DoesNotReturn]
    public static void Refuse<TSelf>(string reason, object?[] parts)
        where TSelf : struct, IComposite<TSelf> => throw new InvalidValueException(Explain<TSelf>(reason, parts));

    /// <summary>Writes the members as a record does, in the invariant culture.</summary>
    public static string Format<TSelf>(TSelf value)
        where TSelf : struct, IComposite<TSelf>
    {
        var adapter = CompositeAdapter<TSelf>.Instance;
        if (!value.IsInitialized)
        {
            return $"(unset {adapter.Name})";
        }

        var members = adapter.Members.Zip(value.GetParts(), (member, part) =>
            $"{member.DeclaredName} = {(part is null ? "" : member.Field.Bare.Show(part))}"
        );
        return $"{adapter.Name} {{ {string.Join(", ", members)} }}";
    }
}
