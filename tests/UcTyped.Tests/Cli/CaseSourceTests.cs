namespace UcTyped.Tests.Cli;

public class CaseSourceTests
{
    [Fact]
    public void Too_many_days_are_refused_with_the_most_that_can_be_given()
    {
        Outcome outcome = ToolProcess.Run("check", "folder", "--from", "2020-01-01", "--days", "100000");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("from 1 to 36600", outcome.Error, StringComparison.Ordinal);
    }
}
