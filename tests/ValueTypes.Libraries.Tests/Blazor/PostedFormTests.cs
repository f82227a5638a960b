using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ValueTypes.Libraries.Tests.Blazor;

/// <summary>Static server rendering, over real HTTP.</summary>
public class PostedFormTests(PostedFormTests.Site site) : IClassFixture<PostedFormTests.Site>
{
    [Fact]
    public async Task An_empty_optional_field_a_UTC_time_and_an_unticked_box_are_read()
    {
        var page = await site.Post(("Month", "7"), ("Day", ""), ("Stamp", "2024-01-02T03:04"));
        Assert.Empty(Messages(page));
        Assert.Equal("7||2024-01-02T03:04:00Z|False", page.QuerySelector("output")!.TextContent);
    }

    [Fact]
    public async Task A_refused_field_comes_back_with_its_text_and_the_rules_message()
    {
        var page = await site.Post(("Month", "13"), ("Pin", "98765"));
        Assert.Equal(
            [
                "Month must be from 1 to 12, but was 13.",
                "Pin must match [0-9]{4}.",
                "UtcStamp is required, but was missing.",
            ],
            Messages(page).Order()
        );
        Assert.Equal("13", page.QuerySelector("[name='Posted.Month']")!.GetAttribute("value"));
        Assert.Empty(page.QuerySelector("output")!.TextContent);
    }

    [Fact]
    public async Task An_untouched_form_keeps_its_decimals_and_its_offset()
    {
        var page = await site.PostEntry();
        Assert.Equal("1.234|2024-01-02T03:04:05.0000000+02:00", page.QuerySelector("output")!.TextContent);
    }

    [Fact]
    public async Task Text_that_is_not_invariant_is_read_in_the_users_culture()
    {
        var local = await site.PostEntry(("Weight", "1,5"));
        Assert.StartsWith("1.5|", local.QuerySelector("output")!.TextContent);

        var refused = await site.PostEntry(("Weight", "-1,5"));
        Assert.Equal(["VDecimal must be greater than 0, but was -1.5."], Messages(refused));
    }

    private static IEnumerable<string> Messages(IDocument page) =>
        page.QuerySelectorAll(".validation-message").Select(message => message.TextContent);

    public sealed class Site : IAsyncLifetime
    {
        private readonly WebApplication _app;

        public Site()
        {
            var builder = WebApplication.CreateSlimBuilder();
            builder.WebHost.UseUrls("http://127.0.0.1:0");
            builder.Logging.ClearProviders();
            builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
            builder.Services.AddRazorComponents();
            _app = builder.Build();
            _app.UseRequestLocalization("en-US", "de-DE");
            _app.UseAntiforgery();
            _app.MapRazorComponents<PostedPages>();
        }

        public Task InitializeAsync() => _app.StartAsync();

        public Task DisposeAsync() => _app.DisposeAsync().AsTask();

        public Task<IDocument> Post(params (string Name, string Text)[] fields) => Post("/", "[type=hidden]", fields);

        /// <summary>Posts what a German user was shown, with these changes.</summary>
        public Task<IDocument> PostEntry(params (string Name, string Text)[] fields) =>
            Post("/entry?culture=de-DE", "input", fields);

        private async Task<IDocument> Post(string address, string keptInputs, (string Name, string Text)[] fields)
        {
            using var client = new HttpClient { BaseAddress = new(_app.Urls.Single()) };
            var shown = new HtmlParser().ParseDocument(await client.GetStringAsync(address));
            var form = shown
                .QuerySelectorAll(keptInputs)
                .ToDictionary(input => input.GetAttribute("name")!, input => input.GetAttribute("value"));
            foreach (var (name, text) in fields)
            {
                form[$"Posted.{name}"] = text;
            }

            using var content = new FormUrlEncodedContent(form);
            using var response = await client.PostAsync(address, content);
            return new HtmlParser().ParseDocument(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
        }
    }
}
