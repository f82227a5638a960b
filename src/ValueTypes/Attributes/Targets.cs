namespace ValueTypes.Attributes;

internal static class Targets
{
    // Classes are let through so that they get one error from us, not one from the compiler for each attribute.
    public const AttributeTargets Type = AttributeTargets.Struct | AttributeTargets.Class;

    public const AttributeTargets TypeOrMember = Type | AttributeTargets.Property | AttributeTargets.Field;

    public const AttributeTargets TypeOrContract =
        TypeOrMember | AttributeTargets.Parameter | AttributeTargets.ReturnValue;

    // Likewise structs, for call order.
    public const AttributeTargets StatefulType = Type | AttributeTargets.Interface;

    public const AttributeTargets Call =
        AttributeTargets.Method | AttributeTargets.Property | AttributeTargets.Constructor | AttributeTargets.Parameter;
}
