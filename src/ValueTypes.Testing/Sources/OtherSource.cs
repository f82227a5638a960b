using System.Globalization;
using System.Reflection;
using ValueTypes.Patterns;

namespace ValueTypes.Sources;

/// <summary>Any other type: it is offered text of many common shapes, and keeps what it can parse.</summary>
internal sealed class OtherSource<T>(Subject<T> subject) : PrimitiveSource<T>(subject)
    where T : notnull
{
    private const int MostTexts = 1000;

    private static readonly Piece[] Shapes = Array.ConvertAll(
        typeof(T) == typeof(Uri) ? TextShapes.Addresses : TextShapes.Parsed,
        PatternParser.Parse
    );

    private static readonly Func<string, object?> Parse = FindParser();

    protected override T Draw(Random random)
    {
        var texts = Enumerable.Range(0, MostTexts).Select(_ => Shapes[random.Next(Shapes.Length)].Draw(random));
        return Parsed(texts).Take(1).ToList() is [var value]
            ? value
            : throw new InvalidOperationException(
                $"No text was found that {typeof(T).Name} can parse. Give the test some values by hand."
            );
    }

    protected override IEnumerable<T> NearEdges() =>
        Parsed(typeof(T) == typeof(Uri) ? TextShapes.AddressEdges : TextShapes.ParsedEdges);

    protected override IEnumerable<T> Around(T value) => NearEdges();

    private static IEnumerable<T> Parsed(IEnumerable<string> texts) => texts.Select(Parse).OfType<T>();

    private static Func<string, object?> FindParser()
    {
        if (typeof(T) == typeof(Uri))
        {
            return text => new Uri(text);
        }

        var parse = typeof(OtherSource<T>).GetMethod(nameof(TryParse), BindingFlags.NonPublic | BindingFlags.Static)!;
        return parse.MakeGenericMethod(typeof(T)).CreateDelegate<Func<string, object?>>();
    }

    private static object? TryParse<TParsable>(string text)
        where TParsable : IParsable<TParsable> =>
        TParsable.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;
}
