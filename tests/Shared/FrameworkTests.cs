using System.Reflection;
using System.Runtime.Versioning;

namespace ValueTypes.Testing;

public class FrameworkTests
{
    // A run that rolled forward to the SDK's runtime would pass without saying anything about the older one.
    [Fact]
    public void The_tests_run_on_the_framework_that_they_were_built_for()
    {
        var target = typeof(FrameworkTests).Assembly.GetCustomAttribute<TargetFrameworkAttribute>()!;

        Assert.Equal(new FrameworkName(target.FrameworkName).Version.Major, Environment.Version.Major);
    }
}
