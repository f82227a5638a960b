using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace ValueTypes.Integration.Tests.Web;

public sealed class TripOptions
{
    public required Month Month { get; set; }

    public ClampedCount Count { get; set; }

    public List<Month> Breaks { get; } = [];
}

public class OptionsTests
{
    public static TheoryData<string> Ways => ["Configure", "BindConfiguration", "BindBarricade"];

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task Barricade_options_bind_and_reload(string way)
    {
        using var host = Build<Stay>(way, "Trip:CheckIn=1", "Trip:End=2");
        await host.StartAsync();
        var monitor = host.Services.GetRequiredService<IOptionsMonitor<Stay>>();
        Assert.Equal(new(new(1), new(2), null), monitor.CurrentValue);

        var configuration = (IConfigurationRoot)host.Services.GetRequiredService<IConfiguration>();
        configuration["Trip:End"] = "3";
        configuration.Reload();
        Assert.Equal(3, monitor.CurrentValue.End.Value);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task Bad_barricade_options_stop_start_up_with_every_setting_named(string way)
    {
        using var host = Build<Stay>(way, "Trip:check_in=13");
        var failure = await Assert.ThrowsAsync<OptionsValidationException>(() => host.StartAsync());
        Assert.Equal(
            ["Trip:check_in: Month must be from 1 to 12, but was 13.", "Trip:End: Month is required, but was missing."],
            failure.Failures
        );
    }

    [Theory]
    [InlineData("Configure", "Trip:Count=1", "Trip:Month: Month is required")]
    [InlineData("Configure", "Trip:Month=13", "Trip:Month: Month must be")]
    [InlineData("BindConfiguration", "Trip:Count=1", "Trip:Month: Month is required")]
    [InlineData("BindConfiguration", "Trip:Breaks:0=13", "Trip:Breaks:0: Month must be")]
    public async Task Plain_options_stop_start_up_too(string way, string setting, string words)
    {
        using var host = Build<TripOptions>(way, setting);
        Assert.Contains(words, (await Assert.ThrowsAsync<OptionsValidationException>(() => host.StartAsync())).Message);
    }

    [Fact]
    public async Task Good_plain_options_are_left_to_the_binder()
    {
        using var host = Build<TripOptions>("Configure", "Trip:Month=7");
        await host.StartAsync();
        Assert.Equal(7, host.Services.GetRequiredService<IOptions<TripOptions>>().Value.Month.Value);
    }

    private static IHost Build<T>(string way, params string[] settings)
        where T : class
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Configuration.AddInMemoryCollection(
            settings
                .Select(setting => setting.Split('='))
                .Select(parts => KeyValuePair.Create(parts[0], (string?)parts[1]))
        );
        builder.Services.AddValueTypes();
        var section = builder.Configuration.GetSection("Trip");
        _ = way switch
        {
            "Configure" => builder.Services.Configure<T>(section),
            "BindConfiguration" => builder.Services.AddOptions<T>().BindConfiguration("Trip").Services,
            _ => builder.Services.AddOptions<Stay>().BindBarricade(section).Services,
        };
        return builder.Build();
    }
}
