using ValueTypes;

namespace GameSettings;

[ValueType<int>(Default = 1), InRange(1, 8), Clamp, Arithmetic]
internal readonly partial struct ProjectileCount;

[ValueType<double>(Default = 0, Unit = "°"), InRange(0, 360, MaxExclusive = true), Wrap, Arithmetic]
internal readonly partial struct Heading;

[ValueType<string>(Default = "Normal", IgnoreCase = true), Trim, OneOf("Easy", "Normal", "Hard"), Fallback("Normal")]
internal readonly partial struct Difficulty;

[Barricade]
internal sealed partial record Settings(
    ProjectileCount Projectiles = default,
    Heading Heading = default,
    Difficulty Difficulty = default
);
