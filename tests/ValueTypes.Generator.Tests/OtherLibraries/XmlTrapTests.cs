using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Tests;

public class XmlTrapTests
{
    private const string Usings = "global using System.Runtime.Serialization; global using System.Xml.Serialization;";

    [Fact]
    public void Only_a_type_that_would_be_lost_is_a_warning()
    {
        const string source = """
            [ValueType<int>, Serializable] public partial struct Marked;
            [ValueType<int>] public partial struct Helped { public void WriteXml(System.Xml.XmlWriter writer) { } }
            [ValueType<int>] public partial struct Settable { public int Stored { get => Value; init => this = new(value); } }

            public class Safe { public Month? A { get; set; } public Settable? B { get; set; } public Marked Shown => new(1); }
            public class Listed { public List<Marked> Items { get; } = []; }
            public class Ignoring { [XmlIgnore] public Marked? A { get; set; } }
            [XmlInclude(typeof(Derived))] public class Base;
            public class Derived : Base { public Helped? A; }
            [DataContract] public class Contract { public Marked? A { get; set; } [DataMember] public Month? B { get; set; } }

            class Uses
            {
                object[] All() =>
                [
                    new XmlSerializer(typeof(Safe)),
                    new DataContractSerializer(typeof(Safe)),
                    new XmlSerializer(typeof(Listed)),                              // warning VT2011
                    new XmlSerializer(typeof(Listed), new XmlAttributeOverrides()),
                    new XmlSerializer(typeof(Ignoring)),
                    new DataContractSerializer(typeof(Ignoring)),                   // warning VT2011
                    new XmlSerializer(typeof(Base)),                                // warning VT2011
                    new DataContractSerializer(typeof(Contract)),
                    new XmlSerializer(typeof(Contract)),                            // warning VT2011
                ];
            }
            """;

        Marks.Check("Xml", source, Build.WithDesignTypes(source, Usings).Problems);
    }

    [Fact]
    public void A_type_that_the_first_release_compiled_must_be_rebuilt()
    {
        var released = MetadataReference.CreateFromFile(typeof(Released.Month).Assembly.Location);

        var build = new Build(
            new() { References = [released] },
            "class C { object M() => new XmlSerializer(typeof(Released.Month[])); }",
            Usings
        );

        var warning = Assert.Single(build.Problems, problem => problem.Id != "CS1701");
        Assert.StartsWith(
            "XmlSerializer would lose Month or skip its rules, because it has no generated XML form. Rebuild its project",
            warning.GetMessage(System.Globalization.CultureInfo.InvariantCulture)
        );
    }
}
