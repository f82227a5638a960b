using System.Text;

namespace ValueTypes.Tests.Barricades;

public class BrokenJsonTests
{
    [Theory]
    [InlineData("\n\nx", 3)]
    [InlineData("/* a\nb */\n{\n\"town\": x}", 4)]
    [InlineData("// a\n\n{\"town\": x}", 3)]
    [InlineData("\r\n{}\r\n\r\nx", 4)]
    [InlineData("\n{\n\"town\": \"\\ud800\"}", 3)]
    public void The_line_is_the_one_that_breaks(string json, int line)
    {
        var result = Barricade.ReadJson<Place>(json);
        Assert.Equal(line, result.Line);
        Assert.Contains($"at line {line},", result.Errors.Single().Message);
    }

    [Theory]
    [InlineData("NaN}", "Found NaN, which is not a JSON number")]
    [InlineData("-Infinity}", "Found -Infinity,")]
    [InlineData("nan}", "Found nan,")]
    [InlineData("None}", "Found None, which JSON does not have. Write null")]
    [InlineData("True}", "lower case")]
    [InlineData("'x'}", "straight double quotes")]
    [InlineData("secret}", "Found text that is not in double quotes.")]
    [InlineData("007}", "a number in a form")]
    [InlineData("1 \"next\": 2}", "A comma or a colon may be missing")]
    [InlineData("\"C:\\dir\"}", "Write a backslash as")]
    [InlineData("\"a\tb\"}", "the character \"\\t\" in a string")]
    [InlineData("1;}", "Found \";\"")]
    [InlineData("\"open", "the end of the text")]
    public void The_message_says_what_was_found(string value, string words)
    {
        const string sound = """{"town":"é"}""";
        var broken = $$"""{"town": {{value}}""";
        Assert.Contains(words, Barricade.ReadJson<Place>(broken).ToString());
        Assert.Contains(words, Items($"{sound}\n{broken}", 3).Last().ToString());
        foreach (var array in (string[])[$"[{sound}, {sound}, {broken}", $"[{sound},\n{sound},\n {broken}"])
        {
            Assert.Contains(words, Assert.Throws<InvalidDataException>(() => Items(array, 3)).Message);
            Assert.Contains(words, Assert.Throws<InvalidDataException>(() => Items(array, 1000)).Message);
        }
    }

    [Theory]
    [InlineData("{\n\"town\": \"Café\"}")]
    [InlineData("{\n\"town\": é}")]
    public void Bytes_that_are_not_UTF8_are_named(string json)
    {
        var result = Barricade.ReadJson<Place>(Encoding.Latin1.GetBytes(json));
        Assert.Equal(2, result.Line);
        Assert.Contains("bytes that are not UTF-8", result.Errors.Single().Message);
    }

    [Theory]
    [InlineData("{\"town\":\"a\"},\n{\"town\":\"b\"}", "more text after the value has ended")]
    [InlineData("{\"town\":\"a\"}{\"town\":\"b\"}", "more text after the value has ended")]
    [InlineData("{\n  \"town\": \"a\"\n}", "Read one record with Barricade.ReadJson")]
    public void Records_that_are_not_one_to_a_line_are_told_how_to_be(string json, string words)
    {
        var message = Items(json, 1000)[0].Errors.Single().Message;
        Assert.Contains(words, message);
        Assert.Contains("in one array, or each on one line", message);
    }

    [Theory]
    [InlineData("[{\"town\":\"a\"}]\n[]", "line 2, position 1. Found more text after the value has ended")]
    [InlineData("[{\"town\":\"a\nb\"}]", "in a string")]
    [InlineData("[{\"town\":\"a\",,}]", "Found \",\"")]
    public void The_message_does_not_depend_on_where_a_read_ends(string json, string words) =>
        Assert.All([1, 1000], bytesPerRead =>
            Assert.Contains(words, Assert.Throws<InvalidDataException>(() => Items(json, bytesPerRead)).Message)
        );

    private static List<ReadResult<Place>> Items(string json, int bytesPerRead) =>
        [.. Barricade.ReadJsonItems<Place>(new TrickleStream(Encoding.UTF8.GetBytes(json), bytesPerRead))];
}
