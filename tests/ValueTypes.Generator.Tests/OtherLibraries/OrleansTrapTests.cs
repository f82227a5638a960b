namespace ValueTypes.Generator.Tests;

public class OrleansTrapTests
{
    private const string Types = """
        global using Orleans;
        [ValueType<int>, InRange(0, 23)] public partial struct Hour;
        [ValueType] public partial struct Shift { public int Start { get; } public int End { get; } }
        """;

    [Fact]
    public void A_value_type_with_no_codec_is_reported_where_it_is_sent() =>
        Packages.Check(
            Packages.Orleans,
            """
            [GenerateSerializer] public record Message(
                Hour Near,                                  // warning VT2009: Orleans would find no codec for Hour
                Dictionary<string, Shift?[]> Deep,          // VT2009: Shift
                Box<Hour> Generic,                          // VT2009
                Month Far,
                Minute Converted,
                Members CheckedBelow);

            [GenerateSerializer] public record Box<T>(T Item);

            [GenerateSerializer] public class Members
            {
                [Id(0)] public Hour? Sent { get; set; }     // VT2009
                [Id(1)] internal Hour? Field = null;        // VT2009
                public Hour? NotSent { get; set; }
            }

            [GenerateSerializer(IncludePrimaryConstructorParameters = false)] public record Local(Hour Hour);

            [GenerateSerializer(GenerateFieldIds = GenerateFieldIds.PublicProperties)] public class Numbered
            {
                public Hour? Sent { get; set; }             // VT2009
                public Hour? Computed => Sent;
            }

            public interface IClock : IGrainWithIntegerKey
            {
                Task<Hour> Read();                          // VT2009
                Task Set(List<Hour> hours);                 // VT2009
                Task<Minute> Tick(Month month);
            }

            public interface IPlain { Task<Hour> Read(); }

            [ValueType<int>] public partial struct Minute;
            [RegisterConverter] public class Minutes : IConverter<Minute, int>
            {
                public Minute ConvertFromSurrogate(in int surrogate) => new(surrogate);
                public int ConvertToSurrogate(in Minute value) => value.Value;
            }
            """,
            Types
        );

    [Fact]
    public void The_recipe_covers_every_type_but_one_with_a_generated_codec() =>
        Packages.Check(
            Packages.Orleans,
            """
            [GenerateSerializer] public record Message(Hour Hour, Shift Shift);
            [GenerateSerializer, ValueType<int>] public partial struct Empty;   // warning VT2009: Remove [GenerateSerializer]
            """,
            Types,
            Repository.Read("samples/Recipes/OrleansRecipe.cs")
        );
}
