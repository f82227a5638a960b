using Microsoft.EntityFrameworkCore.Infrastructure;
using ValueTypes.EntityFrameworkCore.Setup;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Sets ValueTypes up in Entity Framework Core.</summary>
public static class ValueTypesDbContextOptionsExtensions
{
    /// <summary>Stores every value type as its primitive, and carries its rules into the schema.</summary>
    /// <param name="builder">The options.</param>
    /// <param name="checkConstraints">False leaves the CHECK constraints out.</param>
    public static DbContextOptionsBuilder UseValueTypes(
        this DbContextOptionsBuilder builder,
        bool checkConstraints = true
    )
    {
        ArgumentNullException.ThrowIfNull(builder);
        ((IDbContextOptionsBuilderInfrastructure)builder).AddOrUpdateExtension(
            new ValueTypesExtension(checkConstraints)
        );
        return builder;
    }

    /// <inheritdoc cref="UseValueTypes(DbContextOptionsBuilder, bool)"/>
    public static DbContextOptionsBuilder<TContext> UseValueTypes<TContext>(
        this DbContextOptionsBuilder<TContext> builder,
        bool checkConstraints = true
    )
        where TContext : DbContext =>
        (DbContextOptionsBuilder<TContext>)UseValueTypes((DbContextOptionsBuilder)builder, checkConstraints);
}
