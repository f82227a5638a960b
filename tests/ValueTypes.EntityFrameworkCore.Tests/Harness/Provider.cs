using System.Reflection;
using Xunit.Sdk;

namespace ValueTypes.EntityFrameworkCore.Tests.Harness;

public enum Provider
{
    Sqlite,
    PostgreSql,

    /// <summary>Only its SQL is looked at.</summary>
    SqlServer,
    InMemory,
}

/// <summary>Runs a theory on SQLite, and on PostgreSQL if there is a server. The provider comes first.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class DatabasesAttribute(params object[] arguments) : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        Database.Providers.Select(provider => (object[])[provider, .. arguments]);
}

public sealed class PostgreSqlFactAttribute : FactAttribute
{
    public PostgreSqlFactAttribute() =>
        Skip = Database.Providers.Contains(Provider.PostgreSql) ? null : "Set VALUETYPES_POSTGRES to a server.";
}
