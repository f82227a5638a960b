namespace ValueTypes.Generator.Members;

/// <summary>A method's name and parameter types, such as <c>TryParse(string, out Month)</c>.</summary>
internal static class Signatures
{
    public const string PlainToString = "ToString()";
    public const string FormattedToString = "ToString(string, global::System.IFormatProvider)";

    public static string Of(string name, IEnumerable<string> parameterTypes) =>
        $"{name}({string.Join(", ", parameterTypes)})";

    public static string NameIn(string signature) => signature.Split('(')[0];
}
