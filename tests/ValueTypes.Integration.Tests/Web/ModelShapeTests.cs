using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;
using ReferenceHandler = System.Text.Json.Serialization.ReferenceHandler;

namespace ValueTypes.Integration.Tests.Web;

public class ModelShapeTests(TwinSite fixture) : IClassFixture<TwinSite>
{
    [Theory]
    [InlineData("Owned/minimal-form count=1&owner.isAdmin=true&isPaid=true")]
    [InlineData("Owned/form count=1&owner.isAdmin=true&isPaid=true&roles=admin")]
    [InlineData("Owner/minimal-form one.count=1&one.owner.isAdmin=true&one.isPaid=true")]
    [InlineData("Owner/form one.count=1&one.owner.isAdmin=true&one.isPaid=true&one.roles=admin")]
    public async Task A_form_cannot_fill_what_a_barricade_leaves_out(string request) =>
        Assert.Contains("{Count=1 Owner=null IsPaid=False Roles=[]}", (await Post(request)).Body);

    [Theory]
    [InlineData("Stay/minimal {'$type':'long','start':*,'end':2,'years':3,'isPaid':true}")]
    [InlineData("LongStay/body {'start':*,'end':2,'years':3,'isPaid':true}")]
    [InlineData("LongStay/form start=*&end=2&years=3&isPaid=true")]
    [InlineData("LongStay/minimal-form start=*&end=2&years=3&isPaid=true")]
    [InlineData("LongStay/group?start=*&end=2&years=3&isPaid=false")]
    public async Task A_plain_subclass_is_no_way_around_a_barricade(string request)
    {
        Assert.Equal("OK {Years=3 Start=1 End=2 IsPaid=False}", (await Post(request.Replace('*', '1'))).Outcome);
        Assert.Equal("<>", (await Post(request.Replace('*', '3'))).Faults);
    }

    [Theory]
    [InlineData("Frozen/any/5?id=99", "{Id=5 Answers=null Action=null}")]
    [InlineData("Frozen/any/5?action=go id=7", "{Id=7 Answers=null Action='go'}")]
    [InlineData("Frozen/form/?action=go id=7&answers=true&answers=false", "{Id=7 Answers=[True False] Action=null}")]
    [InlineData("Quiz/minimal-form answers=true&answers=false&isDone=true&isDone=false", "[True False] IsDone=True")]
    [InlineData("Listed/any?months[]=1&months[]=2", "Months=[1 2]")]
    [InlineData("Listed/form?months[]=1 count=2.0", "Months=null Answers=null Period=null Data=null Count=2")]
    [InlineData("Listed/form months.0=1&months:1=2&period:from=3&period:end=4", "[1 2] Answers=null Period={Start=3")]
    [InlineData("Listed/minimal {'data':[1,2]}", "Data=[1 2]")]
    [InlineData("Listed/minimal {'data':'AQI='}", "Data=[1 2]")]
    public async Task No_source_or_spelling_is_passed_over(string request, string shown) =>
        Assert.Contains(shown, (await Post(request)).Body);

    [Fact]
    public async Task Only_an_update_excuses_the_absent_members_of_a_barricade_that_an_initializer_made()
    {
        Assert.Equal("<User.age> <User.isAdmin>", (await Post("Profile/form user.name=a")).Faults);
        Assert.Equal("{User={Name='a' Month=1 Age=0 IsAdmin=False}}", (await Post("Profile/update user.name=a")).Body);
    }

    [Fact]
    public async Task A_form_that_the_mapper_would_lose_is_an_error_with_a_remedy()
    {
        var answer = await Post("WithFields/minimal-form month=7");
        Assert.Equal(HttpStatusCode.InternalServerError, answer.Status);
        Assert.Contains("WithFields.Month would be lost", answer.Body);
    }

    [Fact]
    public async Task Renaming_the_faults_keeps_the_mark_for_too_many()
    {
        var months = string.Join('&', Enumerable.Range(0, 300).Select(index => $"months[{index}]=13"));
        var faults = (await Post($"Listed/form {months}")).Faults.Split(' ');
        Assert.Equal(200, faults.Length);
        Assert.Contains("<>", faults);
    }

    [Fact]
    public async Task What_only_the_reader_can_make_is_still_read_when_references_are_preserved()
    {
        await using var site = await TwinEndpoints.StartAsync(["WithFields"], mvc =>
            mvc.Services.ConfigureJson(json => json.ReferenceHandler = ReferenceHandler.Preserve)
        );
        const string request = "POST /Checked/WithFields/minimal";
        Assert.Equal("OK {Month=7 Day=Monday}", (await site.SendAsync($"{request} {{'month':7}}")).Outcome);
        Assert.Equal("<day> <month>", (await site.SendAsync($"{request} {{'day':9}}")).Faults);
    }

    [Fact]
    public async Task A_barricade_is_checked_wherever_Newtonsoft_Json_can_put_it()
    {
        await using var site = await TwinEndpoints.StartAsync(["Tucked", "WithFields", "LongStay"], mvc =>
            mvc.AddNewtonsoftJson(options => options.SerializerSettings.UseValueTypes())
        );
        const string json = "{'field':*,'items':[*],'pair':{'key':'a','value':*},'hidden':*}";
        var valid = await Send($"Tucked/body {json.Replace("*", "{'start':1,'end':2,'seats':1}")}");
        var backwards = await Send($"Tucked/body {json.Replace("*", "{'start':2,'end':1,'seats':1}")}");
        Assert.Equal(HttpStatusCode.OK, valid.Status);
        Assert.Equal("<field> <hidden> <items[0]> <pair.value>", backwards.Faults);
        Assert.Equal("<day> <month>", (await Send("WithFields/body {'day':9}")).Faults);
        Assert.Equal("<>", (await Send("LongStay/body {'start':2,'end':1}")).Faults);

        Task<Answer> Send(string request) => site.SendAsync($"POST /Checked/{request}");
    }

    private Task<Answer> Post(string request) => fixture.Site.SendAsync($"POST /Checked/{request}");
}
