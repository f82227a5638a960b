using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using PlainSale = ValueTypes.EntityFrameworkCore.Tests.Sale<int, int, int, decimal, string, System.DateOnly>;

#pragma warning disable VT1002 // The rows here keep each sum within its range.

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>The operators that EF Core translates, each run on value types and then on their primitives.</summary>
public partial class QueryTwinTests
{
    [Theory]
    [Databases]
    public void Every_query_gives_the_result_of_its_twin(Provider provider)
    {
        using var values = Stocked(provider, Sale.Configure, Sales());
        using var plain = TwinOf(values, provider);
        var queries = Filters().Concat(Operators()).ToList();
        var compared = 0;

        Assert.All(queries, query =>
        {
            if (TwinResult(plain, query) is { } expected)
            {
                compared++;
                Assert.Equal(expected, values.Read(context => Twin.Json(Run<Sale>(context, query.Code))));
            }
        });

        // A few are beyond one provider or one version of EF Core, even on primitives.
        Assert.InRange(compared, queries.Count - 6, queries.Count);
    }

    [Fact]
    public void Every_filter_gives_SQL_Server_the_SQL_of_its_twin()
    {
        using var values = Database.Offline(Provider.SqlServer, Sale.Configure);
        using var plain = Database.Offline(Provider.SqlServer, PlainSale.Configure);

        Assert.All(Filters(), query =>
            Assert.Equal(Sql(Run<PlainSale>(plain, TwinOf(query.Code))), Sql(Run<Sale>(values, query.Code)))
        );

        static string Sql(object? query) => Incidental().Replace(((IQueryable)query!).ToQueryString(), "");
    }

    [Theory]
    [Databases]
    public void Every_update_stores_what_its_twin_does(Provider provider)
    {
        using var values = Stocked(provider, Sale.Configure, Sales());
        using var plain = TwinOf(values, provider);
        var june = new Month(6);

        values.Read(context =>
            context
                .Set<Sale>()
                .Where(s => s.Count + 1 > new Count(20))
                .ExecuteUpdate(set =>
                    set.SetProperty(s => s.Count, s => new Count(s.Count.Value + 1) * 2 - s.Complex.Width)
                        .SetProperty(s => s.Spare, s => s.Spare + 1)
                        .SetProperty(s => s.Price, s => (Price)(s.Price.Value * 3))
                        .SetProperty(s => s.Code, s => (Code)(s.Code.Value + "9"))
                        .SetProperty(s => s.Date, s => new ThisCentury(s.Date.Value.AddDays(1)))
                        .SetProperty(s => s.Due, s => s.Month)
                        .SetProperty(s => s.Month, june)
                )
        );
        plain.Read(context =>
            context
                .Set<PlainSale>()
                .Where(s => s.Count + 1 > 20)
                .ExecuteUpdate(set =>
                    set.SetProperty(s => s.Count, s => (s.Count + 1) * 2 - s.Complex.Width)
                        .SetProperty(s => s.Spare, s => s.Spare + 1)
                        .SetProperty(s => s.Price, s => s.Price * 3)
                        .SetProperty(s => s.Code, s => s.Code + "9")
                        .SetProperty(s => s.Date, s => s.Date.AddDays(1))
                        .SetProperty(s => s.Due, s => s.Month)
                        .SetProperty(s => s.Month, 6)
                )
        );
        values.Read(context => context.Set<Sale>().Where(s => s.Id.Value == 3).ExecuteDelete());
        plain.Read(context => context.Set<PlainSale>().Where(s => s.Id == 3).ExecuteDelete());

        var stored = values.All<Sale>().OrderBy(sale => sale.Id).ToList();
        Assert.Equal(Twin.Json(plain.All<PlainSale>().OrderBy(sale => sale.Id)), Twin.Json(stored));
        Assert.Equal("AB9", stored[1].Code.Value);
    }

    [Theory]
    [Databases]
    public void Raw_SQL_and_compiled_queries_compose(Provider provider)
    {
        using var database = Stocked(provider, Sale.Configure, Sales());
        using var context = database.Open();
        var june = new Month(6);
        var months = context.Database.SqlQuery<Month>(
            $"""SELECT "Month" AS "Value" FROM "Sales" WHERE "Month" <> {june}"""
        );
        var compiled = EF.CompileQuery(
            (DbContext db, Count more) => db.Set<Sale>().Count(s => (s.Count + more).Value > 100)
        );

        Assert.Equal([5, 7], months.Where(m => m.Value > 4 && m.Value < 8).OrderBy(m => m).Select(m => m.Value));
        Assert.Equal(72, months.Sum(m => m.Value));
        Assert.Equal(3, compiled(context, new(5)));
    }

    private static IEnumerable<Query> Filters()
    {
        var (june, two, six) = (new Month(6), new Count(2), 6);
        List<Month> some = [new(1), new(12)];
        List<int> numbers = [2, 13];
        return
        [
            Where(s => s.Month == june),
            Where(s => s.Month != new Month(3)),
            Where(s => s.Month >= june),
            Where(s => s.Month.Equals(june)),
            Where(s => s.Month.CompareTo(june) < 0),
            Where(s => s.Month.Value > six),
            Where(s => (int)s.Month % 2 == 0),
            Where(s => (double)s.Month.Value / 2 > 2.5),
            Where(s => s.Due == null),
            Where(s => s.Due != s.Month),
            Where(s => s.Due.HasValue && s.Due.Value.Value > 1),
            Where(s => (int?)s.Due > 1),
            Where(s => (s.Due ?? june).Value > 2),
            Where(s => (s.Count.Value > 50 ? s.Month : june).Value > 6),
            Where(s => s.Count + 1 > two),
            Where(s => s.Count + two == s.Complex.Width + 21),
            Where(s => (s.Count * 2 - s.Complex.Width).Value > 100),
            Where(s => (100 + s.Count) / 7 > s.Count),
            Where(s => new Count(s.Count.Value + 1) > two),
            Where(s => (Count)s.Month.Value == s.Complex.Width),
            Where(s => s.Price > new Price(9.5m)),
            Where(s => (decimal)s.Price * 1.175m > 10),
            Where(s => s.Code.Value.StartsWith("AB")),
            Where(s => s.Code.Value.Length == 3),
            Where(s => EF.Functions.Like(s.Code.Value, "%1")),
            Where(s => (string)s.Code + "99" == "AB199"),
            Where(s => s.Id.ToString().Contains("11")),
            Where(s => s.Date.Value.Month == 3),
            Where(s => some.Contains(s.Month)),
            Where(s => numbers.Contains(s.Month.Value)),
            Where(s => s.Months.Contains(june)),
            Where(s => s.Months.Any(month => month.Value > 10)),
            Where(s => s.Months[0].Value == 4),
            Where(s => s.Owned.Size.Value < 3),
            Where(s => s.Json.Any(note => note.Month.Value == 4)),
            Where(s => EF.Property<Month>(s, "Month").Value == 2),
        ];
    }

    private static IEnumerable<Query> Operators()
    {
        var june = new Month(6);
        List<Month> some = [new(1), new(12)];
        return
        [
            Where(s => s.Spare + 1 > new Count(2)),
            Where(s => s.Spare + s.Count == null),
            Where(s => some.Any(month => month.Value == s.Month.Value + 1)),
            Where(s => s.Months.Max().Value > 10),
            Where(s => s.Months.Select(month => month.Value).Contains(7)),
            Where(s => s.Due.ToString() == "2"),
            Where(s => s.Due.GetValueOrDefault(june).Value == 6),
            Of(q => q.OrderBy(s => s.Id)),
            Of(q =>
                q.OrderBy(s => s.Id)
                    .Select(s => new
                    {
                        s.Id,
                        Sum = s.Count + 1,
                        Text = s.Id.ToString(),
                    })
            ),
            Of(q => q.OrderBy(s => s.Id).Select(s => new { Spare = s.Spare + 1, Due = (int?)s.Due })),
            Of(q => q.OrderBy(s => s.Id).Select(s => s.Months.Sum(month => month.Value))),
            Of(q => q.OrderByDescending(s => s.Code).ThenBy(s => s.Count + 1).Skip(2).Take(3).Select(s => s.Id)),
            Of(q => q.OrderByDescending(s => s.Price).First().Id),
            Of(q => q.OrderBy(s => s.Month.Value).Last().Id),
            Of(q => q.Single(s => s.Month == june).Code),
            Of(q => q.OrderBy(s => s.Month).Select(s => s.Month).ElementAt(2)),
            Of(q => q.All(s => s.Count.Value > 0)),
            Of(q => q.Select(s => s.Month).Contains(june)),
            Of(q => q.Sum(s => s.Price.Value)),
            Of(q => q.Average(s => s.Month.Value)),
            Of(q => q.Max(s => s.Count + 1)),
            Of(q => q.Min(s => s.Due)),
            Of(q => q.Select(s => s.Count / 50).Distinct().OrderBy(count => count)),
            Of(q => q.GroupBy(s => s.Code).OrderBy(g => g.Key).Select(g => new { g.Key.Value, N = g.Count() })),
            Of(q => q.GroupBy(s => s.Count / 50).OrderBy(g => g.Key).Select(g => g.Max(s => s.Month).Value)),
            Of(q => q.Join(q, a => a.Month.Value, b => b.Count.Value, (a, b) => b.Id).OrderBy(id => id)),
            Of(q => q.SelectMany(a => q.Where(b => b.Due == a.Month).DefaultIfEmpty(), (a, b) => b!.Due).Count()),
            Of(q => q.Where(a => a.Month.Value == q.Max(b => b.Month).Value).Select(s => s.Id)),
            Of(q => q.Select(s => s.Month).Union(q.Select(s => s.Owned.Size)).Count(month => month.Value > 3)),
            Of(q => q.Select(s => s.Count + 1).Concat(q.Select(s => s.Count)).OrderBy(count => count)),
            Of(q => q.Select(s => s.Month.Value).Except(q.Select(s => s.Count.Value)).Count()),
            Of(q => q.Select(s => s.Month).Intersect(q.Select(s => (Month)(s.Month.Value + 6))).Count()),
        ];
    }

    private static IEnumerable<Sale> Sales() =>
        Month.All.Select(month => new Sale
        {
            Month = month,
            Due = month.Value < 4 ? month : null,
            Count = new(month.Value * 10),
            Spare = month.Value < 6 ? new(month.Value) : null,
            Price = new(month.Value * 1.5m),
            Code = new(month.Value % 2 == 0 ? "AB" : "AB1"),
            Date = new(new(2024, month.Value, 1)),
            Months = [month, new(1)],
            Owned = new() { Size = month },
            Complex = new() { Width = new(1) },
            Json = [new() { Month = month }],
        });

    private static Database Stocked(Provider provider, Action<ModelBuilder> model, IEnumerable<object> sales)
    {
        var database = Database.Create(provider, model);
        database.Save(context => context.AddRange(sales));
        return database;
    }

    private static Database TwinOf(Database values, Provider provider) =>
        Stocked(provider, PlainSale.Configure, values.All<Sale>().Select(sale => Twin.Copy(sale, typeof(Sale))!));

    private static string? TwinResult(Database plain, Query query)
    {
        var twin = TwinOf(query.Code);
        try
        {
            return plain.Read(context => Twin.Json(Run<PlainSale>(context, twin)));
        }
        catch (Exception exception) when (exception is InvalidOperationException or NotSupportedException)
        {
            return null;
        }
    }

    private static LambdaExpression TwinOf(LambdaExpression code) => (LambdaExpression)new Twin().Visit(code);

    private static object? Run<TSale>(DbContext context, LambdaExpression code)
        where TSale : class => ((Func<IQueryable<TSale>, object?>)code.Compile())(context.Set<TSale>().AsNoTracking());

    private static Query Of(
        Expression<Func<IQueryable<Sale>, object?>> code,
        [CallerArgumentExpression(nameof(code))] string text = ""
    ) => new(text, code);

    private static Query Where(
        Expression<Func<Sale, bool>> filter,
        [CallerArgumentExpression(nameof(filter))] string text = ""
    )
    {
        var query = Of(q => q.Where(filter).OrderBy(s => s.Id).Select(s => s.Id)).Code;
        return new(text, (LambdaExpression)new Inliner(filter).Visit(query));
    }

    // Parentheses, and the names of parameters and of the tables that are made from them.
    [GeneratedRegex(@"[()]|@\w+|\[\w+\](?=\.)|(?<=AS )\[\w+\]")]
    private static partial Regex Incidental();

    private sealed record Query(string Text, LambdaExpression Code)
    {
        public override string ToString() => Text;
    }

    private sealed class Inliner(LambdaExpression filter) : ExpressionVisitor
    {
        protected override Expression VisitMember(MemberExpression node) =>
            node.Type == typeof(Expression<Func<Sale, bool>>) ? Expression.Quote(filter) : node;
    }
}
