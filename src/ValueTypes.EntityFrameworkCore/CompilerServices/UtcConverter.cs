using System.ComponentModel;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace ValueTypes.EntityFrameworkCore.CompilerServices;

/// <summary>For compiled models: gives a member marked <c>[Utc]</c> the kind that its column has lost.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UtcConverter()
    : ValueConverter<DateTime, DateTime>(
        time => time,
        stored =>
            stored.Kind == DateTimeKind.Local
                ? stored.ToUniversalTime()
                : DateTime.SpecifyKind(stored, DateTimeKind.Utc)
    );
