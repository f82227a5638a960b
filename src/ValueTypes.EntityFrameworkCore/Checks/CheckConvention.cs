using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using ValueTypes.EntityFrameworkCore.Migrations;

namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>
/// Adds the constraints in two passes. The first runs in our place among the plug-ins, and gives the names that stored
/// migrations hold. The second runs last of all, and starts again if a later convention has renamed a column.
/// </summary>
internal sealed class CheckConvention(CheckPlanner planner, string provider)
    : IModelInitializedConvention,
        IModelFinalizingConvention
{
    private ConventionSet? _conventions;
    private List<ColumnCheck>? _firstPass;

    public void AddTo(ConventionSet conventions)
    {
        _conventions = conventions;
        conventions.ModelInitializedConventions.Add(this);
        conventions.ModelFinalizingConventions.Add(this);
    }

    // By now the other plug-ins and the context have added theirs.
    public void ProcessModelInitialized(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        var finalizing = _conventions!.ModelFinalizingConventions;
        finalizing.RemoveAll(convention => convention is SecondPass);
        finalizing.Add(new SecondPass(this));
    }

    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        _firstPass = planner.Plan(modelBuilder.Metadata);
        AddToEntities(_firstPass);
    }

    private static void AddToEntities(List<ColumnCheck> checks)
    {
        foreach (var check in checks.Where(check => check.BelongsToEntity))
        {
            check.Entity.Builder.HasCheckConstraint(check.Name, check.Sql);
        }
    }

    private static void RemoveFromEntities(List<ColumnCheck> checks)
    {
        foreach (var check in checks)
        {
            if (check.Entity.FindCheckConstraint(check.Name) is { } constraint && constraint.Sql == check.Sql)
            {
                check.Entity.RemoveCheckConstraint(check.Name);
            }
        }
    }

    private void Finish(IConventionModel model)
    {
        var final = planner.Plan(model);
        var comparer = provider == Providers.PostgreSql ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var isSameSql = final
            .Select(check => check.Sql)
            .SequenceEqual(_firstPass!.Select(check => check.Sql), comparer);
        if (!isSameSql)
        {
            RemoveFromEntities(_firstPass!);
            AddToEntities(final);
        }

        foreach (var check in final.Where(check => !check.BelongsToEntity))
        {
            new TableCheck(check.Name, check.Table.Schema, check.Table.Name, check.Sql).AddTo(model);
        }
    }

    private sealed class SecondPass(CheckConvention checks) : IModelFinalizingConvention
    {
        public void ProcessModelFinalizing(
            IConventionModelBuilder modelBuilder,
            IConventionContext<IConventionModelBuilder> context
        ) => checks.Finish(modelBuilder.Metadata);
    }
}
