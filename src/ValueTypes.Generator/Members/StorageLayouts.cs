using System.Numerics;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>
/// All-zero bits must mean the Default, or else unset, so the field holds the value XOR a mask: the Default, or a bit
/// pattern that no legal value has. Only a type with no spare pattern needs a flag.
/// </summary>
internal static class StorageLayouts
{
    private const string Bits = Names.Services + ".Bits";
    private const string FieldIsNotZero = Names.ValueField + " != 0";

    public static Storage Choose(RuleModel rules, LegalValues legal)
    {
        var storage = rules.Foreign switch
        {
            null => Layout(rules.Primitive, rules.Default, legal),
            { IsNumbered: true } numbered => AsNumber(
                numbered,
                rules.Primitive,
                Layout(rules.Primitive, rules.Default, legal)
            ),
            { IsReference: true } other => new()
            {
                FieldType = $"{other.Code}?",
                IsSet = $"{Names.ValueField} is not null",
            },
            var other => new() { FieldType = other.Code, IsSet = Names.FlagField },
        };
        return rules.Default is null ? storage : storage with { IsSet = null };
    }

    private static Storage AsNumber(ForeignType type, Primitive number, Storage storage) =>
        storage with
        {
            Encode = value => storage.Encode(type.ToNumber(value, number)),
            Decode = field => type.FromNumber(storage.Decode(field)),
        };

    private static Storage Layout(Primitive type, Constant? fixedDefault, LegalValues legal) =>
        type.Kind switch
        {
            PrimitiveKind.String => Text(fixedDefault),
            PrimitiveKind.Float or PrimitiveKind.Double => Real(type, fixedDefault),
            PrimitiveKind.Decimal => Decimal(fixedDefault),
            PrimitiveKind.DateTimeOffset => Instant(type, fixedDefault),
            PrimitiveKind.DateOnly => Days(type, fixedDefault?.Ordinal ?? -1),
            PrimitiveKind.TimeOnly => Ticks(type, fixedDefault?.Ordinal ?? -1),
            PrimitiveKind.DateTime => Moment(type, fixedDefault),
            _ => WithoutUnusedPatterns(type, fixedDefault, legal),
        };

    /// <summary>Every bit pattern of these types is a value, so only the rules can leave one spare.</summary>
    private static Storage WithoutUnusedPatterns(Primitive type, Constant? fixedDefault, LegalValues legal)
    {
        if ((fixedDefault?.Ordinal ?? SpareOrdinal(type, legal)) is not { } mask)
        {
            return new() { FieldType = type.Code, IsSet = Names.FlagField };
        }

        var storage = type.Kind switch
        {
            PrimitiveKind.Guid when mask.IsZero => PlainGuid(type),
            PrimitiveKind.Guid => Wide(type, $"{Bits}.Of({Constant.At(type, mask).Code})"),
            PrimitiveKind.TimeSpan => Ticks(type, mask),
            _ => Whole(type, Constant.At(type, mask)),
        };

        // Unset decodes to the mask.
        var unsetSortsFirst = fixedDefault is not null || mask < legal.Set.Low;
        return unsetSortsFirst ? storage : storage with { OrderKey = null };
    }

    private static BigInteger? SpareOrdinal(Primitive type, LegalValues legal)
    {
        // Zero costs nothing to decode, and the type's minimum sorts first by itself.
        BigInteger[] candidates = [0, type.Min, type.Max, 1, legal.Set.Intervals[0].High + 1];
        foreach (var candidate in candidates)
        {
            if (candidate <= type.Max && !legal.Contains(candidate))
            {
                return candidate;
            }
        }

        return null;
    }

    private static Storage Text(Constant? fixedDefault) =>
        new()
        {
            FieldType = "string?",
            Decode = field => fixedDefault is null ? field : $"{field} ?? {fixedDefault.Code}",
            IsSet = $"{Names.ValueField} is not null",
        };

    private static Storage Whole(Primitive type, Constant mask)
    {
        return new()
        {
            FieldType = type.Code,
            Encode = Flip,
            Decode = Flip,
            IsSet = FieldIsNotZero,
            VectorMask = mask.Code,
            EqualityKey = Itself,
            OrderKey = Flip,
        };

        string Flip(string value)
        {
            if (mask.Ordinal.IsZero)
            {
                return value;
            }

            // The language computes the small types as int.
            var flipped = $"{value} ^ {mask.Code}";
            return type.Max > ushort.MaxValue ? flipped : $"unchecked(({type.Code})({flipped}))";
        }
    }

    // Adding zero turns negative zero into zero, which leaves negative zero spare. XOR with it is negation.
    private static Storage Real(Primitive type, Constant? fixedDefault)
    {
        var real = type.Kind == PrimitiveKind.Float ? RealBits.OfFloat : RealBits.OfDouble;
        if (fixedDefault is null)
        {
            return new()
            {
                FieldType = type.Code,
                Encode = value => $"-({value} + {real.Zero})",
                Decode = field => $"-{field}",
                IsSet = $"{real.ToBits(Names.ValueField)} != 0",
                VectorMask = $"{type.Code}.NegativeZero",
                EqualityKey = real.ToBits,
            };
        }

        var plain = new Storage
        {
            FieldType = type.Code,
            Encode = value => $"{value} + {real.Zero}",
            VectorMask = real.Zero,
            EqualityKey = Itself,
            OrderKey = Itself,
        };
        if (fixedDefault.Ordinal.IsZero)
        {
            return plain;
        }

        var mask = real.ToBits(fixedDefault.Code);
        return plain with
        {
            FieldType = real.BitsType,
            Encode = value => $"{real.ToBits(plain.Encode(value))} ^ {mask}",
            Decode = field => real.FromBits($"{field} ^ {mask}"),
            OrderKey = field => real.FromBits($"{field} ^ {mask}"),
            VectorMask = fixedDefault.Code,
        };
    }

    private static Storage Days(Primitive type, BigInteger mask) =>
        Counted("int", "DayNumber", $"{type.Code}.FromDayNumber", mask);

    private static Storage Ticks(Primitive type, BigInteger mask) => Counted("long", "Ticks", $"new {type.Code}", mask);

    private static Storage Counted(string fieldType, string countProperty, string factory, BigInteger mask)
    {
        var maskCode = Literal.Of((long)mask);
        return new()
        {
            FieldType = fieldType,
            Encode = value => $"{value}.{countProperty} ^ {maskCode}",
            Decode = field => $"{factory}({field} ^ {maskCode})",
            IsSet = FieldIsNotZero,
            EqualityKey = Itself,
            OrderKey = field => $"{field} ^ {maskCode}",
        };
    }

    // The bits hold the Kind as well as the ticks.
    private static Storage Moment(Primitive type, Constant? fixedDefault)
    {
        var toBits = $"{Names.BitCast}<{type.Code}, long>";
        var mask = fixedDefault is null ? "-1" : $"{toBits}({fixedDefault.Code})";
        return new()
        {
            FieldType = "long",
            Encode = value => $"{toBits}({value}) ^ {mask}",
            Decode = field => $"{Names.BitCast}<long, {type.Code}>({field} ^ {mask})",
            IsSet = FieldIsNotZero,
            EqualityKey = Key,
            OrderKey = Key,
        };

        // One more than the ticks, which makes it zero for unset.
        string Key(string field) => $"unchecked(({field} ^ {mask}) + 1) & 0x3FFFFFFFFFFFFFFF";
    }

    private static Storage Decimal(Constant? fixedDefault)
    {
        const string bits = Names.Services + ".DecimalBits";
        var mask = fixedDefault is null ? $"{bits}.Spare" : $"{bits}.Of({fixedDefault.Code})";
        return new()
        {
            FieldType = bits,
            Encode = value => $"{bits}.Of({value}).WithoutNegativeZero() ^ {mask}",
            Decode = field => $"({field} ^ {mask}).ToDecimal()",
            IsSet = $"{Names.ValueField}.HasFlags",
        };
    }

    // The empty Guid sorts first.
    private static Storage PlainGuid(Primitive type) =>
        new()
        {
            FieldType = type.Code,
            IsSet = $"{Names.ValueField} != default",
            EqualityKey = Itself,
            OrderKey = Itself,
        };

    private static Storage Instant(Primitive type, Constant? fixedDefault)
    {
        var mask = fixedDefault is null ? $"{Bits}.Spare" : $"{Bits}.Of({fixedDefault.Code})";
        return Wide(type, mask) with { EqualityKey = Key, OrderKey = Key };

        string Key(string field) => $"({field} ^ {mask}).UtcTicks";
    }

    private static string Itself(string field) => field;

    /// <summary>A sixteen-byte type.</summary>
    private static Storage Wide(Primitive type, string mask)
    {
        return new()
        {
            FieldType = Bits,
            Encode = value => $"{Bits}.Of({value}) ^ {mask}",
            Decode = field => $"({field} ^ {mask}).To{type.Kind}()",
            IsSet = $"!{Names.ValueField}.IsZero",
        };
    }

    private sealed record RealBits(string BitsType, string ToBitsMethod, string FromBitsMethod, string Zero)
    {
        public static readonly RealBits OfFloat = new("int", "SingleToInt32Bits", "Int32BitsToSingle", "0f");
        public static readonly RealBits OfDouble = new("long", "DoubleToInt64Bits", "Int64BitsToDouble", "0d");

        public string ToBits(string value) => $"global::System.BitConverter.{ToBitsMethod}({value})";

        public string FromBits(string bits) => $"global::System.BitConverter.{FromBitsMethod}({bits})";
    }
}
