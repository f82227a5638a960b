namespace ValueTypes.Generator.Tests;

public class ShapeTrapTests
{
    private const string Types = """
        global using Nerdbank.MessagePack;
        global using PolyType;
        [ValueType<int>, InRange(0, 23)] public partial struct Hour;
        [ValueType] public partial struct Shift { public int Start { get; } public int End { get; } }
        public class Own<T> : MessagePackConverter<T>
        {
            public override T Read(ref MessagePackReader reader, SerializationContext context) => throw new NotSupportedException();
            public override void Write(ref MessagePackWriter writer, in T? value, SerializationContext context) => writer.WriteNil();
        }
        public class As<T, TStored> : IMarshaler<T, TStored>
        {
            public TStored Marshal(T? value) => throw new NotSupportedException();
            public T Unmarshal(TStored? value) => throw new NotSupportedException();
        }
        """;

    [Fact]
    public void A_shape_that_reaches_a_value_type_of_this_project_is_reported() =>
        Check(
            """
            [GenerateShape] public partial record Near(Hour Hour);                      // warning VT2009: store Hour as an empty object
            [GenerateShape] public partial record Deep(Dictionary<int, Inner[]> All);   // VT2009: Shift
            [GenerateShape] public partial class Heir : Inner;                          // VT2009
            [GenerateShape] public partial class Hours : List<Hour>;                    // VT2009
            [GenerateShape] public partial class Filled { public List<Hour> All { get; } = []; }             // VT2009
            [GenerateShape] public partial class Opted { [PropertyShape] internal Hour? Hour = null; }       // VT2009
            [GenerateShape, DerivedTypeShape(typeof(Derived))] public partial record Base;                   // VT2009
            [GenerateShape, ValueType<int>] public partial struct Itself;               // VT2009
            [GenerateShapeFor<Hour[]>] public partial class Witness;                    // VT2009
            [GenerateShapeFor(typeof(Inner))] public partial class OtherWitness;        // VT2009
            public class Inner { public Shift? Shift; }
            public record Derived(Hour Hour) : Base;

            [GenerateShape] public partial record Far(Month Month, Far? Next);
            [GenerateShape] public partial class Skipped
            {
                public Hour Computed => new(1);
                internal Hour? Hidden = null;
                [PropertyShape(Ignore = true)] public Hour? Ignored { get; set; }
                [System.Runtime.Serialization.IgnoreDataMember] public Hour? AlsoIgnored { get; set; }
            }
            """
        );

    [Fact]
    public void A_marshaler_or_a_converter_silences_it() =>
        Check(
            """
            [assembly: TypeShapeExtension(typeof(Extended), Marshaler = typeof(As<Extended, int>))]

            [GenerateShape] public partial record Right(Marshaled A, Converted B, Extended C, Listed D, Holder E, Shift F);
            [ValueType<int>, TypeShape(Marshaler = typeof(As<Marshaled, int>))] public partial struct Marshaled;
            [ValueType<int>, MessagePackConverter(typeof(Own<Converted>))] public partial struct Converted;
            [ValueType<int>] public partial struct Extended;
            [ValueType<int>] public partial struct Listed;
            [MessagePackConverter(typeof(Own<Holder>))] public record Holder(Hour Hour);
            public static class Setup { public static MessagePackSerializer Serializer = new() { Converters = [new Own<Listed>()] }; }

            [GenerateShapeFor<Shift>(Marshaler = typeof(As<Shift, int>))] public partial class Witness;
            [GenerateShape] public partial class OnMember { [MessagePackConverter(typeof(Own<Hour?>))] public Hour? Hour { get; set; } }
            [GenerateShape] public partial record OnBoth(
                [MessagePackConverter(typeof(Own<Hour>))][property: MessagePackConverter(typeof(Own<Hour>))] Hour Hour);

            [GenerateShape] public partial record OnlyWritten([property: MessagePackConverter(typeof(Own<Hour>))] Hour Hour);   // VT2009
            [GenerateShape(Marshaler = typeof(As<Passed, Hour>))] public partial record Passed(int Count);                      // VT2009
            """
        );

    private static void Check(string source) => Packages.Check(Packages.Nerdbank, source, Types);
}
