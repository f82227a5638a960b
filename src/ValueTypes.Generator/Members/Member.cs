namespace ValueTypes.Generator.Members;

/// <summary>A parameter of a generated member, as code.</summary>
internal sealed record Parameter(string Type, string Name, string? DefaultValue = null)
{
    public static Parameter Out(string type, string name) => new($"out {type}", name);

    /// <summary>The question mark of a nullable struct is part of a signature, and that of a class is not.</summary>
    public bool IsNullableStruct { get; init; }

    public string SignatureType => IsNullableStruct ? Type : Type.TrimEnd('?');

    public string Code => DefaultValue is null ? $"{Type} {Name}" : $"{Type} {Name} = {DefaultValue}";
}

/// <summary>Whether the user may write a generated member by hand.</summary>
internal enum Replacement
{
    /// <summary>Other code relies on it, so a hand-written one must be public and have the same type.</summary>
    SameShape,

    /// <summary>It keeps invalid values from existing.</summary>
    Never,

    /// <summary>Nothing relies on it, so it gives way to whatever would clash with it.</summary>
    Freely,

    /// <summary>Released code may have used its name, so it gives way to any member that has that.</summary>
    ByName,
}

/// <summary>One generated member.</summary>
/// <param name="Modifiers">Such as <c>public static</c>.</param>
/// <param name="Returns">Null for a constructor or conversion.</param>
/// <param name="Name">Such as <c>Parse</c> or <c>operator +</c>.</param>
/// <param name="Parameters">Null for a property.</param>
internal sealed record Member(string Modifiers, string? Returns, string Name, Parameter[]? Parameters)
{
    /// <summary>One expression, or several statements.</summary>
    public required string[] Body { get; init; }

    /// <summary>Plain text. Null inherits the documentation.</summary>
    public string? Summary { get; init; }

    public string? Attribute { get; init; }

    public Replacement Replacement { get; init; }

    public bool IsProperty => Parameters is null;

    public bool IsStatic => Modifiers.Contains("static");

    public string Header
    {
        get
        {
            var start = Returns is null ? $"{Modifiers} {Name}" : $"{Modifiers} {Returns} {Name}".TrimStart();
            return Parameters is null
                ? start
                : $"{start}({string.Join(", ", Parameters.Select(parameter => parameter.Code))})";
        }
    }

    public bool IsOptional => Replacement is Replacement.Freely or Replacement.ByName;

    public bool IsConstructor => Returns is null && !IsStatic;

    public string Signature =>
        Parameters is null ? Name : Signatures.Of(Name, Parameters.Select(parameter => parameter.SignatureType));

    public static Member Method(string returns, string name, Parameter[] parameters, params string[] body) =>
        new("public", returns, name, parameters) { Body = body };

    public static Member Override(string returns, string name, Parameter[] parameters, string body) =>
        new("public override", returns, name, parameters) { Body = [body] };

    public static Member Static(string returns, string name, Parameter[] parameters, params string[] body) =>
        new("public static", returns, name, parameters) { Body = body };

    public static Member Property(string type, string name, string body) =>
        new("public", type, name, null) { Body = [body] };

    public static Member StaticProperty(string type, string name, string body) =>
        new("public static", type, name, null) { Body = [body] };

    /// <summary>An implementation of an interface's member that the type does not offer itself.</summary>
    public static Member Explicit(string returns, string name, Parameter[] parameters, string body) =>
        new("", returns, name, parameters) { Body = [body] };

    public static Member Conversion(string kind, string to, Parameter from, string body) =>
        new($"public static {kind}", null, $"operator {to}", [from]) { Body = [body] };

    public Member Documented(string summary) => this with { Summary = summary };

    public Member Irreplaceable() => this with { Replacement = Replacement.Never };

    public Member Optional() => this with { Replacement = Replacement.Freely };

    public Member Attributed(string? attribute) => this with { Attribute = attribute };
}
