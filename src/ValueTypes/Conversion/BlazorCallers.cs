using System.Diagnostics;

namespace ValueTypes.Conversion;

/// <summary>
/// Tells Blazor from the type converter's other callers. Only the stack can: for a number box Blazor passes no context
/// and the invariant culture, exactly as Newtonsoft.Json does. It is slow, so ask only where the answer matters.
/// </summary>
internal static class BlazorCallers
{
    private const string Blazor = "Microsoft.AspNetCore.Components.";

    /// <summary>A quick test: Blazor renders under a synchronization context everywhere but in a browser.</summary>
    public static bool MayBeRendering => SynchronizationContext.Current is not null || OperatingSystem.IsBrowser();

    /// <summary>Whether the text is for a page's markup, and not for a component's own code to store.</summary>
    public static bool IsWritingMarkup()
    {
        // The nearest caller that can be told decides, whatever those further out are called.
        foreach (var frame in new StackTrace().ToString().Split('\n'))
        {
            if (WritesMarkup(frame))
            {
                return true;
            }

            if (MayStoreText(frame))
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>Whether <c>InputSelect</c> is reading a choice. Unlike <c>@bind</c>, it catches no refusal.</summary>
    public static bool IsReadingChoice()
    {
        var stack = new StackTrace().ToString();
        var isOneOfSeveral =
            Has(stack, "Forms.InputSelect`1.SetCurrentValueAsStringArray") && Has(stack, "BindConverter");
        return isOneOfSeveral || Has(stack, "Forms.InputExtensions.TryParseSelectableValueFromString");
    }

    // The binder's frames can be inlined away. Then comes the markup, which takes a builder, or else the renderer.
    private static bool WritesMarkup(string frame) =>
        Has(frame, "BindConverter")
        || frame.Contains("(RenderTreeBuilder ", StringComparison.Ordinal)
        || Has(frame, "Rendering.ComponentState.RenderIntoBatch");

    // The renderer runs a child's lifecycle methods while it diffs.
    private static bool MayStoreText(string frame) =>
        frame.Contains("Serializer", StringComparison.Ordinal) || Has(frame, "RenderTree.RenderTreeDiffBuilder");

    private static bool Has(string frames, string member) => frames.Contains(Blazor + member, StringComparison.Ordinal);
}
