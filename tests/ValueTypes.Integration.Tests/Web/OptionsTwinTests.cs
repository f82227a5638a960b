using System.Text;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace ValueTypes.Integration.Tests.Web;

public partial class OptionsTwinTests
{
    public static TheoryData<string, string> Scenarios
    {
        get
        {
            string[] ways = ["Configure", "BindConfiguration", "strict", "action", "action first", "two sections"];
            string[] settings =
            [
                "{'first-month':3}",
                "{'first-month':3,'Month':9,'Name':''}",
                "{'first-month':3,'Breaks':[],'Days':[]}",
                "{'first-month':3,'Breaks':[4],'Days':[5],'Inner':{'first-month':6}}",
                "{'first-month':3,'Name':null,'Inner':{'first-month':6,'Typo':1}}",
            ];
            var scenarios = new TheoryData<string, string>();
            Array.ForEach(ways, way => Array.ForEach(settings, json => scenarios.Add(way, json)));
            return scenarios;
        }
    }

    [Theory]
    [MemberData(nameof(Scenarios))]
    public async Task Barricade_options_bind_as_a_plain_class_does(string way, string json) =>
        Assert.Equal(Outcome(await Start<PlainSettings>(way, json)), Outcome(await Start<CheckedSettings>(way, json)));

    [Theory]
    [InlineData("Configure", "{'first-month':3,'days':[]}", "{Month=3 Days=[]}")]
    [InlineData("Configure", "{'first-month':3,'days':[5]}", "{Month=3 Days=[5]}")]
    [InlineData("BindBarricade", "{'first-month':3}", "{Month=3 Days=[1]}")]
    [InlineData("BindBarricade", "{'first-month':13}", "S:first-month: Month must be from 1 to 12, but was 13.")]
    [InlineData("strict", "{'first-month':3,'Typo':1}", "S:Typo: There is no such setting.")]
    public async Task Options_that_only_the_reader_can_make_honour_the_same_settings(
        string way,
        string json,
        string expected
    )
    {
        // Before .NET 10, the JSON provider gives an empty list as no value at all.
        var provided = Environment.Version.Major < 10 ? json.Replace("[]", "''") : json;
        Assert.Equal(expected, await Start<Positional>(way, provided));
    }

    [Theory]
    [InlineData("Configure")]
    [InlineData("action")]
    [InlineData("last action")]
    public async Task The_hook_runs_at_start_up_however_the_barricade_is_bound(string way)
    {
        Assert.EndsWith("It is closed in December.", await Start<CheckedSettings>(way, "{'first-month':12}"));
        Assert.EndsWith(
            "Period: It ends before it starts.",
            await Start<Holiday>(way, "{'Period':{'Start':2,'End':1}}")
        );
        Assert.Equal("{Period={Start=1 End=2 Seats=1}}", await Start<Holiday>(way, "{'Period':{'Start':1,'End':2}}"));
    }

    [Fact]
    public async Task A_dictionary_that_the_binder_would_leave_empty_stops_start_up()
    {
        Assert.StartsWith(
            "S:Rates: The configuration binder cannot read Month as a key",
            await Start<Keyed>("Configure", "{'Rates':{'7':1}}")
        );
        Assert.Equal("{Rates=[]}", await Start<Keyed>("Configure", "{'Other':1}"));
    }

    [Theory]
    [InlineData("{'first-month':3,'Days':[5,null,6]}", "Days=[1 5 6]")]
    [InlineData("{'first-month':3,'Days':['5.0']}", "Days=[1 5]")]
    public async Task What_the_reader_accepts_does_not_stop_the_binder(string json, string shown) =>
        Assert.Contains(shown, await Start<CheckedSettings>("Configure", json));

    [Fact]
    public async Task A_barricade_in_plain_options_is_neither_dropped_nor_passed_over()
    {
        Assert.Equal(
            "S:Items:0:End: Month is required, but was missing.",
            await Start<Checked.Tucked>("Configure", "{'Items':[{'Start':1}]}")
        );
        Assert.EndsWith(
            "It ends before it starts.",
            await Start<Checked.Tucked>("Configure", "{'Items':[{'Start':2,'End':1}]}")
        );
    }

    [Fact]
    public async Task Options_that_need_a_scope_are_checked_when_they_are_asked_for()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.ConfigureContainer(new DefaultServiceProviderFactory(new() { ValidateScopes = true }));
        builder
            .Services.AddValueTypes()
            .AddScoped<StringBuilder>()
            .AddOptions<CheckedSettings>()
            .Configure<StringBuilder>((options, _) => options.Month = new(12));
        using var host = builder.Build();
        await host.StartAsync();

        using var scope = host.Services.CreateScope();
        var snapshot = scope.ServiceProvider.GetRequiredService<IOptionsSnapshot<CheckedSettings>>();
        Assert.EndsWith("closed in December.", Assert.Throws<OptionsValidationException>(() => snapshot.Value).Message);
    }

    private static string Outcome(string shown) => shown.StartsWith('{') ? shown : "refused";

    private static async Task<string> Start<T>(string way, string json)
        where T : class
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        var text = $"{{'S':{json},'Later':{{'Days':[9]}}}}".Replace('\'', '"');
        builder.Configuration.AddJsonStream(new MemoryStream(Encoding.UTF8.GetBytes(text)));
        var section = builder.Configuration.GetSection("S");
        var options = builder.Services.AddValueTypes().AddOptions<T>();
        object _ = way switch
        {
            "Configure" => options.Bind(section),
            "BindConfiguration" => options.BindConfiguration("S"),
            "strict" => options.Bind(section, binder => binder.ErrorOnUnknownConfiguration = true),
            "action" => options.Configure(section.Bind),
            "last action" => options.PostConfigure(section.Bind),
            "action first" => options
                .Configure(made => typeof(T).GetProperty("Name")!.SetValue(made, "code"))
                .Bind(section),
            "two sections" => options.Bind(section).Bind(builder.Configuration.GetSection("Later")),
            _ => builder.Services.AddOptions<Positional>().BindBarricade(section),
        };
        using var host = builder.Build();
        try
        {
            await host.StartAsync();
        }
        catch (Exception exception) when (exception is OptionsValidationException or InvalidOperationException)
        {
            return exception.Message;
        }

        // Plain options are not made at start-up.
        try
        {
            return Dump.Of(host.Services.GetRequiredService<IOptions<T>>().Value);
        }
        catch (InvalidOperationException exception)
        {
            return exception.Message;
        }
    }

    [Barricade]
    public sealed partial class CheckedSettings
    {
        [ConfigurationKeyName("first-month")]
        public Month Month { get; set; }
        public string? Name { get; set; } = "default";
        public List<Month> Breaks { get; set; } = [new(1)];
        public int[] Days { get; set; } = [1];
        public CheckedSettings? Inner { get; set; }

        private string? Validate() => Month.Value == 12 ? "It is closed in December." : null;
    }

    public sealed class PlainSettings
    {
        [ConfigurationKeyName("first-month")]
        public int Month { get; set; }
        public string? Name { get; set; } = "default";
        public List<int> Breaks { get; set; } = [1];
        public int[] Days { get; set; } = [1];
        public PlainSettings? Inner { get; set; }
    }

    [Barricade]
    public sealed partial record Positional([property: ConfigurationKeyName("first-month")] Month Month)
    {
        public int[] Days { get; init; } = [1];
    }

    public sealed class Keyed
    {
        public Dictionary<Month, int> Rates { get; } = [];
    }
}
