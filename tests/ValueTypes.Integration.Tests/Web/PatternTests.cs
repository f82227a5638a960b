using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.Integration.Tests.Web;

public partial class PatternTests
{
    [Fact]
    public async Task A_pattern_is_given_only_where_JavaScript_reads_it_alike()
    {
        await using var site = await Site.StartAsync(
            services => services.AddEndpointsApiExplorer().AddSwaggerGen(),
            app =>
            {
                app.MapSwagger();
                app.MapPost("/", (Patterns patterns) => 1);
            }
        );
        var document = JsonNode.Parse((await site.SendAsync("GET /swagger/v1/swagger.json")).Body)!;
        var members = document["components"]!["schemas"]!["Patterns"]!["properties"]!.AsObject();
        string?[] expected = [@"^(?:^(a|b{2,})(?=c)c$)$", @"^(?:\{x\} [^\]\u00E9-])$", null, null, null, null, null];
        Assert.Equal(expected, members.Select(member => (string?)member.Value!["pattern"]));
        Assert.All(members.Skip(2), member =>
            Assert.StartsWith("It must match", (string?)member.Value!["description"])
        );
    }

    public sealed record Patterns(Groups A, Literals B, Digits C, Subtracted D, Atomic E, Category F, Repeated G);

    [ValueType<string>, Matches("^(?<one>a|b{2,})(?=c)c$")]
    public readonly partial struct Groups;

    [ValueType<string>, Matches(@"{x}\ [^\]\u00E9-]")]
    public readonly partial struct Literals;

    [ValueType<string>, Matches(@"[\d]+")]
    public readonly partial struct Digits;

    [ValueType<string>, Matches("[a-z-[aeiou]]")]
    public readonly partial struct Subtracted;

    [ValueType<string>, Matches("(?>a+)b")]
    public readonly partial struct Atomic;

    [ValueType<string>, Matches(@"\p{L}")]
    public readonly partial struct Category;

    [ValueType<string>, Matches(@"(a)\1")]
    public readonly partial struct Repeated;
}
