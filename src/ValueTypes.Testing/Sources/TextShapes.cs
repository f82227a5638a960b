namespace ValueTypes.Sources;

/// <summary>Patterns and samples of common kinds of text, for rules that only a hook or a parser knows.</summary>
internal static class TextShapes
{
    // Version 7 ids are as common as random ones, and a hook may ask for either.
    private const string Id = "[0-9a-f]{8}-[0-9a-f]{4}-[47][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}";

    public static readonly string[] Free =
    [
        "[A-Za-z0-9]*",
        "[a-z]*",
        "[A-Z]*",
        "[0-9]*",
        "[ -~]*",
        "[a-z]+@[a-z]+[.]example",
        "https://[a-z]+[.]example(/[a-z0-9]+)*",
        Id,
    ];

    // A relative address has no scheme or host, and a hook that asked for one would throw.
    public static readonly string[] Addresses =
    [
        @"(https?|ftp)://[a-z]{3,8}[.]example(/[a-z0-9]{1,8}){0,3}(\?[a-z]=[0-9]{1,3})?",
    ];

    public static readonly string[] AddressEdges =
    [
        "https://a.example/",
        "http://a.example/",
        "https://a.example/a%20b?c=1#d",
    ];

    public static readonly string[] Parsed =
    [
        "true|false",
        "-?[1-9][0-9]{0,3}",
        "-?[1-9][0-9]{4,37}",
        "-?[0-9]{1,3}[.][0-9]{1,2}",
        Id,
        "[0-7][0-9A-HJKMNP-TV-Z]{25}",
        "[1-9][.][0-9][.][0-9]([.][0-9])?",
        "[A-Za-z]{1,12}",
    ];

    public static readonly string[] ParsedEdges =
    [
        "false",
        "true",
        "-1",
        "0",
        "1",
        $"{Guid.Empty}",
        "00000000-0000-0000-0000-000000000001",
        "ffffffff-ffff-ffff-ffff-ffffffffffff",
    ];
}
