using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Emit;

/// <summary>The attributes on the generated part of a value type.</summary>
internal static class TypeAttributes
{
    private const string Interop = "System.Runtime.InteropServices";

    // The .NET analyzers ask for operators on any type that has IComparable, as every value type must.
    private const string WithoutOrder =
        "global::System.Diagnostics.CodeAnalysis.SuppressMessage(\"Design\", \"CA1036\", Justification = \"It has no order.\")";

    public static IEnumerable<string> For(ValueTypeModel model)
    {
        var display = model.Rules.IsSensitive ? "(sensitive)" : "{ToString(),nq}";
        string?[] attributes =
        [
            UnlessWritten(
                "System.Text.Json.Serialization.JsonConverterAttribute",
                "typeof(global::ValueTypes.ValueTypeJsonConverterFactory)"
            ),
            model.Rules.IsComposite
                ? null
                : UnlessWritten(
                    "System.ComponentModel.TypeConverterAttribute",
                    $"typeof({Names.Services}.ValueTypeConverter)"
                ),
            UnlessWritten("System.Diagnostics.DebuggerDisplayAttribute", Literal.Of(display)),
            model.Xml is XmlForm.BuiltIn or XmlForm.Extended
                ? $"global::System.Xml.Serialization.XmlSchemaProviderAttribute({Literal.Of(ValueTypeModel.XmlNameMethod)})"
                : null,
            HiddenTraits(model),
            model.Rules.Foreign is { IsComparable: false } ? WithoutOrder : null,
            // Fields in two parts of a struct get a warning from the compiler, unless their order does not matter.
            model.HasExtraState || model.Rules.IsComposite
                ? UnlessWritten($"{Interop}.StructLayoutAttribute", $"global::{Interop}.LayoutKind.Auto")
                : null,
        ];
        return attributes.OfType<string>();

        string? UnlessWritten(string type, string argument) =>
            model.Attributes.Contains(type) ? null : $"global::{type}({argument})";
    }

    /// <summary>Tells the analyzers in other projects what a reference assembly does not show.</summary>
    private static string? HiddenTraits(ValueTypeModel model)
    {
        var traits = new List<string>();
        AddIf(model.Rules.Normalizes, "Normalizes = true");
        AddIf(model.Rules.Validates, "Validates = true");
        AddIf(model.Rules.IsStrict, "Strict = true");

        // The signatures tell overloads apart. The analyzers of release 0.1.0 read only the names.
        var replaced = string.Join(";", model.Replaced.Select(Signatures.NameIn).Concat(model.Replaced).Distinct());
        AddIf(replaced.Length > 0, $"Replaced = {Literal.Of(replaced)}");

        return traits.Count == 0 ? null : $"{Names.Services}.HiddenTraitsAttribute({string.Join(", ", traits)})";

        void AddIf(bool applies, string trait)
        {
            if (applies)
            {
                traits.Add(trait);
            }
        }
    }
}
