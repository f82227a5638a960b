using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>The SQL that would be sent to SQL Server.</summary>
public class SqlServerTests
{
    [Fact]
    public void A_decimal_that_is_cast_keeps_its_scale()
    {
        using var context = Database.Offline(Provider.SqlServer, Models.Rows<Rate>);

        var sql = context.Set<Row<Rate>>().Where(row => (decimal)row.Value > 0.1234m).ToQueryString();

        Assert.EndsWith("WHERE [r].[Value] > 0.1234", sql);
    }

    [Fact]
    public void An_update_checks_what_it_computes()
    {
        var server = new AbsentServer();
        var options = Database.Unconnected(Provider.SqlServer).UseValueTypes().AddInterceptors(server).Options;
        using var context = new TestContext(options, Models.Rows<Count>);

        context.Set<Row<Count>>().ExecuteUpdate(set => set.SetProperty(row => row.Value, row => row.Value + 1));

        Assert.Matches(
            @"(?s)WHEN CAST\(CASE\s+WHEN .*\[r\]\.\[Value\]\)? \+ 1 > 1000.* THEN N'ExecuteUpdate computed.*"
                + @"ELSE N'0'\s+END AS int\) = 0 THEN \(?\[r\]\.\[Value\]\)? \+ 1",
            server.Sql
        );
    }

    /// <summary>Keeps a command, and stops it and its connection from reaching any server.</summary>
    private sealed class AbsentServer : DbCommandInterceptor, IDbConnectionInterceptor
    {
        public string? Sql { get; private set; }

        public InterceptionResult ConnectionOpening(
            DbConnection connection,
            ConnectionEventData eventData,
            InterceptionResult result
        ) => InterceptionResult.Suppress();

        public override InterceptionResult<int> NonQueryExecuting(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<int> result
        )
        {
            Sql = command.CommandText;
            return InterceptionResult<int>.SuppressWithResult(0);
        }
    }
}
