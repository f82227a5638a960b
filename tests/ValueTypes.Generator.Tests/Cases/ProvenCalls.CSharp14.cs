// With ValueTypesRequireProof
public static class Extensions
{
    extension([InRange(1, 12)] int n)
    {
        public Month AsMonth => new(n);
    }

    extension(int n)
    {
        public int Twice() => n * 2;
    }

    static Month Constant() => 12.AsMonth;
    static Month? Guarded(int n) => n is >= 1 and <= 12 && n.Twice() > 0 ? n.AsMonth : null;
    static int Params(params List<Month> months) => months.Count + Params(new Month(1));
}
