using System.Net;

namespace ValueTypes.Integration.Tests.Web;

public sealed class TwinSite : IAsyncLifetime
{
    public Site Site { get; private set; } = null!;

    public async Task InitializeAsync() =>
        Site = await TwinEndpoints.StartAsync([.. typeof(Checked).GetNestedTypes().Select(type => type.Name)]);

    public async Task DisposeAsync() => await Site.DisposeAsync();
}

public class BindingTwinTests(TwinSite fixture) : IClassFixture<TwinSite>
{
    private const string User = "name=a&month=7&age=3&isAdmin=true";

    [Theory]
    [InlineData($"POST /*/User/form {User}")]
    [InlineData($"POST /*/User/form {User}&isAdmin=false")]
    [InlineData($"POST /*/User/any?{User} x=1")]
    [InlineData("POST /*/User/any?name=a&month=7 age=3&isAdmin=true")]
    [InlineData($"GET /*/User/query?{User}")]
    [InlineData("POST /*/User/form model.name=a&model.month=7&model.age=3&model.isAdmin=true&age=9")]
    [InlineData("POST /*/User/prefixed p.name=a&p.month=7&p.age=3&p.isAdmin=true&age=9")]
    [InlineData("POST /*/User/update name=new")]
    [InlineData("POST /*/User/update month=9&isAdmin=true")]
    [InlineData("POST /*/Member/list models[0].name=a&models[0].month=1&models[0].isAdmin=false")]
    [InlineData($"POST /*/Limited/form {User}")]
    [InlineData("POST /*/Search/any/5?id=99&month=9&q=a&term=b&note=query&isAdmin=true note=form&loud=hey&page=2")]
    [InlineData("GET /*/Lookup/query/5?id=99&month=9&q=a&term=b&isAdmin=true")]
    [InlineData("POST /*/Tour/form members[0].name=a&members[0].month=1&members[0].isAdmin=true&months=1&months=2")]
    [InlineData(
        "POST /*/Tour/form members.index=k&members[k].name=a&members[k].month=1&members[k].isAdmin=true&months[0]=2"
    )]
    [InlineData("GET /*/Sale/query?price=1.25&weight=2.5&day=2024-02-29&at=2030-01-02T03:04:05%2B02:00", "de-DE")]
    [InlineData("POST /*/Sale/form price=1.250&weight=1.250&day=29.02.2024", "de-DE")]
    [InlineData("POST /*/Sale/form price=19,5&weight=19,5&day=29/02/2024", "fr-FR")]
    [InlineData("POST /*/Sale/form price=1,250.5&weight=1,250.5&day=2/29/2024")]
    [InlineData(
        "POST /*/Sale/form Price=19.5&Weight=19.5&day=2024-02-29&__Invariant=Price&__Invariant=Weight",
        "de-DE"
    )]
    public async Task A_barricade_binds_as_a_plain_class_does(string request, string culture = "en-US")
    {
        var twin = await Send(request.Replace("*", "Plain"), culture);
        Assert.Equal(HttpStatusCode.OK, twin.Status);
        Assert.Equal(twin.Outcome, (await Send(request.Replace("*", "Checked"), culture)).Outcome);
    }

    [Theory]
    [InlineData("User")]
    [InlineData("Member")]
    [InlineData("Visitor")]
    public async Task What_Bind_leaves_out_is_neither_set_nor_required(string model)
    {
        var twin = await Send($"POST /Plain/{model}/only-name {User}");
        var answer = await Send($"POST /Checked/{model}/only-name {User}");
        Assert.Equal(twin.Outcome.Replace("Month=0", "Month=unset"), answer.Outcome);
        Assert.Contains("Month=unset", answer.Body);
    }

    [Theory]
    [InlineData("POST /Checked/Trip/form Check-In=1&end=2&seat_count=3&paid=on&day=FRI_DAY&delay=PT90M")]
    [InlineData("POST /Checked/Trip/form Start=1&End=2&SeatCount=3&Paid=yes&Day=5&Delay=01:30:00&legs[0].end=")]
    [InlineData("GET /Checked/Trip/query/1?checkin=1&end=2&seat-count=3&paid=1&day=friday&delay=PT90M")]
    [InlineData(
        "POST /Checked/Trip/body {'Check In':1,'end':'2','seat_count':3,'paid':'on','day':'friday','delay':'PT90M'}"
    )]
    [InlineData(
        "POST /Checked/Trip/minimal {'check_in':1,'END':2,'seatCount':3,"
            + "'paid':true,'day':5,'delay':'01:30:00','legs':''}"
    )]
    public async Task Input_names_and_loose_spellings_are_accepted(string request) =>
        Assert.StartsWith(
            "OK {Start=1 End=2 SeatCount=3 Paid=True Day=Friday Delay=01:30:00 ",
            (await Send(request)).Outcome
        );

    [Theory]
    [InlineData("Trip/form check_in=1&end=2&seatCount=&paid=", "SeatCount=1 Paid=False")]
    [InlineData("Trip/body {'check_in':1,'end':2,'seatCount':null,'paid':''}", "SeatCount=1 Paid=False")]
    [InlineData("Trip/form check_in=1&end=2&legs[3].check_in=4&legs[3].end=5", "Legs=[{Start=4 End=5")]
    [InlineData("Closed/form count=1&ignored=true&never=true", "Ignored=False Never=False")]
    [InlineData("Closed/body {'count':1,'ignored':true,'never':true}", "Ignored=False Never=False")]
    [InlineData("Point/form x=19,5&steps=1&steps=2", "{X=19.5 Steps=[1 2] Y=5}")]
    [InlineData("Point/prefixed p.x=19,5&p.steps=1", "{X=19.5 Steps=[1] Y=5}")]
    [InlineData("Converted/body {'text':'1-2'}", "{Low=1 High=2}")]
    [InlineData("Hidden/minimal {'month':7,'count':2}", "{Month=7 Count=2}")]
    [InlineData("Point/minimal {'x':19.5,'steps':[1,2]}", "{X=19.5 Steps=[1 2] Y=5}")]
    [InlineData("Event/minimal {'$type':'dated','from':1,'end':2}", "{Start=1 End=2}")]
    public async Task Defaults_gaps_and_closed_members_follow_the_barricade(string request, string shown)
    {
        var answer = await Send($"POST /Checked/{request}", "de-DE");
        Assert.Equal(HttpStatusCode.OK, answer.Status);
        Assert.Contains(shown, answer.Body);
    }

    [Theory]
    [InlineData("Trip/form check_in=13&seatCount=10&paid=perhaps&day=9", "<check_in> <day> <end> <paid> <seatCount>")]
    [InlineData(
        "Trip/body {'check_in':13,'seatCount':10,'paid':'perhaps','day':9}",
        "<check_in> <day> <end> <paid> <seatCount>"
    )]
    [InlineData("Trip/minimal {'check_in':[],'end':13,'seatCount':10,'legs':3}", "<check_in> <end> <legs> <seatCount>")]
    [InlineData("Trip/minimal {'check_in':1,'end':2,'seatCount':10,'day':9}", "<day> <seatCount>")]
    [InlineData("Trip/form check_in=13&end=1&legs[0].check_in=2&legs[0].end=1", "<check_in> <legs[0]>")]
    [InlineData("Trip/minimal {'check_in':13,'end':1,'legs':[{'check_in':2,'end':1}]}", "<check_in> <legs[0]>")]
    [InlineData("Trip/minimal {'check_in':1,'CheckIn':1,'end':1}", "<check_in>")]
    [InlineData("Trip/minimal {'check_in':'\\ud800','end':1}", "<>")]
    [InlineData("Trip/minimal [1]", "<>")]
    [InlineData("Trip/echo [{'check_in':1,'end':1},{}]", "<[1].check_in> <[1].end>")]
    [InlineData("Holder/form trip.check_in=13", "<Trip.check_in> <Trip.end>")]
    [InlineData("Holder/body {'trip':{'check_in':2,'end':1}}", "<trip>")]
    [InlineData("Listed/form months[0]=13&months[1]=1&months[2]=14", "<months[0]> <months[2]>")]
    [InlineData("Closed/form x=1", "<count>")]
    [InlineData("Closed/minimal {}", "<count>")]
    [InlineData("User/update month=13", "<Month>")]
    [InlineData("Search/any/5 brief=long", "<brief> <page>")]
    [InlineData("Sale/form price=19.5&weight=19.5&day=2024-02-29", "<price> <weight>")]
    [InlineData("Point/form x=0", "<steps> <x>")]
    [InlineData("Event/minimal {'$type':'dated','from':2,'end':1}", "<>")]
    [InlineData("Event/minimal {'$type':'dated','from':13,'end':14}", "<end> <from>")]
    [InlineData("Converted/minimal {'text':'2-1'}", "<>")]
    [InlineData("Event/body {'$type':'dated'}", "<end> <from>")]
    [InlineData("Dated/minimal {'from':13,'end':14}", "<end> <from>")]
    public async Task Every_fault_is_listed_at_once(string request, string faults) =>
        Assert.Equal(faults, (await Send($"POST /Checked/{request}", "de-DE")).Faults);

    [Fact]
    public async Task A_binding_attribute_that_could_have_no_effect_is_an_error_with_a_remedy()
    {
        var answer = await Send("POST /Checked/Point/only-name x=1&steps=1");
        Assert.Equal(HttpStatusCode.InternalServerError, answer.Status);
        Assert.Contains("MVC cannot construct Point", answer.Body);
    }

    private Task<Answer> Send(string request, string culture = "en-US") => fixture.Site.SendAsync(request, culture);
}
