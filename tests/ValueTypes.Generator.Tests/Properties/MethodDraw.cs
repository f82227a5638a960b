using CsCheck;

namespace ValueTypes.Generator.Tests.Properties;

/// <summary>Writes a small random method that creates values at a few places, each on a line of its own.</summary>
internal sealed class MethodDraw(PCG random)
{
    private readonly ImpliedCallDraw _implied = new(random);

    private int _names;

    private bool _isReal;

    public string Method(int number)
    {
        _isReal = random.Next(4) == 0;
        var type = _isReal ? "double" : "int";
        return $"public static void M{number}({type} a, {type} b, Day day) {{ {type} x = {Constant()}, y = {Pick("a", "b", "day.Value", Constant())}; {Block(0, false)} {Site()} }}\n";
    }

    private string Pick(params string[] choices) => choices[random.Next((uint)choices.Length)];

    private string Variable() => Pick("a", "b", "x", "x", "y", "y");

    private string Constant() =>
        _isReal && random.Next(3) == 0
            ? Pick("0.5", "-0.25", "1e308", "0.1", "(double.NaN)", "(double.PositiveInfinity)")
            : Pick("0", "1", "1", "2", "3", "6", "11", "12", "12", "13", "(-1)", "(-5)", "31", "int.MaxValue");

    private string Expression(int depth)
    {
        if (depth == 0)
        {
            return Pick(Variable(), Variable(), Variable(), _isReal ? "(double)day.Value" : "day.Value");
        }

        var (left, right, constant) = (Expression(depth - 1), Expression((int)random.Next((uint)depth)), Constant());
        return random.Next(_isReal ? 9u : 15u) switch
        {
            0 or 1 => $"({left} {Pick("+", "-", "*")} {Pick(right, constant, "1")})",
            2 => $"({left} {Pick("/", "%", "%")} {Pick(right, "2", "12", "(-3)")})",
            3 => $"Math.{Pick("Min", "Max")}({left}, {Pick(right, constant)})",
            4 => $"Math.Clamp({left}, {Pick("0", "1", right)}, {Pick("11", "12", "13")})",
            5 => Pick($"Math.Abs({left})", $"(-{left})"),
            6 => $"({Condition(0)} ? {left} : {constant})",
            7 => _isReal
                ? Pick($"Math.Floor({left})", $"(double)(float){left}", $"(double)(int){left}", $"Math.Sqrt({left})")
                : $"(int)({Pick("byte", "sbyte", "uint", "long", "double", "float", "decimal")}){left}",
            8 => left,
            9 => $"({left} {Pick("&", "&", "|", "^")} {Pick(right, "7", "12", "(-2)")})",
            10 => $"({left} {Pick("<<", ">>", ">>>")} {Pick(right, "1", "28", "33")})",
            11 => Pick($"(~{left})", $"checked({left} + {right})", $"(int)({left} * 3L / 2)", $"(int)({left} * 0.5m)"),
            12 => Pick($"({Variable()}++)", $"(--{Variable()})", $"({Variable()} = {left})"),
            13 => $"({left} switch {{ < 1 => 1, > 12 or 5 => {constant}, var v{_names} => v{_names++} }})",
            _ => $"({left} % 12 + 1)",
        };
    }

    private string Condition(int depth)
    {
        var (subject, constant) = (random.Next(5) == 0 ? Expression(1) : Variable(), Constant());
        return random.Next(depth == 0 ? 6u : 10u) switch
        {
            0 or 1 or 2 =>
                $"{subject} {Pick("<", "<=", ">", ">=", "==", "!=")} {Pick(constant, constant, Expression(0))}",
            3 =>
                $"{subject} is {Pick(">= 1 and <= 12", "< 1 or > 12", "not 0", "1 or 12 or 20", "> 0 and < 14 and not 13")}",
            4 => _isReal
                ? $"double.{Pick("IsNaN", "IsFinite", "IsInfinity")}({subject})"
                : $"{Pick("Month", "Day", "Sides")}.IsValid({subject})",
            5 => $"({subject} >= {Pick("0", "1")} && {subject} <= {Pick("11", "12")})",
            6 => $"!({Condition(depth - 1)})",
            _ => $"({Condition(depth - 1)} {Pick("&&", "||", "&")} {Condition(depth - 1)})",
        };
    }

    private string Site() =>
        $"\ntry {{ {Creation(Expression((int)random.Next(3)))} Note(true); }} catch (InvalidValueException) {{ Note(false); throw; }}\n";

    private string Creation(string number)
    {
        if (_isReal)
        {
            return $"_ = new {Pick("Temperature_K", "Heading")}({number});";
        }

        return random.Next(4) == 0
            ? _implied.Statement(number)
            : $"_ = new {Pick("Month", "Month", "Day", "Sides")}({number});";
    }

    private string Block(int depth, bool inLoop) =>
        string.Concat(Enumerable.Range(0, 1 + (int)random.Next(3)).Select(_ => Statement(depth, inLoop)));

    private string Statement(int depth, bool inLoop)
    {
        var (variable, name) = (Variable(), $"n{_names++}");
        return random.Next(depth > 1 ? 7u : 17u) switch
        {
            0 or 1 => $"{variable} = {Pick(Expression(2), Expression(1), Constant())};",
            2 => Pick(
                $"{variable}++;",
                $"{variable} {Pick("+=", "-=", "*=")} {Pick(Constant(), Expression(1))};",
                $"({variable}, y) = (b, {Constant()});"
            ),
            3 => $"if ({Condition(1)}) {(inLoop ? Pick("return", "break", "continue") : "return")};",
            4 =>
                $"ArgumentOutOfRangeException.ThrowIf{Pick($"Negative({variable})", $"Zero({variable})", $"GreaterThan({variable}, 12)", $"LessThan({variable}, {Expression(0)})", $"NotEqual({variable}, y)")};",
            5 or 6 => Site(),
            7 or 8 => $"if ({Condition(1)}) {{ {Block(depth + 1, inLoop)} }} else {{ {Block(depth + 1, inLoop)} }}",
            9 => $"var {name} = {Condition(0)}; {Statement(2, inLoop)} if ({name}) {{ {Block(depth + 1, inLoop)} }}",
            10 =>
                $"for ({variable} = {Pick("0", "1", "b")}; {variable} {Pick("<", "<=")} {Pick("12", "13", "a")}; {variable} += {Pick("1", "1", "2")}) {{ Tick(); {Block(depth + 1, true)} }}",
            11 => $"while ({Condition(0)}) {{ Tick(); {Block(depth + 1, true)} }}",
            12 => $"do {{ Tick(); {Block(depth + 1, true)} }} while ({Condition(0)});",
            13 =>
                $"switch ({variable}) {{ case 1: case 12: {Block(depth + 1, false)} break; case > 12: {Block(depth + 1, false)} break; }}",
            14 =>
                $"try {{ {Block(depth + 1, inLoop)} }} {Pick("catch (ArithmeticException)", "catch (ArgumentException) when (x++ > 0)")} {{ {Block(depth + 1, inLoop)} }}",
            15 => $"try {{ {Block(depth + 1, inLoop)} }} finally {{ {variable} = {Constant()}; }}",
            _ => Pick(
                $"Spoil(ref {variable});",
                $"ref var {name} = ref ({variable}); {Statement(2, inLoop)} {name} += 7;",
                _isReal ? $"Spoil(ref {variable});" : $"{variable}.Bump();",
                $"System.Diagnostics.Debug.WriteLine({Condition(0)} ? 1 : throw new TimeoutException());",
                $"Action {name} = () => {variable} -= 20; {Statement(2, inLoop)} {name}();"
            ),
        };
    }
}
