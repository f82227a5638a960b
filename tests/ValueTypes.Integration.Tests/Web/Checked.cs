using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ValueTypes.Integration.Tests.Web;

/// <summary>Barricades and value types. Each has a twin in <see cref="Plain"/>.</summary>
public static partial class Checked
{
    [Barricade]
    public sealed partial class User
    {
        public string Name { get; set; } = "";
        public Month Month { get; set; }
        public int Age { get; set; }
        public bool IsAdmin { get; set; }
    }

    [Barricade]
    public sealed partial record Member(string Name, Month Month, bool IsAdmin, int Seats = 2);

    [Barricade]
    public sealed partial class Login
    {
        public string Name { get; set; } = "guest";
        public bool Admin { get; set; }
    }

    [Bind("Name")]
    [Barricade]
    public sealed partial record Limited(string Name, bool IsAdmin);

    /// <summary>A plain model on both sides.</summary>
    public sealed class Visitor
    {
        public string Name { get; set; } = "";
        public required Month Month { get; set; }
    }

    [Barricade]
    public sealed partial class Search
    {
        [FromRoute]
        public int Id { get; set; }

        [FromHeader(Name = "X-Month")]
        public Month Month { get; set; }

        [FromQuery(Name = "q")]
        public string? Term { get; set; }

        [FromForm]
        public string? Note { get; set; }

        [ModelBinder(typeof(ShoutingBinder))]
        public string? Loud { get; set; }

        [BindNever]
        public bool IsAdmin { get; set; }

        [BindRequired]
        public int Page { get; set; } = 1;

        [MaxLength(3)]
        public string? Brief { get; set; }
    }

    [Barricade]
    public sealed partial record Lookup(
        [FromRoute] int Id,
        [FromHeader(Name = "X-Month")] Month Month,
        [FromQuery(Name = "q")] string? Term,
        [BindNever] bool IsAdmin = false
    );

    [Barricade]
    public sealed partial record Sale(Price Price, decimal Weight, DateOnly Day, VDateTime? At);

    [Barricade]
    public sealed partial record Tour(List<Member> Members, Month[] Months, Member? Guide);

    [Barricade]
    public sealed partial class Order
    {
        [JsonConverter(typeof(Cents))]
        public decimal Total { get; set; }
        public Price? Price { get; set; }
        public Month Month { get; set; }
        public int LineCount { get; set; } = 1;
        public Stage Stage { get; set; } = Stage.New;

        [JsonPropertyName("n")]
        public string? Note { get; set; }

        [JsonInclude]
        public int Hidden { get; private set; }
        public List<int> Tags { get; set; } = [1];
        public Order? Next { get; set; }
    }

    [JsonNumberHandling(JsonNumberHandling.Strict), JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    [Barricade]
    public sealed partial record Exact(
        Month Month,
        int Count,
        [property: JsonNumberHandling(JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.WriteAsString)]
            Month? Quoted
    );
}
