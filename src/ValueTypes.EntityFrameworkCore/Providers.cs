using Microsoft.EntityFrameworkCore;

namespace ValueTypes.EntityFrameworkCore;

internal static class Providers
{
    public const string Sqlite = "Microsoft.EntityFrameworkCore.Sqlite";
    public const string PostgreSql = "Npgsql.EntityFrameworkCore.PostgreSQL";
    public const string SqlServer = "Microsoft.EntityFrameworkCore.SqlServer";

    public static bool AreForEfCore8 => EfCoreMajor == 8;

    public static bool HaveOptionalComplexTypes => EfCoreMajor >= 10;

    private static int EfCoreMajor => typeof(DbContext).Assembly.GetName().Version!.Major;
}
