using ValueTypes.CodeFixes;

namespace ValueTypes.Generator.Tests;

/// <summary>The warnings for framework features that cannot see inside a value type.</summary>
public class FrameworkTrapTests
{
    private const string Usings = """
        using System.ComponentModel.DataAnnotations; using System.Text.Json.Serialization;
        using Microsoft.Extensions.Configuration;

        """;

    private const string Quoted = "JsonNumberHandling(JsonNumberHandling.WriteAsString)";

    [Theory]
    [InlineData("VT2004", "class C { [Range(1, 6)] public Month? M { get; set; } }")]
    [InlineData("VT2004", "record R([EmailAddress] AirportCode Code);")]
    [InlineData("VT2004", "record R([property: MaxLength(3)] AirportCode Code);")]
    [InlineData("VT2004", "class C { void M([DeniedValues(3)] Month month) { } }")]
    [InlineData(null, "record R([Required, Range(typeof(Month), \"1\", \"6\")] Month M, [Range(1, 6)] int N);")]
    [InlineData(null, "record R([MaxLength(3)] Month[] Months);")]
    [InlineData("VT2006", $"[{Quoted}] record R(Month? M);")]
    [InlineData("VT2006", $"record R([property: {Quoted}] List<Month> M);")]
    [InlineData(null, $"[{Quoted}] record R(int N, AirportCode Code, [property: JsonIgnore] Month M);")]
    [InlineData("VT2007", "class C { object? M(IConfiguration s) => s.Get<Dictionary<Month, int>>(); }")]
    [InlineData(
        "VT2007",
        "[Barricade] partial record B(int N); record O(B[] B); class C { void M(IConfiguration s, O o) => s.Bind(o); }"
    )]
    [InlineData(
        "VT2007",
        "[ValueType] partial struct P { public int X { get; } } record O(P P); class C { object? M(IConfiguration s) => s.Get<O>(); }"
    )]
    [InlineData(null, "class C { object? M(IConfiguration s) => s.Get<Dictionary<int, Month>>(); }")]
    public void Only_what_a_framework_would_get_wrong_is_a_warning(string? id, string source) =>
        Assert.Equal(id, Build.WithDesignTypes(Usings + source).Problems.SingleOrDefault()?.Id);

    [Theory]
    [InlineData("Range", "[Range(typeof(Month), \"1\", \"6\", ErrorMessage = \"No\")] Month? M")]
    [InlineData("Primitive", "[Range(1, 6, ErrorMessage = \"No\")] int? M")]
    public Task An_annotation_is_given_something_that_it_can_read(string fix, string after) =>
        FixTests.Check(
            new OfferedFixProvider(),
            fix,
            $"{Usings}record R([Range(1, 6, ErrorMessage = \"No\")] Month? M);",
            $"{Usings}record R({after});",
            new()
        );

    [Theory]
    [InlineData("VT2005", "Ticket", "link.RouteValues[\"id\"]")]
    [InlineData(null, "Ticket", "link.Fragment")]
    [InlineData(null, "Month", "link.RouteValues[\"id\"]")]
    public void A_route_value_needs_text_that_the_type_reads(string? id, string type, string target)
    {
        // What Razor writes for a tag helper's attribute.
        var source = $$"""
            [ValueType<int>] partial struct Ticket { public override string ToString() => $"#{Value}"; }
            abstract class View : Microsoft.AspNetCore.Mvc.Razor.RazorPage
            {
                void M({{type}} value, Microsoft.AspNetCore.Mvc.TagHelpers.AnchorTagHelper link, string buffer)
                {
                    BeginWriteTagHelperAttribute();
                    WriteLiteral(value);
                    buffer = EndWriteTagHelperAttribute();
                    if (link.RouteValues == null) { throw new System.InvalidOperationException(); }
                    {{target}} = buffer;
                }
            }
            """;
        Assert.Equal(id, Build.WithDesignTypes(source).Problems.SingleOrDefault()?.Id);
    }
}
