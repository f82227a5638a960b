using ValueTypes;

namespace GameSettings;

internal enum Stage
{
    Created,
    Playing,
    Over,
}

/// <summary>Playing before Start is a build error, and never calling End is a warning.</summary>
[StartsIn(Stage.Created), MustEndIn(Stage.Over)]
internal sealed class Session(Difficulty difficulty)
{
    private int _rounds;

    [OnlyIn(Stage.Created), MovesTo(Stage.Playing)]
    public void Start() => Console.WriteLine($"A game on {difficulty} begins.");

    [OnlyIn(Stage.Playing)]
    public void PlayRound() => _rounds++;

    [OnlyIn(Stage.Playing), MovesTo(Stage.Over)]
    public void End() => Console.WriteLine($"Game over after round {_rounds}.");
}
