using System.Net;
using System.Net.Http.Json;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace ValueTypes.Integration.Tests.Web;

public class BindingTests(WebApp app) : IClassFixture<WebApp>
{
    private const string Thirteen = "Month must be from 1 to 12, but was 13.";
    private const string Absent = "Month is required, but was missing.";

    private static readonly (string Environment, string Style)[] Hosts =
    [
        ("Production", "minimal"),
        ("Development", "minimal"),
        ("Production", "api"),
        ("Production", "plain"),
    ];

    [Theory]
    [InlineData("route/7", null, "7")]
    [InlineData("query?month=7&k=273.15", null, "7 273.15")]
    [InlineData("list?months=1&months=2", null, "1 2")]
    [InlineData("header", "7", "7")]
    [InlineData("model?month=7", null, "7 ")]
    [InlineData("field", "month=7", "7")]
    [InlineData("form", "month=7&count=99&until=", "7 8 15")]
    [InlineData(
        "body",
        """{"start":"7","breaks":[1]}""",
        """{"start":7,"end":null,"breaks":[1],"days":null,"count":0,"next":null}"""
    )]
    [InlineData("settable", """{"month":7}""", """{"month":7,"count":0,"day":15}""")]
    [InlineData("eager", """{"month":7}""", "14")]
    [InlineData("choices", "paid=true&paid=false&months[0]=1&months[1]=&months[2]=3", "True 1 3")]
    [InlineData("payment", null, """{"$type":"card","expiry":7}""")]
    [InlineData("barricade", """{"CheckIn":1,"end":2}""", """{"check_in":1,"end":2,"level":null,"day":null}""")]
    [InlineData("barricade-form", "check_in=1&end=2&level=3&day=", """{"check_in":1,"end":2,"level":3,"day":null}""")]
    public async Task Good_values_bind_from_every_source(string path, string? content, string expected)
    {
        foreach (var host in Hosts)
        {
            using var response = await Send(host, path, content);
            Assert.Equal(
                (host, HttpStatusCode.OK, expected),
                (host, response.StatusCode, await response.Content.ReadAsStringAsync())
            );
        }
    }

    [Theory]
    [InlineData("route/13", null, $"month: {Thirteen}")]
    [InlineData("query?k=-1", null, $"k: Temperature_K must be at least 0 K, but was -1 K. month: {Absent}")]
    [InlineData("query?month=", null, $"month: {Absent}")]
    [InlineData("list?months=1&months=13", null, $"months: {Thirteen}")]
    [InlineData("header", "13", $"x-month: {Thirteen}")]
    [InlineData("model?day=1", null, $"month: {Absent}")]
    [InlineData("field", "month=13", $"month: {Thirteen}")]
    [InlineData("form", "month=13", $"month: {Thirteen}")]
    [InlineData("form", "month=1&extras[0].count=1", $"extras[0].month: {Absent}")]
    [InlineData("form", "count=1", $"month: {Absent}")]
    [InlineData("body", """{"start":1,"breaks":[1,13]}""", $"breaks[1]: {Thirteen}")]
    [InlineData("body", """{"start":null}""", $"start: {Absent}")]
    [InlineData("body", """{"start":1,"next":{}}""", $"next.start: {Absent}")]
    [InlineData("months", "months=1&months=13", $"months: {Thirteen}")]
    [InlineData("settable", "{}", $"month: {Absent}")]
    [InlineData("eager", "{}", $": {Absent}")]
    [InlineData("barricade", """{"check_in":13}""", $"check_in: {Thirteen} end: {Absent}")]
    [InlineData("barricade", """{"check_in":2,"end":1}""", ": It ends before it starts.")]
    [InlineData("barricade-form", "check_in=13", $"check_in: {Thirteen} end: {Absent}")]
    [InlineData("barricade-form", "check_in=2&end=1", ": It ends before it starts.")]
    public async Task A_bad_value_is_a_problem_that_names_the_field_and_the_rule(
        string path,
        string? content,
        string expected
    )
    {
        foreach (var host in Hosts)
        {
            using var response = await Send(host, path, content);
            Assert.Equal(
                (host, HttpStatusCode.BadRequest, "application/problem+json"),
                (host, response.StatusCode, response.Content.Headers.ContentType?.MediaType)
            );
            var errors = (await response.Content.ReadFromJsonAsync<HttpValidationProblemDetails>())!.Errors;
            Assert.Equal(
                (host, expected),
                (
                    host,
                    string.Join(
                        ' ',
                        errors.Select(pair => $"{pair.Key.ToLowerInvariant()}: {string.Join(' ', pair.Value)}").Order()
                    )
                )
            );
        }
    }

    [Fact]
    public async Task A_null_constructor_parameter_binds_from_a_form_in_MVC_and_is_explained_in_a_minimal_API()
    {
        using var mvc = await Send(Hosts[2], "barricade-form", "check_in=1&end=2");
        using var minimal = await Send(Hosts[0], "barricade-form", "check_in=1&end=2");
        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.BadRequest), (mvc.StatusCode, minimal.StatusCode));
        Assert.Contains("\"Level\":[\"The value is required in a form", await minimal.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("own/1", null, HttpStatusCode.BadRequest, "")]
    [InlineData("own/2", null, HttpStatusCode.InternalServerError, "crashed")]
    [InlineData("buggy", """{"month":1}""", HttpStatusCode.InternalServerError, "crashed")]
    [InlineData("insisted", "{}", HttpStatusCode.BadRequest, "")]
    [InlineData("months", "[0]=1&[1]=2", HttpStatusCode.OK, "1 2")]
    [InlineData("body", "{broken", HttpStatusCode.BadRequest, "")]
    public async Task Other_failures_are_left_as_they_are(
        string path,
        string? content,
        HttpStatusCode status,
        string body
    )
    {
        using var response = await Send(Hosts[0], path, content);
        Assert.Equal((status, body), (response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task A_required_member_must_be_given_even_if_it_has_an_initializer()
    {
        using var response = await Send(Hosts[2], "insisted", "{}");
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Theory]
    [InlineData(2, "unnamed-header", "13", "month")]
    [InlineData(3, "unnamed-header", "13", "month")]
    [InlineData(0, "months", "[0]=1&[1]=13", "months[1]")]
    public async Task A_value_with_no_name_of_its_own_gets_one_error_under_the_parameter(
        int host,
        string path,
        string content,
        string key
    )
    {
        using var response = await Send(Hosts[host], path, content);
        var error = Assert.Single((await response.Content.ReadFromJsonAsync<HttpValidationProblemDetails>())!.Errors);
        Assert.Equal((key, Thirteen), (error.Key, Assert.Single(error.Value)));
    }

    private async Task<HttpResponseMessage> Send((string Environment, string Style) host, string path, string? content)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"/{host.Style}/{path}");
        if (path.EndsWith("header", StringComparison.Ordinal))
        {
            request.Headers.Add(path == "header" ? "X-Month" : "month", content);
        }
        else if (content is not null)
        {
            request.Method = HttpMethod.Post;
            request.Content = new StringContent(
                content,
                Encoding.UTF8,
                content.StartsWith('{') ? "application/json" : "application/x-www-form-urlencoded"
            );
        }

        return await app[host.Environment].SendAsync(request);
    }
}
