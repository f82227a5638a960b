using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.EntityFrameworkCore.Setup;

/// <summary>What <c>UseValueTypes</c> leaves in a context's options.</summary>
internal sealed class ValueTypesExtension(bool checkConstraints) : IDbContextOptionsExtension
{
    public bool CheckConstraints => checkConstraints;

    public DbContextOptionsExtensionInfo Info => new Description(this, checkConstraints);

    public void ApplyServices(IServiceCollection services) => Registration.AddTo(services);

    public void Validate(IDbContextOptions options)
    {
        var services = options.FindExtension<CoreOptionsExtension>()?.InternalServiceProvider;
        if (services is not null && !Registration.IsIn(services))
        {
            throw new InvalidOperationException(
                "UseValueTypes() cannot add its services to the provider that was given to "
                    + "UseInternalServiceProvider(). Call AddEntityFrameworkValueTypes() on that service collection."
            );
        }
    }

    private sealed class Description(IDbContextOptionsExtension extension, bool checkConstraints)
        : DbContextOptionsExtensionInfo(extension)
    {
        public override bool IsDatabaseProvider => false;

        public override string LogFragment =>
            checkConstraints ? "using ValueTypes " : "using ValueTypes without constraints ";

        public override int GetServiceProviderHashCode() => checkConstraints.GetHashCode();

        public override bool ShouldUseSameServiceProvider(DbContextOptionsExtensionInfo other) =>
            other is Description && other.LogFragment == LogFragment;

        public override void PopulateDebugInfo(IDictionary<string, string> debugInfo) =>
            debugInfo["ValueTypes:CheckConstraints"] = checkConstraints.ToString();
    }
}
