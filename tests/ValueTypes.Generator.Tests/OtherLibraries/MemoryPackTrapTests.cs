namespace ValueTypes.Generator.Tests;

public class MemoryPackTrapTests
{
    private const string Types = """
        global using MemoryPack;
        [ValueType<int>, InRange(0, 23)] public partial struct Hour;
        [ValueType<string>] public partial struct Label;
        [ValueType] public partial struct Shift { public int Start { get; } public int End { get; } }
        public class Own<T> : MemoryPackCustomFormatterAttribute<T>
        {
            public override IMemoryPackFormatter<T> GetFormatter() => throw new NotSupportedException();
        }
        """;

    [Fact]
    public void The_recipe_is_named_only_for_a_container_that_it_can_rebuild() =>
        Check(
            """
            [MemoryPackable] public partial record Containers(
                Stack<Month> Stack,                     // VT2008: Replace Stack<Month> with an array or a list
                Month[,] Grid,                          // VT2008: Replace Month[,]
                List<Queue<Month?>> Queues,             // VT2008: Replace Queue<Month?>
                System.Collections.Immutable.ImmutableArray<Month> Fixed,  // VT2008: Replace ImmutableArray<Month>
                Dictionary<Month, Stack<int>> Stacks,   // VT2008: Put [ValueFormatter<Dictionary<Month, Stack<int>>>]
                SortedSet<Month> Sorted);               // VT2008: Put [ValueFormatter<SortedSet<Month>>]
            """
        );

    [Fact]
    public void A_member_is_reported_wherever_its_bytes_are_copied() =>
        Check(
            """
            [MemoryPackable] public partial record Members(
                Hour Near,                              // warning VT2008: Put [ValueFormatter<Hour>]
                Month Far,                              // VT2008: private bytes of Month
                Month? Maybe,                           // VT2008: [ValueFormatter<Month?>]
                Shift Several,                          // VT2008: Shift
                Month[][] Arrays,                       // VT2008
                List<Month>? List,                      // VT2008: [ValueFormatter<List<Month>>]
                Dictionary<string, Month> Values,       // VT2008
                Dictionary<Month, string> Keys,         // VT2008
                (string Name, Month Month) Pair,        // VT2008: [ValueFormatter<ValueTuple<string, Month>>]
                Point Nested,                           // VT2008: Replace Point with a [MemoryPackable] class
                Box<Month> Generic,                     // VT2008: Replace Box
                Label Text,                             // VT2008: has no formatter for Label
                AirportCode FarText,                    // VT2008: has no formatter for AirportCode
                [property: MemoryPackAllowSerialize] AirportCode Registered,
                [property: Own<Month>] Month Formatted,
                [property: MemoryPackIgnore] Month Ignored,
                Box<int> Plain,
                Packed CheckedBelow,
                Members? Recursive);

            public struct Point { public Month? Month; }
            [MemoryPackable] public partial record Box<T>(T Item);

            [MemoryPackable] public partial class Kinds(Month given)
            {
                public static Month? Shared;
                public Month? Field;                                    // VT2008
                public Month Given { get; } = given;                    // VT2008
                [MemoryPackInclude] internal Month? Included = null;    // VT2008
                internal Month? Hidden = null;
                public Month Computed => Given;
            }

            [MemoryPackable] public partial struct Packed
            {
                [Own<Month?>] public Month? Formatted;                  // VT2008: Make Packed a class
                [MemoryPackIgnore] public Month? Ignored { get; set; }  // VT2008
                public int Count;
            }

            [MemoryPackable] public partial struct Managed { [Own<Month?>] public Month? Formatted; public string Name; }

            [MemoryPackable] public partial interface IUnion { Month? Month { get; set; } }

            public class Plain { public Month? Inherited; }
            [MemoryPackable] public partial class Heir : Plain;         // VT2008: on 'Inherited'
            [MemoryPackable] public partial class Grandchild : Heir;
            [MemoryPackable] public partial record Closed() : Box<Month?>(Item: null);   // VT2008

            [MemoryPackable(GenerateType.Collection)] public partial class Months : List<Month>;   // VT2008
            [MemoryPackable(GenerateType.NoGenerate)] public partial class ByHand { public Month? Month; }
            [MemoryPackable, ValueType<int>] public partial struct Itself;                         // VT2008: Remove [MemoryPackable]
            """
        );

    [Fact]
    public void A_call_is_reported_unless_a_registered_formatter_is_asked() =>
        Check(
            """
            public static class Calls
            {
                public static void Run(byte[] bytes, System.IO.Stream stream, MemoryPackFormatter<Day> formatter)
                {
                    MemoryPackSerializer.Serialize(new Month(7));                   // warning VT2008: Pass the underlying values
                    MemoryPackSerializer.Deserialize<HashSet<Month>>(bytes);        // VT2008
                    _ = MemoryPackSerializer.DeserializeAsync<Hour[]>(stream);      // VT2008
                    MemoryPackSerializer.Deserialize(typeof(Month), bytes);         // VT2008
                    MemoryPackSerializer.Serialize(new Month(7).Value);
                    MemoryPackSerializer.Deserialize<AirportCode>(bytes);
                    MemoryPackSerializer.Deserialize<Right>(bytes);

                    MemoryPackFormatterProvider.Register(formatter);
                    MemoryPackSerializer.Deserialize<Day>(bytes);                   // VT2008
                    MemoryPackSerializer.Deserialize<List<Day>>(bytes);             // VT2008
                    MemoryPackSerializer.Deserialize<Dictionary<int, Day>>(bytes);  // VT2008
                    MemoryPackSerializer.Deserialize<Dictionary<string, Day>>(bytes);
                    MemoryPackSerializer.Deserialize<HashSet<Day>>(bytes);
                    MemoryPackSerializer.Deserialize(typeof(Day), bytes);
                }
            }

            [MemoryPackable] public partial record Right([property: Own<Month>] Month Month);
            """
        );

    private static void Check(string source) => Packages.Check(Packages.MemoryPack, source, Types);
}
