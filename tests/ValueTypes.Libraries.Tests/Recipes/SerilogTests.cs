using Recipes;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Json;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public partial class SerilogTests
{
    private static readonly Pin Secret = new("4711");

    [Fact]
    public void Values_are_logged_as_their_twins_are()
    {
        Assert.Equal(Log("{Item}", 7), Log("{Item}", new Month(7)));
        Assert.Equal(Log("{@Item}", Twin), Log("{@Item}", Typed));
        Assert.Equal(
            Log("{@Item}", new PlainRange(First, Last)).Replace(nameof(PlainRange), nameof(DateRange)),
            Log("{@Item}", new DateRange(First, Last))
        );
    }

    [Theory]
    [InlineData("{Item}")]
    [InlineData("{@Item}")]
    public void A_sensitive_value_is_masked(string template)
    {
        Assert.Equal("\"***\"", Log(template, Secret));
        Assert.Equal("[\"***\"]", Log(template, new List<Pin?> { Secret }));
        Assert.Contains("\"Month\":7,\"Pin\":\"***\"", Log(template, new Card(new(7), Secret)));
    }

    [Fact]
    public void A_sensitive_value_is_masked_inside_a_destructured_object()
    {
        var logged = Log("{@Item}", Boxed(new Dictionary<Pin, Card> { [Secret] = new(new(7), Secret) }));
        Assert.Contains("***", logged);
        Assert.DoesNotContain("4711", logged);
    }

    [Fact]
    public void A_type_that_was_not_listed_is_masked_when_destructured() =>
        Assert.Equal("\"***\"", Log("{@Item}", Secret, listed: []));

    [Fact]
    public void An_unset_value_does_not_unmask_another() =>
        Assert.Equal("[\"(unset Card)\",\"***\"]", Log("{Item}", new object[] { (new Card[1])[0], Secret }));

    private static string Log<T>(string template, T value, Type[]? listed = null)
    {
        var sink = new LastEvent();
        using var log = new LoggerConfiguration().WithValueTypes(listed ?? AllTypes).WriteTo.Sink(sink).CreateLogger();
        log.Information(template, [(object?)value]);

        using var json = new StringWriter();
        new JsonValueFormatter().Format(sink.Event!.Properties["Item"], json);
        return json.ToString();
    }

    [ValueType]
    public readonly partial struct Card
    {
        public Month Month { get; }
        public Pin Pin { get; }
    }

    private sealed class LastEvent : ILogEventSink
    {
        public LogEvent? Event { get; private set; }

        public void Emit(LogEvent logEvent) => Event = logEvent;
    }
}
