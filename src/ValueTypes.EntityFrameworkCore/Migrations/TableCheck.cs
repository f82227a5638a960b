using Microsoft.EntityFrameworkCore.Metadata;

namespace ValueTypes.EntityFrameworkCore.Migrations;

/// <summary>
/// A CHECK constraint on one table. EF Core's own belong to an entity, so they never reach a table that it is split
/// into, and always reach its TPC subclasses' tables. This one is an annotation, which snapshots keep.
/// </summary>
internal sealed record TableCheck(string Name, string? Schema, string Table, string Sql)
{
    private const string Prefix = "ValueTypes:Check:";

    public static List<TableCheck> AllOf(IRelationalModel? model)
    {
        var checks = new List<TableCheck>();
        foreach (var annotation in model?.Model.GetAnnotations() ?? [])
        {
            var isOurs = annotation.Name.StartsWith(Prefix, StringComparison.Ordinal);
            if (isOurs && annotation.Value is string[] and [var schema, var table, var sql])
            {
                checks.Add(new(annotation.Name[Prefix.Length..], schema is "" ? null : schema, table, sql));
            }
        }

        return checks;
    }

    public void AddTo(IConventionModel model) => model.SetAnnotation(Prefix + Name, new[] { Schema ?? "", Table, Sql });

    public bool IsOn(string? schema, string table) => schema == Schema && table == Table;
}
