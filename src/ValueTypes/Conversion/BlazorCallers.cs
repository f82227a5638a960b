using System.Diagnostics;

namespace ValueTypes.Conversion;

/// <summary>
/// Tells Blazor from the type converter's other callers. Only the stack can: for a number box Blazor passes no context
/// and the invariant culture, exactly as Newtonsoft.Json does. It is slow, so ask only where the answer matters.
/// </summary>
internal static class BlazorCallers
{
    private const string Blazor = "Microsoft.AspNetCore.Components.";

    /// <summary>Whether the text is for a page's markup, and not for a component's own code to store.</summary>
    public static bool IsWritingMarkup()
    {
        var stack = new StackTrace().ToString();
        if (Has(stack, "BindConverter"))
        {
            return true;
        }

        // The binder's frames can be inlined away. The renderer's cannot, and it runs a child's code while it diffs.
        var isBuildingTree =
            Has(stack, "Rendering.ComponentState.RenderIntoBatch") && !Has(stack, "RenderTree.RenderTreeDiffBuilder");
        return isBuildingTree && !stack.Contains("Serializer", StringComparison.Ordinal);
    }

    /// <summary>Whether <c>InputSelect</c> is reading a choice. Unlike <c>@bind</c>, it catches no refusal.</summary>
    public static bool IsReadingChoice() =>
        Has(new StackTrace().ToString(), "Forms.InputExtensions.TryParseSelectableValueFromString");

    private static bool Has(string stack, string member) => stack.Contains(Blazor + member, StringComparison.Ordinal);
}
