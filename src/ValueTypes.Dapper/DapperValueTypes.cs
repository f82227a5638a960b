using System.Reflection;
using Dapper;
using ValueTypes.Conversion;

namespace ValueTypes;

/// <summary>Sets ValueTypes up in Dapper.</summary>
public static class DapperValueTypes
{
    private static readonly object Gate = new();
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
        }

        Array.ForEach(AppDomain.CurrentDomain.GetAssemblies(), Scan);
    }

    private static void Scan(Assembly assembly)
    {
        var adapters = ValueTypeAdapter.DeclaredIn(assembly).ToList();
        lock (Gate)
        {
            foreach (var adapter in adapters.Where(adapter => !SqlMapper.HasTypeHandler(adapter.Rules.Type)))
            {
                SqlMapper.AddTypeHandler(adapter.Rules.Type, new ValueTypeHandler(adapter));
            }
        }
    }
}
