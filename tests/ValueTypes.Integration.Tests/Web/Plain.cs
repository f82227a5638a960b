using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ValueTypes.Integration.Tests.Web;

/// <summary>The twins of the models in <see cref="Checked"/>.</summary>
public static class Plain
{
    public sealed class User
    {
        public string Name { get; set; } = "";
        public int Month { get; set; }
        public int Age { get; set; }
        public bool IsAdmin { get; set; }
    }

    public sealed record Member(string Name, int Month, bool IsAdmin, int Seats = 2);

    public sealed class Login
    {
        public string Name { get; set; } = "guest";
        public bool Admin { get; set; }
    }

    [Bind("Name")]
    public sealed record Limited(string Name, bool IsAdmin);

    /// <summary>A plain model on both sides.</summary>
    public sealed class Visitor
    {
        public string Name { get; set; } = "";
        public required int Month { get; set; }
    }

    public sealed class Search
    {
        [FromRoute]
        public int Id { get; set; }

        [FromHeader(Name = "X-Month")]
        public int Month { get; set; }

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

    public sealed record Lookup(
        [FromRoute] int Id,
        [FromHeader(Name = "X-Month")] int Month,
        [FromQuery(Name = "q")] string? Term,
        [BindNever] bool IsAdmin = false
    );

    public sealed record Sale(decimal Price, decimal Weight, DateOnly Day, DateTime? At);

    public sealed record Tour(List<Member> Members, int[] Months, Member? Guide);

    public sealed class Order
    {
        [JsonConverter(typeof(Cents))]
        public decimal Total { get; set; }
        public decimal? Price { get; set; }
        public int Month { get; set; }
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
    public sealed record Exact(
        int Month,
        int Count,
        [property: JsonNumberHandling(JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.WriteAsString)]
            int? Quoted
    );
}
