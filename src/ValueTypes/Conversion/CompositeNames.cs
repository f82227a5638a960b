using System.Text.Json;
using ValueTypes.CompilerServices;

namespace ValueTypes.Conversion;

/// <summary>A value with several members has a converter, so no contract tells what its members are called.</summary>
internal static class CompositeNames
{
    public static string InJson(RecordMember member, JsonSerializerOptions? options) =>
        member.InputName ?? options?.PropertyNamingPolicy?.ConvertName(member.DeclaredName) ?? member.DeclaredName;
}
