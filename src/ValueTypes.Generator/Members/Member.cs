namespace ValueTypes.Generator.Members;

/// <summary>One generated member.</summary>
/// <param name="Modifiers">Such as <c>public static</c>.</param>
/// <param name="Returns">Empty for a constructor or conversion.</param>
/// <param name="Name">Such as <c>Parse</c> or <c>operator +</c>.</param>
/// <param name="Parameters">The parameter list as code, or null for a property.</param>
/// <param name="Body">An expression, or statements that each end in a semicolon or a brace.</param>
internal sealed record Member(string Modifiers, string Returns, string Name, string? Parameters, string Body)
{
    /// <summary>Plain text. Null inherits the documentation.</summary>
    public string? Summary { get; init; }

    public string? Attribute { get; init; }

    /// <summary>It keeps invalid values from existing, so the user cannot replace it.</summary>
    public bool IsGuard { get; init; }

    /// <summary>Nothing else relies on it, so any member of the same name replaces it.</summary>
    public bool IsOptional { get; init; }

    public bool IsProperty => Parameters is null;

    public bool IsStatic => Modifiers.Contains("static");

    public string Header => $"{Modifiers} {Returns}{(Returns.Length > 0 ? " " : "")}{Name}{(IsProperty ? "" : $"({Parameters})")}";

    /// <summary>The name and parameter types, such as <c>TryParse(string, out Month)</c>.</summary>
    public string Signature => Parameters is null ? Name : $"{Name}({string.Join(", ", ParameterTypes(Parameters))})";

    private static IEnumerable<string> ParameterTypes(string parameters)
    {
        var (depth, start) = (0, 0);
        for (var i = 0; i <= parameters.Length && parameters.Length > 0; i++)
        {
            if (i == parameters.Length || (parameters[i] == ',' && depth == 0))
            {
                var parameter = parameters.Substring(start, i - start).Split('=')[0].Trim();
                yield return parameter.Substring(0, parameter.LastIndexOf(' ')).TrimEnd('?');
                start = i + 1;
            }
            else
            {
                depth += parameters[i] == '<' ? 1 : parameters[i] == '>' ? -1 : 0;
            }
        }
    }
}
