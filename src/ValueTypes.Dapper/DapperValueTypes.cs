using System.Reflection;
using Dapper;
using ValueTypes.Conversion;

namespace ValueTypes;

/// <summary>Sets ValueTypes up in Dapper.</summary>
public static class DapperValueTypes
{
    private static readonly object Gate = new();
    private static readonly HashSet<string?> DeclaringGenerics = [];
    private static int _isRegistered;

    /// <summary>
    /// Adds a handler for every value type in the application, including those in assemblies that load later. Call it
    /// once, before any query.
    /// </summary>
    public static void Register()
    {
        if (Interlocked.Exchange(ref _isRegistered, 1) == 0)
        {
            AppDomain.CurrentDomain.AssemblyLoad += (_, loaded) => Scan(loaded.LoadedAssembly);
            var mapOf = SqlMapper.TypeMapProvider;
            SqlMapper.TypeMapProvider = type => mapOf(PrepareToMap(type));
        }

        Array.ForEach(AppDomain.CurrentDomain.GetAssemblies(), Scan);
    }

    /// <summary>Adds a handler for a form of a generic value type that only generic code names.</summary>
    /// <typeparam name="T">The type, such as <c>Key&lt;TEntity&gt;</c>.</typeparam>
    public static void Register<T>()
        where T : struct, IValueType => AddHandlers([typeof(T)]);

    private static void Scan(Assembly assembly)
    {
        var declared = ValueTypeAdapter.ImplementersIn(assembly, typeof(IValueType)).ToList();
        AddHandlers(declared);

        var declaresGenerics = declared.Exists(type => type.ContainsGenericParameters);
        lock (Gate)
        {
            declaresGenerics = declaresGenerics && DeclaringGenerics.Add(assembly.GetName().Name);
        }

        // An application usually loads before the library that declares its types.
        var users = (declaresGenerics ? AppDomain.CurrentDomain.GetAssemblies() : [assembly]).Where(MayUseGenerics);
        AddHandlers(users.SelectMany(user => GenericUses.InCodeOf(user.ManifestModule)));
    }

    private static bool MayUseGenerics(Assembly assembly)
    {
        var names = assembly.IsDynamic ? [] : assembly.GetReferencedAssemblies().Append(assembly.GetName());
        lock (Gate)
        {
            return names.Any(name => DeclaringGenerics.Contains(name.Name));
        }
    }

    /// <summary>Dapper asks for a map just before it looks for the handlers of a row's members.</summary>
    private static Type PrepareToMap(Type row)
    {
        if (ValueTypeAdapter.Find(row) is { } adapter && !SqlMapper.HasTypeHandler(row))
        {
            throw new InvalidOperationException(
                $"Dapper has no handler for {row}, and would leave it unset. "
                    + $"Call DapperValueTypes.Register<{adapter.Rules.Name}<…>>() before the query."
            );
        }

        CompositeRows.RefuseUnreadable(row);
        AddHandlers(GenericUses.InMembersOf(row));
        return row;
    }

    private static void AddHandlers(IEnumerable<Type> types)
    {
        // Outside the lock, because it can load assemblies.
        var adapters = types.Select(ValueTypeAdapter.Find).OfType<ValueTypeAdapter>().ToList();
        lock (Gate)
        {
            foreach (var adapter in adapters.Where(adapter => !SqlMapper.HasTypeHandler(adapter.Rules.Type)))
            {
                SqlMapper.AddTypeHandler(adapter.Rules.Type, new ValueTypeHandler(adapter));
            }
        }
    }
}
