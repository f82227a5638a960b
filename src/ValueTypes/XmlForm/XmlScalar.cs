using ValueTypes.Errors;
using ValueTypes.Rules;
using ValueTypes.Shared;

namespace ValueTypes.XmlForm;

/// <summary>Turns text into a primitive and back, for rules whose underlying type the caller does not know.</summary>
internal abstract class XmlScalar
{
    public static XmlScalar For(ValueRules rules) => rules.Accept(new Maker());

    public abstract Type Type { get; }

    public abstract string Write(object primitive, XmlDialect dialect);

    /// <summary>Gives the primitive, to which the rules have yet to be applied.</summary>
    public abstract object Read(string text, XmlDialect dialect);

    public abstract InvalidValueException Malformed(string shown);

    private sealed class Maker : IRulesVisitor<XmlScalar>
    {
        public XmlScalar Visit<T>(ValueRules<T> rules)
            where T : notnull => new Of<T>(rules);
    }

    private sealed class Of<T>(ValueRules<T> rules) : XmlScalar
        where T : notnull
    {
        public override Type Type => typeof(T);

        public override string Write(object primitive, XmlDialect dialect) => XmlText.Write((T)primitive, dialect);

        public override object Read(string text, XmlDialect dialect)
        {
            if (XmlText.Read<T>(text, dialect) is { } primitive)
            {
                return UtcRule.FromText(rules, primitive);
            }

            var fault = rules.Parse(text, null, out _);
            var hasOwnWording = fault is TextFault.Empty or TextFault.TooLarge or TextFault.TooSmall;
            throw hasOwnWording ? new(Wording.ForText(rules, text, fault)) : Malformed(Echo.Quoted(text));
        }

        public override InvalidValueException Malformed(string shown) => new(Wording.Malformed(rules, shown));
    }
}
