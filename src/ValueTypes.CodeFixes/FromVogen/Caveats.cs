using Microsoft.CodeAnalysis;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>What a conversion cannot keep, in words for the user.</summary>
internal static class Caveats
{
    /// <summary>Nested types that Vogen generates, and that nothing replaces by name.</summary>
    public static IEnumerable<string> LostMembers =>
        ["EfCoreValueConverter", "EfCoreValueComparer", "DapperTypeHandler"];

    /// <summary>The ways in which the new type may accept or store other values than the old one.</summary>
    public static IEnumerable<string> ChangesOfValues(VogenStruct source, Checks checks, Instances instances)
    {
        if (checks.MayAcceptNonFinite)
        {
            yield return "NaN and the infinities will be refused";
        }

        if (source.Options.UnderlyingType.TypeKind == TypeKind.Enum)
        {
            yield return "numbers that the enum does not define will be refused";
        }

        if (source.NormalizeInput is { } hook && Normalizer.ReturnsNull(hook))
        {
            yield return "input that is normalized to null will be refused";
        }

        if (instances.Doubtful.Count > 0)
        {
            yield return $"the values made by {string.Join(", ", instances.Doubtful)} will be normalized and validated";
        }

        if (source.Validate is not null && !source.Options.ValidatesStoredValues)
        {
            yield return "stored values will be validated as they are read";
        }

        if (source.Options.WritesNumbersAsText)
        {
            yield return "JSON will hold a number, not text";
        }
    }

    /// <summary>The work that is left outside the declaration.</summary>
    public static IEnumerable<string> Chores(VogenStruct source, Uses uses)
    {
        foreach (var chore in source.Options.Conversions.Select(ChoreFor).OfType<string>())
        {
            yield return chore;
        }

        foreach (var name in LostMembers.Where(name => uses.Of(name).Any()))
        {
            yield return $"Remove the uses of {source.Symbol.Name}.{name}.";
        }

        foreach (var marker in uses.Markers)
        {
            var replacement =
                marker == "EfCoreConverter" ? ", and call UseValueTypes() on the DbContext's options" : "";
            yield return $"Remove [{marker}<{source.Symbol.Name}>] and the calls that it generated{replacement}.";
        }

        foreach (var hook in source.IgnoredHooks)
        {
            var name = CallerEdits.IgnoredPrefix + hook.Name;
            yield return $"Vogen never ran {name}, as it is in another part. Delete it, or make it a hook.";
        }

        if (source.Options.HasSharedInterface)
        {
            yield return "Generic code must use IValueType<TSelf, T> in place of IVogen<TSelf, T>.";
        }
    }

    private static string? ChoreFor(string conversion) =>
        conversion switch
        {
            "Default" or "TypeConverter" or "SystemTextJson" => null,
            "EfCoreValueConverter" => "Call UseValueTypes() on the DbContext's options, in place of Vogen's converter.",
            "DapperTypeHandler" => "Call DapperValueTypes.Register(), in place of Vogen's type handler.",
            "NewtonsoftJson" => "Call UseValueTypes() on the JsonSerializerSettings, in place of Vogen's converter.",
            _ => $"Replace Vogen's {conversion} conversion, which is no longer generated.",
        };
}
