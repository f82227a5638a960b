using System.Data;
using Dapper;
using Microsoft.Data.Sqlite;

namespace ValueTypes.Integration.Tests.Data;

[ValueType<int>, AtLeast(1)]
public readonly partial struct RowKey<T>;

/// <summary>Dapper's handlers are global, so a test that sets one must run alone.</summary>
[CollectionDefinition(nameof(DapperTwinTests), DisableParallelization = true)]
public sealed class DapperAlone;

[Collection(nameof(DapperTwinTests))]
public sealed class DapperTwinTests : IDisposable
{
    private readonly SqliteConnection _connection = new("Data Source=:memory:");

    public DapperTwinTests()
    {
        DapperValueTypes.Register();
        _connection.Open();
    }

    [Fact]
    public void A_generic_value_type_is_a_parameter_a_result_and_a_member()
    {
        Assert.Equal(7, _connection.QuerySingle<RowKey<Uri>>("SELECT 7").Value);
        Assert.Equal(8, _connection.ExecuteScalar<int>("SELECT @key + 1", new { key = new RowKey<string>(7) }));
        Assert.Equal("{Id=7}", Dump.Of(_connection.QuerySingle<Row<Version>>("SELECT 7 AS Id")));
    }

    [Fact]
    public void A_form_that_only_generic_code_names_is_refused_until_it_is_registered()
    {
        Assert.Contains("Register<RowKey<", Assert.Throws<InvalidOperationException>(() => Read<Random>()).Message);
        Register<Random>();
        Assert.Equal(7, Read<Random>());

        int Read<T>() => _connection.QuerySingle<RowKey<T>>("SELECT 7").Value;

        static void Register<T>() => DapperValueTypes.Register<RowKey<T>>();
    }

    [Fact]
    public void The_applications_handler_for_the_primitive_applies()
    {
        var id = new Guid("11111111-2222-3333-4444-555555555555");
        SqlMapper.RemoveTypeMap(typeof(Guid));
        SqlMapper.AddTypeHandler(new ReversedGuid());
        try
        {
            var stored = _connection.ExecuteScalar<byte[]>("SELECT @id", new { id });
            Assert.Equal(stored, _connection.ExecuteScalar<byte[]>("SELECT @id", new { id = new OrderId(id) }));
            Assert.Equal(id, _connection.QuerySingle<OrderId>("SELECT @stored", new { stored }).Value);
            Assert.Equal(id, _connection.QuerySingle<OrderId>($"SELECT '{id}'").Value);
        }
        finally
        {
            SqlMapper.ResetTypeHandlers();
            SqlMapper.AddTypeMap(typeof(Guid), DbType.Guid);
            SqlMapper.PurgeQueryCache();
            DapperValueTypes.Register();
        }
    }

    [Fact]
    public void A_null_scalar_needs_the_nullable_type()
    {
        Assert.False(_connection.ExecuteScalar<Month>("SELECT NULL").IsInitialized);
        Assert.Null(_connection.ExecuteScalar<Month?>("SELECT NULL"));
    }

    public void Dispose() => _connection.Dispose();

    public sealed class Row<T>
    {
        public RowKey<T>? Id { get; set; }
    }

    private sealed class ReversedGuid : SqlMapper.TypeHandler<Guid>
    {
        public override void SetValue(IDbDataParameter parameter, Guid value) =>
            parameter.Value = Enumerable.Reverse(value.ToByteArray()).ToArray();

        public override Guid Parse(object value) => new([.. Enumerable.Reverse((byte[])value)]);
    }
}
