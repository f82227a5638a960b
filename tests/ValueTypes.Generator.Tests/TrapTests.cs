using ValueTypes.CodeFixes;

namespace ValueTypes.Generator.Tests;

/// <summary>The framework's generators do not run here; the package tests run them for real.</summary>
public class TrapTests
{
    private const string Usings = """
        using System.Text.Json.Serialization; using Microsoft.AspNetCore.Builder; using Microsoft.AspNetCore.Http; using Microsoft.AspNetCore.Mvc;
        using Microsoft.Extensions.Configuration; using Microsoft.Extensions.DependencyInjection;

        """;

    private const string Hour = "[ValueType<int>, InRange(0, 23)] partial struct Hour;\n";
    private const string Context = "abstract class Context() : JsonSerializerContext(null);";
    private const string Factory = "typeof(ValueTypes.ValueTypeJsonConverterFactory)";

    private static readonly Settings Aot = new("EnableRequestDelegateGenerator", "EnableConfigurationBindingGenerator");

    [Theory]
    [InlineData("VT2001", $"record Shift(List<Hour?> Hours); [JsonSerializable(typeof(Shift[]))] {Context}")]
    [InlineData(
        null,
        $"record Shift(Month Month, [property: JsonIgnore] Hour Hour); [JsonSerializable(typeof(Shift))] {Context}"
    )]
    [InlineData("VT2002", "class C { void M(WebApplication app) => app.MapGet(\"/\", (Hour[] hours) => 1); }")]
    [InlineData(
        "VT2002",
        "record Query(Hour? Hour); class C { void M(WebApplication app) => app.MapGet(\"/\", Get); int Get([AsParameters] Query query) => 1; }"
    )]
    [InlineData(
        null,
        "class C { void M(WebApplication app) => app.MapPost(\"/\", (Month month, [FromBody] Hour hour) => 1); }"
    )]
    [InlineData(
        "VT2003",
        "record Shift(Month Month); class C { void M(IServiceCollection services, IConfiguration section) => services.Configure<Shift>(section); }"
    )]
    [InlineData("VT2003", "class C { object M(IConfiguration section) => section.GetValue<Hour>(\"hour\"); }")]
    [InlineData(null, "class C { object M(IConfiguration section) => section.GetValue<int>(\"hour\"); }")]
    public void Only_what_a_generator_would_mishandle_is_an_error(string? id, string source)
    {
        Assert.Equal(id, Build.WithDesignTypes(Aot, Usings + Hour + source).Problems.SingleOrDefault()?.Id);
        Assert.Equal(
            id == "VT2001" ? id : null,
            Build.WithDesignTypes(Usings + Hour + source).Problems.SingleOrDefault()?.Id
        );
    }

    [Theory]
    [InlineData("", $"[System.Text.Json.Serialization.JsonSourceGenerationOptions(Converters = [{Factory}])]\n")]
    [InlineData("[JsonSourceGenerationOptions]", $"[JsonSourceGenerationOptions(Converters = [{Factory}])]")]
    [InlineData(
        "[JsonSourceGenerationOptions(WriteIndented = true)]",
        $"[JsonSourceGenerationOptions(WriteIndented = true, Converters = [{Factory}])]"
    )]
    [InlineData(
        "[JsonSourceGenerationOptions(Converters = new[] {typeof(JsonStringEnumConverter)})]",
        $"[JsonSourceGenerationOptions(Converters = new[] {{{Factory}, typeof(JsonStringEnumConverter)}})]"
    )]
    public Task The_factory_is_added_to_a_JSON_context(string before, string after) =>
        FixTests.Check(
            new OfferedFixProvider(),
            "Factory",
            $"{Usings}{Hour}{before}[JsonSerializable(typeof(Hour))] {Context}",
            $"{Usings}{Hour}{after}[JsonSerializable(typeof(Hour))] {Context}",
            Aot
        );

    [Fact]
    public Task A_context_used_with_other_options_needs_the_converter_on_the_type()
    {
        const string source = $$"""
            {{Usings}}{{Hour}}[JsonSourceGenerationOptions(Converters = [{{Factory}}]), JsonSerializable(typeof(Hour))] {{Context}}
            class C { Context Default => null!; object M() => new System.Text.Json.JsonSerializerOptions { TypeInfoResolver = Default }; }
            """;
        return FixTests.Check(
            new OfferedFixProvider(),
            "Attribute",
            source,
            source.Replace(Hour, $"[System.Text.Json.Serialization.JsonConverter({Factory})] {Hour}"),
            Aot
        );
    }

    [Fact]
    public Task IParsable_is_added_once_for_many_endpoints()
    {
        const string source =
            $"{Usings}{Hour}class C {{ void M(WebApplication app) {{ app.MapGet(\"/a\", (Hour hour) => 1); app.MapGet(\"/b\", (Hour hour) => 1); }} }}";
        return FixTests.Check(
            new OfferedFixProvider(),
            "Parsable",
            source,
            source.Replace("struct Hour;", "struct Hour : System.IParsable<Hour>;"),
            Aot
        );
    }
}
