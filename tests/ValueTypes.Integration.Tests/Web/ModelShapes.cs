using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ValueTypes.Integration.Tests.Web;

// The less usual ways to declare a barricade, or to hold one.
public static partial class Checked
{
    public sealed class Rights
    {
        public bool IsAdmin { get; set; }
    }

    [Barricade]
    public sealed partial class Owned
    {
        private readonly List<string> _roles = [];

        public int Count { get; set; }

        [BindNever]
        public Rights? Owner { get; set; }

        [JsonIgnore]
        public bool IsPaid { get; set; }

        [JsonIgnore]
        public List<string> Roles => _roles;
    }

    public sealed class Owner
    {
        public Owned? One { get; set; }
    }

    public sealed class Profile
    {
        public User User { get; set; } = new() { Month = new(1) };
    }

    [Barricade, JsonDerivedType(typeof(LongStay), "long")]
    public partial class Stay
    {
        public Month Start { get; set; }
        public Month End { get; set; }

        [BindNever]
        public bool IsPaid { get; set; }

        private string? Validate() => Start <= End ? null : "It ends before it starts.";
    }

    public sealed class LongStay : Stay
    {
        public int Years { get; set; }
    }

    [Barricade, SuppressMessage("Design", "CA1051", Justification = "Its fields are under test.")]
    public sealed partial class WithFields
    {
        public Month Month;
        public DayOfWeek Day = DayOfWeek.Monday;
    }

    [SuppressMessage("Design", "CA1051", Justification = "Its field is under test.")]
    public sealed class Tucked
    {
        public Period? Field;

        private readonly List<Period> _items = [];

        public List<Period> Items => _items;
        public KeyValuePair<string, Period> Pair { get; set; }

        [Newtonsoft.Json.JsonProperty]
        [System.Diagnostics.CodeAnalysis.SuppressMessage("Style", "IDE0051", Justification = "The serializer sets it.")]
        private Period? Hidden { get; set; }
    }

    [Barricade]
    public sealed partial record Frozen(int Id, ImmutableList<bool>? Answers = null, string? Action = null);

    [Barricade]
    public sealed partial record Listed(
        Month[]? Months,
        List<bool>? Answers,
        Period? Period,
        byte[]? Data,
        int Count = 0
    );

    [Barricade]
    public sealed partial class Quiz
    {
        public List<bool>? Answers { get; set; }
        public bool IsDone { get; set; }
    }
}
