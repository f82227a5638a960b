using GameSettings;
using ValueTypes;

// A settings file that a player has edited. The game should start anyway, and say what it changed.
var result = Barricade.ReadJson<Settings>(
    args.FirstOrDefault() ?? """{ "projectiles": 99, "heading": -45, "difficulty": "nightmare" }"""
);
foreach (var note in result.Errors.Concat(result.Corrections))
{
    Console.WriteLine(note);
}

var (projectiles, heading, difficulty) = result.IsValid ? result.Value : new();
var enemies = difficulty.Value switch
{
    "Easy" => 3,
    "Normal" => 6,
    "Hard" => 12,
};
Console.WriteLine($"{difficulty}: {enemies} enemies, {projectiles} projectiles, heading {heading}°");
Console.WriteLine($"After a power-up and a right turn: {projectiles * 2} projectiles, heading {heading + 90}°");

var session = new Session(difficulty);
session.Start();
session.PlayRound();
session.End();
