using System.Globalization;
using System.Text.RegularExpressions;

namespace ValueTypes.Generator.Values;

/// <summary>
/// A unit of measure as a product of symbols, such as m/s². Symbols that it has never heard of still cancel.
/// </summary>
internal sealed class Unit
{
    private static readonly Regex Factor = new(
        @"\G\s*(?<join>^|[*·/])\s*(?<symbol>[^*·/^²³()\d]+?)\s*(?<power>\^-?\d|[²³23])?\s*(?=$|[*·/])"
    );

    private readonly SortedDictionary<string, int> _powers;

    private Unit(SortedDictionary<string, int> powers, string? declared)
    {
        _powers = powers;
        Declared = declared;
    }

    /// <summary>The spelling on a value type. Null for a unit that was worked out.</summary>
    public string? Declared { get; }

    /// <summary>
    /// Temperatures start from different zeros, so the unit of a difference between two is not theirs.
    /// </summary>
    public bool IsTemperature =>
        _powers.Count == 1 && KnownUnits.Find(_powers.Keys.First())?.Dimension == KnownUnits.Temperature;

    public static Unit Parse(string text)
    {
        var factors = Factor.Matches(text).Cast<Match>().ToList();
        var powers = NoPowers();
        var isUnderstood = factors.Sum(factor => factor.Length) == text.Length;
        foreach (var factor in isUnderstood ? factors : [])
        {
            var sign = factor.Groups["join"].Value == "/" ? -1 : 1;
            Raise(powers, factor.Groups["symbol"].Value, sign * PowerOf(factor.Groups["power"].Value));
        }

        if (!isUnderstood)
        {
            powers[text] = 1;
        }

        return new(powers, text);
    }

    /// <summary>A unit that the framework documents. Users may spell it in ways that are not known here.</summary>
    public static Unit OfFramework(string symbol) => new(Parse(symbol)._powers, declared: null);

    /// <summary>Null where the units cancel, since a ratio may be used as anything.</summary>
    public Unit? Times(Unit other, int power)
    {
        var product = Multiply(other, power);
        return product.Count == 0 ? null : new(product, declared: null);
    }

    public bool IsSameAs(Unit? other) => other is not null && Multiply(other, -1).Count == 0;

    /// <summary>Whether a number in this unit is certainly wrong in the other.</summary>
    public bool ClashesWith(Unit other)
    {
        var ratio = Multiply(other, -1);
        if (ratio.Count == 0)
        {
            return false;
        }

        return KnownUnits.Cancel(ratio) is { } cancels ? !cancels : Declared is not null && other.Declared is not null;
    }

    public override string ToString()
    {
        var above = string.Join("·", _powers.Where(pair => pair.Value > 0).Select(Show));
        var below = _powers.Where(pair => pair.Value < 0).Select(pair => "/" + Show(pair));
        return Declared ?? (above.Length == 0 ? "1" : above) + string.Concat(below);

        static string Show(KeyValuePair<string, int> pair) =>
            Math.Abs(pair.Value) == 1 ? pair.Key : $"{pair.Key}^{Math.Abs(pair.Value)}";
    }

    private static SortedDictionary<string, int> NoPowers() => new(StringComparer.Ordinal);

    private static int PowerOf(string text) =>
        text switch
        {
            "" => 1,
            "²" => 2,
            "³" => 3,
            _ => int.TryParse(text.TrimStart('^'), NumberStyles.Integer, CultureInfo.InvariantCulture, out var power)
                ? power
                : 1,
        };

    private static void Raise(SortedDictionary<string, int> powers, string symbol, int by)
    {
        powers.TryGetValue(symbol, out var power);
        powers[symbol] = power + by;
        if (powers[symbol] == 0)
        {
            powers.Remove(symbol);
        }
    }

    private SortedDictionary<string, int> Multiply(Unit other, int power)
    {
        var product = new SortedDictionary<string, int>(_powers, StringComparer.Ordinal);
        foreach (var pair in other._powers)
        {
            Raise(product, pair.Key, pair.Value * power);
        }

        return product;
    }
}
