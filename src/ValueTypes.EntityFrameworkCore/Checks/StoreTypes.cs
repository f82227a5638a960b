using Microsoft.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>What a column's declared type tells of how the database compares it.</summary>
internal static class StoreTypes
{
    private static readonly string[] TextWords = ["char", "text", "clob"];

    public static bool IsText(string? storeType) =>
        storeType is not null && TextWords.Any(word => storeType.Contains(word, StringComparison.OrdinalIgnoreCase));

    public static bool IsPostgreSqlSystemType(RelationalTypeMapping mapping) =>
        Name(mapping) is "xid" or "xid8" or "cid";

    /// <summary>PostgreSQL types that hold a string, but have no text functions.</summary>
    public static bool IsStructuredText(RelationalTypeMapping mapping) =>
        HasNoEquality(mapping) || Name(mapping) is "jsonb" or "ltree" or "tsvector" or "tsquery";

    public static bool HasNoEquality(RelationalTypeMapping mapping) =>
        Name(mapping) is "json" or "jsonpath" or "xml" or "lquery" or "ltxtquery";

    public static bool IsMoney(RelationalTypeMapping mapping) => Name(mapping) is "money";

    public static bool IsFloatingPoint(RelationalTypeMapping mapping) =>
        Name(mapping) is "real" or "double precision" or "float" or "float4" or "float8";

    public static bool IsTimeOfDay(RelationalTypeMapping mapping) =>
        Name(mapping) is "time" or "time without time zone";

    private static string Name(RelationalTypeMapping mapping) => mapping.StoreTypeNameBase.ToLowerInvariant();
}
