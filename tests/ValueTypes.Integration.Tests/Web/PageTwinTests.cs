using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.Integration.Tests.Web;

[ValueType<int>]
public readonly partial struct Ticket
{
    public override string ToString() => $"Ticket #{Value}";
}

[Barricade]
public sealed partial class CheckedForm
{
    [Display(Name = "When")]
    public Month Month { get; set; }

    public Price? Price { get; set; }

    public ThisCentury? Day { get; set; }

    public Ticket? Ticket { get; set; }
}

public sealed class PlainForm
{
    [Display(Name = "When")]
    public int Month { get; set; }

    public decimal? Price { get; set; }

    public DateOnly? Day { get; set; }

    public int? Ticket { get; set; }
}

[IgnoreAntiforgeryToken]
public sealed class CheckedPage : PageModel
{
    [BindProperty]
    public CheckedForm Form { get; set; } = new();

    public void OnGetStored() =>
        Form = new()
        {
            Month = new(7),
            Price = new(19.5m),
            Day = ThisCentury.MinValue,
            Ticket = new(7),
        };
}

[IgnoreAntiforgeryToken]
public sealed class PlainPage : PageModel
{
    [BindProperty]
    public PlainForm Form { get; set; } = new();

    public void OnGetStored() =>
        Form = new()
        {
            Month = 7,
            Price = 19.5m,
            Day = new(2000, 1, 1),
            Ticket = 7,
        };
}

public partial class PageTwinTests
{
    [Fact]
    public async Task A_page_shows_and_reads_its_form_as_the_twin_does()
    {
        await using var site = await Site.StartAsync(
            services => services.AddRazorPages().AddApplicationPart(typeof(PlainPage).Assembly),
            app => app.MapRazorPages()
        );
        string[] requests =
        [
            "GET /*?handler=stored",
            "POST /* Form.Month=7&Form.Price=19,50&Form.Day=2000-01-01&Form.Ticket=7",
            "POST /* Form.Month=7&Form.Price=1.250&Form.Day=never&Form.Ticket=",
        ];
        foreach (var request in requests)
        {
            var twin = await site.SendAsync(request.Replace("*", "Plain"), "de-DE");
            var page = await site.SendAsync(request.Replace("*", "Checked"), "de-DE");
            Assert.Contains("value=\"7\"", twin.Body);
            Assert.Equal(twin.Outcome, Bounds().Replace(page.Outcome, ""));
        }

        var blank = (await site.SendAsync("GET /Checked")).Body.TrimStart().Split('\n')[0];
        Assert.Matches("""^<input type="number" .* value="" min="1" max="12" />""", blank);
    }

    [GeneratedRegex(""" (min|max)="[^"]*["]""")]
    private static partial Regex Bounds();
}
