using CsCheck;

namespace ValueTypes.Generator.Tests.Properties;

/// <summary>Writes statements that make a Month from a number through calls that the source does not name.</summary>
internal sealed class ImpliedCallDraw(PCG random)
{
    public const string Types = """
        [ValueType<int>, InRange(1, 12), ImplicitToPrimitive]
        public readonly partial struct Loose
        {
            public static implicit operator Loose([InRange(1, 12)] int n) =>
                new(n);
        }

        public class Calendar(int count) : IEnumerable<int>
        {
            public Calendar() : this(0) { }
            public int Count => count;
            public int Current { get => 1; [param: InRange(1, 12)] set =>
                Check(value); }
            public int this[[InRange(0, 11)] int index] =>
                Check(index + 1);
            public int Slice([InRange(0, 11)] int start, int length) =>
                Check(start + 1);
            public void Add([InRange(1, 12)] int n) =>
                Check(n);
            public void operator -=([InRange(1, 12)] int n) =>
                Check(n);
            public static Calendar operator +(Calendar calendar, [InRange(1, 12)] int n) =>
                new(Check(n));
            public static Calendar operator checked +(Calendar calendar, [InRange(1, 12)] int n) =>
                new(Check(n));
            public static int Check([InRange(1, 12)] int n) =>
                new Month(n).Value;
            public IEnumerator<int> GetEnumerator() { yield break; }
            System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
        }

        public static class Extensions
        {
            extension([InRange(1, 12)] int n)
            {
                public int Checked =>
                    Calendar.Check(n);
                public int Check() =>
                    Calendar.Check(n);
            }

            extension(ref int n)
            {
                public void Bump() => n += 7;
            }
        }
        """;

    private static readonly string[] Forms =
    [
        "foreach (Month m in new[] { # }) { }",
        "foreach (Loose m in new List<int> { # }) { }",
        "foreach ((Loose m, _) in new[] { (#, 0) }) { }",
        "Loose v = Loose.MinValue; v += #;",
        "Loose v = Loose.Clamp(#); v++;",
        "int[] raw = [#]; Loose[] all = [.. raw];",
        "int[] raw = [#]; List<Loose> all = [.. raw];",
        "int[] raw = [#]; Calendar all = [.. raw];",
        "Calendar all = [#];",
        "_ = new Calendar { # };",
        "var pair = (#, 0); (Loose first, _) = pair;",
        "(Loose first, _) = (#, 0);",
        "var pair = (#, 0); _ = ((Month, int))pair;",
        "int? maybe = #; _ = (Loose?)maybe;",
        "_ = new Calendar(#)[^1];",
        "_ = new Calendar(#)[^1..];",
        "_ = new Calendar(#) is [.., 0];",
        "var calendar = new Calendar(); calendar += #;",
        "var calendar = new Calendar(); checked { calendar += #; }",
        "var calendar = new Calendar(); calendar -= #;",
        "new Calendar().Current += #;",
        "(new Calendar().Current, _) = (#, 0);",
        "new Calendar()?.Current = #;",
        "_ = (#).Checked;",
        "_ = (#).Check();",
        "_ = Extensions.Check(#);",
        "_ = (# + 0) is { Checked: 1 };",
        "Func<int, int> check = Calendar.Check; check(#);",
    ];

    /// <summary>One line of code. The number is evaluated once.</summary>
    public string Statement(string number) => Forms[random.Next((uint)Forms.Length)].Replace("#", number);
}
