using System.Text;
using CsCheck;

namespace ValueTypes.Tests.Barricades;

[Barricade]
public sealed partial record Place(string Town);

public class EncodingTests
{
    private const string WesternWords =
        "Zoë|José|Müller|STRAßE|JOSé|Ñuñoa|São Paulo|Maracanã|Jyväskylä|Þórður|Guðmundur|Tromsø|Jomfruøerne|Škoda|Tõnu"
        + "|Forlì|València|Nîmes|L’Haÿ-les-Roses|œuf|crème brûlée|Tiranë|Kraków|é|ñ|Å|äöü|£5|12 €|5 °C|µg/m³|kWh/m²a"
        + "|1½ cups|±0.5°|Nº 5|1ª|¿Qué?|« café »|„Fuß“|NESTLÉ®|O’Brien|don´t|dell’arte|1990–1995|wait—what|so…|3×4|€€€"
        + "|Drum’n Bass|Contêiner|gaèlic|Ninh Bình|Majšperk|Ukrainë|€uro|Hawai’i|Sa’dah|Viðareiði|Selçuk|Irmã";

    public static TheoryData<string> Western => [.. WesternWords.Split('|')];

    public static TheoryData<int, string> Others =>
        new()
        {
            { 1250, "Łódź" },
            { 1250, "Gdańsk" },
            { 1250, "Dvořák" },
            { 1250, "Győr" },
            { 1250, "Petrović" },
            { 1250, "Timişoara" },
            { 1250, "Bază" },
            { 1250, "Brăila" },
            { 1250, "Sare şi piper" },
            { 1250, "srbščina" },
            { 1251, "Северный посёлок" },
            { 1251, "Нет" },
            { 1253, "Θεσσαλονίκη" },
            { 1254, "Diyarbakır" },
            { 1254, "Eskişehir" },
            { 1255, "ירושלים" },
            { 1256, "القاهرة" },
            { 1257, "Liepāja" },
            { 1257, "Panevėžys" },
            { 1257, "Klaipėda" },
            { 1257, "Telšiai" },
            { 1257, "attēls" },
            { 1257, "Tšiili" },
            { 1258, "Đà Nă\u0303ng" },
            { 874, "กรุงเทพมหานคร" },
            { 932, "北の町" },
            { 932, "東京" },
            { 936, "北方小镇" },
            { 949, "서울특별시" },
            { 950, "高雄市左營區" },
            { 10000, "Café" },
            { 10000, "Zürich" },
            { 10000, "España" },
            { 10000, "Grönland" },
            { 10000, "Änderung" },
            { 10000, "Bolívar" },
            { 10000, "Israël" },
            { 10000, "electrónico" },
            { 850, "Köln Süd" },
            { 20866, "Северный поселок" },
            { 50220, "東京" },
        };

    [Theory]
    [MemberData(nameof(Western))]
    public void One_Western_word_is_enough_to_be_read(string town) =>
        Assert.All(Readers(1252, [town]), read => Assert.Equal([town], read(null)));

    [Fact]
    public void Any_mixture_of_Western_words_is_read() =>
        Assert.All(Gen.OneOfConst(WesternWords.Split('|')).Array[2, 30].Draw(100), towns =>
            Assert.All(Readers(1252, towns), read => Assert.Equal(towns, read(null)))
        );

    [Theory]
    [InlineData("Irmã|alemã|Maracanã")]
    [InlineData("Tupíspråk|små|på|blå|Åre")]
    [InlineData("Mr—x|Smith’s|don’t|we’ll|Jane’s|it’s")]
    public void Ordinary_words_outweigh_an_odd_one(string words)
    {
        var towns = words.Split('|');
        Assert.All(Readers(1252, towns), read => Assert.Equal(towns, read(null)));
    }

    [Fact]
    public void A_refusal_suggests_the_likeliest_code_page_and_says_how_to_insist_on_Western()
    {
        var message = Refusal(AsCsv(936, ["北方小镇"]));
        Assert.Contains("GetEncoding(936)", message);
        Assert.Contains("its code page is 1252", message);
    }

    [Fact]
    public void Western_signs_that_happen_to_be_valid_UTF8_are_not_taken_for_it()
    {
        string[] towns = ["Café", "Ø½", "2×£5", "CAFÉ”", "à\u00A0«"];
        Assert.All(Readers(1252, towns), read => Assert.Equal(towns, read(null)));
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void Another_code_page_is_refused_by_name_and_read_with_the_option(int codePage, string town)
    {
        foreach (var read in Readers(codePage, ["Plain", town]))
        {
            var message = Assert.Throws<InvalidDataException>(() => read(null)).Message;
            Assert.StartsWith("Line 3: ", message);
            Assert.Contains($"code page {codePage})", message);
            Assert.Contains("Options.Encoding", message);
            Assert.Equal(["Plain", town], read(CodePage(codePage)));
        }
    }

    [Fact]
    public void Western_text_at_the_start_does_not_excuse_the_rest()
    {
        var western = Enumerable.Range(0, 10_000).Select(row => $"Café {row}\r\n");
        byte[] bytes =
        [
            .. CodePage(1252).GetBytes("town\r\n" + string.Concat(western)),
            .. CodePage(1251).GetBytes("Северный"),
        ];
        Assert.StartsWith("Line 10002: ", Refusal(bytes));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0, false)]
    [InlineData(20_000, true)]
    [InlineData(20_000, false)]
    public void A_stray_byte_in_UTF8_is_refused_at_its_line(int rowsBetween, bool comesFirst)
    {
        byte[] stray = [.. "Caf"u8, 0xE9, .. " Row\n"u8];
        var sound = "Grünstraße\n"u8.ToArray();
        var between = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("Plain\n", rowsBetween)));
        byte[] bytes = [.. "town\n"u8, .. comesFirst ? stray : sound, .. between, .. comesFirst ? sound : stray];
        Assert.StartsWith($"Line {(comesFirst ? 2 : rowsBetween + 3)}: The text is not valid utf-8", Refusal(bytes));
    }

    [Theory]
    [InlineData(1251, "town,note\nPlain,Северный")]
    [InlineData(932, "北の町\ntown;note\nPlain;\"東京\"")]
    public void Another_code_page_does_no_harm_in_titles_and_ignored_columns(int codePage, string csv) =>
        Assert.Equal("Plain", Csv.Read<Place>(new MemoryStream(CodePage(codePage).GetBytes(csv))).Single().Value.Town);

    [Theory]
    [InlineData(1251, "town,note\nPlain,Северный\nж,")]
    [InlineData(1251, "town,Заметка\nPlain,")]
    [InlineData(1251, "Город\nPlain")]
    [InlineData(932, "note|town\nポスト|Plain")]
    public void Another_code_page_is_refused_where_it_could_reach_a_record(int codePage, string csv) =>
        Assert.Contains($"code page {codePage})", Refusal(CodePage(codePage).GetBytes(csv)));

    [Fact]
    public void An_ignored_column_can_show_that_an_earlier_row_was_garbled()
    {
        var plain = string.Concat(Enumerable.Repeat("Plain,\n", 30_000));
        Assert.Contains("code page 1251)", Refusal(CodePage(1251).GetBytes($"town,note\nж,\n{plain}Plain,Северный")));
    }

    [Fact]
    public void A_character_that_is_cut_off_is_not_taken_for_Western() =>
        Assert.StartsWith("Line 2: ", Refusal([.. "town\nCaf"u8, 0xC3]));

    [Fact]
    public void UTF8_items_are_given_without_waiting_for_more()
    {
        using var live = new TrickleStream("{\"town\":\"é\"}\n"u8.ToArray(), 1, filler: " "u8.ToArray());
        Assert.Equal("é", Barricade.ReadJsonItems<Place>(live).First().Value.Town);
        Assert.Equal(live.Length, live.Served);
    }

    [Fact]
    public void The_caller_is_told_what_was_worked_out()
    {
        const string csv = "Weather\n\ndate;temp_max;temp_min;note\n19.04.2023;1,5;0;Café";
        var formats = new List<DetectedFormat>();
        var options = new CsvOptions { OnFormatDetected = formats.Add };
        Assert.True(Csv.Read<Observation>(new MemoryStream(CodePage(1252).GetBytes(csv)), options).First().IsValid);

        var format = Assert.Single(formats);
        Assert.Equal(1252, format.Encoding.CodePage);
        Assert.Equal((';', 3, ','), (format.Separator, format.HeaderLine, format.DecimalMark));
        Assert.Equal(DateOrder.DayFirst, format.DateOrders["date"]);
        Assert.Equal(
            "windows-1252, separator \";\", header on line 3, decimal mark \",\", \"date\" DayFirst",
            format.ToString()
        );
    }

    [Fact]
    public void The_caller_is_told_again_when_later_text_settles_more()
    {
        string[] towns = [.. Enumerable.Repeat("Plain", 20_000), "Café"];
        var encodings = new List<int>();
        var options = new CsvOptions { OnFormatDetected = format => encodings.Add(format.Encoding.CodePage) };
        Assert.Equal(towns.Length, Csv.Read<Place>(new MemoryStream(AsCsv(1252, towns)), options).Count());
        Assert.Equal(
            towns.Length,
            Barricade.ReadJsonItems<Place>(new MemoryStream(AsJson(1252, towns)), options).Count()
        );
        Assert.Equal([65001, 1252, 65001, 1252], encodings);
    }

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private static string Refusal(byte[] csv) =>
        Assert.Throws<InvalidDataException>(() => Csv.Read<Place>(new MemoryStream(csv)).Count()).Message;

    private static byte[] AsCsv(int codePage, string[] towns) =>
        CodePage(codePage).GetBytes("town\r\n" + string.Join("\r\n", towns));

    private static byte[] AsJson(int codePage, string[] towns) =>
        CodePage(codePage).GetBytes("\n" + string.Join('\n', towns.Select(town => $$"""{"town":"{{town}}"}""")));

    /// <summary>Each reads the towns from the second line on, with or without the option.</summary>
    private static Func<Encoding?, string[]>[] Readers(int codePage, string[] towns)
    {
        var csv = AsCsv(codePage, towns);
        var json = AsJson(codePage, towns);
        return
        [
            chosen => Towns(Csv.Read<Place>(new MemoryStream(csv), new() { Encoding = chosen })),
            chosen => Towns(Csv.Read<Place>(new TrickleStream(csv, 1), new() { Encoding = chosen })),
            chosen => Towns(Barricade.ReadJsonItems<Place>(new TrickleStream(json, 5), new() { Encoding = chosen })),
        ];

        static string[] Towns(IEnumerable<ReadResult<Place>> rows) => [.. rows.Select(row => row.Value.Town)];
    }
}
