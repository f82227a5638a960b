using System.Diagnostics.CodeAnalysis;
using HotChocolate;
using HotChocolate.Execution;
using Microsoft.Extensions.DependencyInjection;
using Recipes;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public class HotChocolateTests
{
    private static readonly Task<IRequestExecutor> TypedServer = Start<TypedQuery>();

    [Fact]
    public async Task The_schema_and_the_answers_are_the_twins()
    {
        const string query = """
            {
              month(item: 7)
              some: maybe(item: 8)
              none: maybe
              months(items: [1, 2])
              code(item: "LHR")
              suit(item: HEARTS)
              stamp(item: "2024-05-01T10:00:00Z")
              dates(item: { start: "2024-05-01", end: "2024-05-09" }) { end }
            }
            """;
        var (typed, twin) = (await TypedServer, await Start<TwinQuery>());

        var answer = await Ask(typed, query);

        Assert.DoesNotContain("errors", answer);
        Assert.Equal(await Ask(twin, query), answer);
        Assert.Equal(twin.Schema.ToString().Replace(nameof(PlainRange), nameof(DateRange)), typed.Schema.ToString());
    }

    [Theory]
    [InlineData("{ month(item: 13) }", MonthRefusal)]
    [InlineData("{ maybe(item: 13) }", MonthRefusal)]
    [InlineData("{ months(items: [1, 13]) }", MonthRefusal)]
    [InlineData("query($m: Int! = 13) { month(item: $m) }", MonthRefusal)]
    [InlineData("""{ huge(item: "-1") }""", "It is negative.")]
    [InlineData("""{ dates(item: { start: "2024-05-09", end: "2024-05-01" }) { end } }""", RangeRefusal)]
    public async Task An_invalid_value_is_refused(string query, string reason) =>
        Assert.Contains(reason, await Ask(await TypedServer, query));

    private static Task<IRequestExecutor> Start<TQuery>()
        where TQuery : class =>
        new ServiceCollection()
            .AddGraphQL()
            .AddQueryType<TQuery>(query => query.Name("Query"))
            .AddValueTypes(AllTypes)
            .BuildRequestExecutorAsync()
            .AsTask();

    private static async Task<string> Ask(IRequestExecutor server, string query) =>
        (await server.ExecuteAsync(query)).ToJson();

    [SuppressMessage("Performance", "CA1822", Justification = "Only instance methods become fields.")]
    public sealed class TypedQuery
    {
        public Month Month(Month item) => item;

        public Month? Maybe(Month? item) => item;

        public List<Month> Months(List<Month> items) => items;

        public AirportCode Code(AirportCode item) => item;

        public Trump Suit(Trump item) => item;

        public UtcStamp Stamp(UtcStamp item) => item;

        public Huge Huge(Huge item) => item;

        public DateRange Dates(DateRange item) => item;
    }

    [SuppressMessage("Performance", "CA1822", Justification = "Only instance methods become fields.")]
    public sealed class TwinQuery
    {
        public int Month(int item) => item;

        public int? Maybe(int? item) => item;

        public List<int> Months(List<int> items) => items;

        public string Code(string item) => item;

        public Suit Suit(Suit item) => item;

        public DateTime Stamp(DateTime item) => item;

        public string Huge(string item) => item;

        public PlainRange Dates(PlainRange item) => item;
    }
}
