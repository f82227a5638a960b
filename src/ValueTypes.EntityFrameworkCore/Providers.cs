using Microsoft.EntityFrameworkCore;

namespace ValueTypes.EntityFrameworkCore;

internal static class Providers
{
    public const string Sqlite = "Microsoft.EntityFrameworkCore.Sqlite";
    public const string PostgreSql = "Npgsql.EntityFrameworkCore.PostgreSQL";
    public const string SqlServer = "Microsoft.EntityFrameworkCore.SqlServer";

    public static bool AreForEfCore8 => typeof(DbContext).Assembly.GetName().Version!.Major == 8;
}
