using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations.Design;
using Microsoft.EntityFrameworkCore.Scaffolding;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.EntityFrameworkCore.Tests.Harness;

/// <summary>What <c>dotnet ef</c> does, in this process: it writes code, which is then compiled and loaded.</summary>
public static class DesignTime
{
    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [
            .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Select(path => MetadataReference.CreateFromFile(path)),
        ]
    );

    public static ScaffoldedMigration ScaffoldMigration(DbContext context)
    {
        using var services = Services(context);
        return services.GetRequiredService<IMigrationsScaffolder>().ScaffoldMigration("Initial", "Scaffolded");
    }

    public static IRelationalModel Snapshot(DbContext context)
    {
        var type = Compile([ScaffoldMigration(context).SnapshotCode]).GetTypes().Single(IsA<ModelSnapshot>);
        var model = ((ModelSnapshot)Activator.CreateInstance(type)!).Model;
        return context.GetService<IModelRuntimeInitializer>().Initialize(model).GetRelationalModel();
    }

    public static IRelationalModel Current(DbContext context) =>
        context.GetService<IDesignTimeModel>().Model.GetRelationalModel();

    public static IModel CompileModel(DbContext context)
    {
        using var services = Services(context);
        var options = new CompiledModelCodeGenerationOptions
        {
            ContextType = context.GetType(),
            ModelNamespace = "Compiled",
            Language = "C#",
        };
        var generator = services.GetRequiredService<ICompiledModelCodeGeneratorSelector>().Select(options);
        var files = generator.GenerateModel(context.GetService<IDesignTimeModel>().Model, options);
        var type = Compile(files.Select(file => file.Code)).GetTypes().Single(IsA<RuntimeModel>);
        return (IModel)type.GetProperty("Instance")!.GetValue(null)!;
    }

    private static bool IsA<T>(Type type) => type.IsAssignableTo(typeof(T));

    private static ServiceProvider Services(DbContext context)
    {
        var services = new ServiceCollection().AddDbContextDesignTimeServices(context);
        var assembly = Assembly.Load(context.Database.ProviderName!);
        var designer = assembly.GetType(assembly.GetCustomAttribute<DesignTimeProviderServicesAttribute>()!.TypeName)!;
        ((IDesignTimeServices)Activator.CreateInstance(designer)!).ConfigureDesignTimeServices(services);
        return services.AddEntityFrameworkDesignTimeServices().BuildServiceProvider();
    }

    private static Assembly Compile(IEnumerable<string> sources)
    {
        var compilation = CSharpCompilation.Create(
            $"Generated{Guid.NewGuid():N}",
            sources.Append("global using System;").Select(source => CSharpSyntaxTree.ParseText(source)),
            References.Value,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        using var image = new MemoryStream();
        var errors = compilation.Emit(image).Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error);
        Assert.Empty(errors.Select(error => error.ToString()));
        return Assembly.Load(image.ToArray());
    }
}
