using UcTyped.Tests.Cli;

namespace UcTyped.Tests.Clustering;

// Several classes, since these tests mostly wait and classes run side by side.
public class NodeFaultTests
{
    [SkippableFact]
    public void A_node_is_killed_in_mid_solve_and_another_joins()
    {
        using var rig = new Rig();
        ChildProcess first = rig.StartNodes(1)[0];
        ChildProcess batch = rig.StartBatch(count: 8, seconds: 1);

        first.AwaitError("Solving");
        first.Signal("KILL");
        rig.StartNodes(1);

        Outcome outcome = batch.Finish();
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Contains("has gone", outcome.Error, StringComparison.Ordinal);
        rig.AssertJournal();
    }

    [SkippableFact]
    public void A_frozen_node_is_given_up_and_works_again_when_it_returns()
    {
        using var rig = new Rig();
        ChildProcess[] nodes = rig.StartNodes(2);
        ChildProcess batch = rig.StartBatch(count: 12, seconds: 1);

        nodes[0].AwaitError("Solving");
        nodes[0].Signal("STOP");
        batch.AwaitError("has gone");
        nodes[0].Signal("CONT");

        Outcome outcome = batch.Finish();
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Single(outcome.Error.Split('\n'), line => line.Contains("has gone", StringComparison.Ordinal));
        rig.AssertJournal();
        ChildProcess next = rig.StartBatch(count: 100, seconds: 2);
        next.AwaitError("takes part");
        next.AwaitError("takes part");
    }
}

public class ClientAndRedisFaultTests
{
    [SkippableFact]
    public void A_killed_client_resumes_and_the_case_travels_once()
    {
        using var rig = new Rig();
        ChildProcess node = rig.StartNodes(1)[0];
        ChildProcess killed = rig.StartBatch(count: 8, seconds: 0.5);
        rig.AwaitResults(2);
        killed.Signal("KILL");
        killed.AwaitExit();

        Outcome outcome = rig.StartBatch(count: 8, seconds: 0.5).Finish();

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Contains("Resuming", outcome.Error, StringComparison.Ordinal);
        rig.AssertJournal();
        node.Signal("TERM");
        Outcome stopped = node.Finish();
        Assert.Equal(0, stopped.ExitCode);
        Assert.Single(stopped.Error.Split('\n'), line => line.StartsWith("Received a case", StringComparison.Ordinal));
    }

    [SkippableFact]
    public void Redis_restarts_and_has_forgotten_the_nodes()
    {
        using var rig = new Rig();
        ChildProcess[] nodes = rig.StartNodes(2);
        ChildProcess batch = rig.StartBatch(count: 30, seconds: 0.7);
        rig.AwaitResults(1);

        rig.Redis.Signal("KILL");
        rig.Redis.AwaitExit();
        rig.StartRedis();

        Array.ForEach(nodes, node => node.AwaitError("Ready"));
        Outcome outcome = batch.Finish();
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        rig.AssertJournal();
    }
}

public class OtherFaultTests
{
    [SkippableFact]
    public void A_wrong_password_is_named_at_once_and_the_right_one_comes_from_a_variable_or_a_file()
    {
        using var rig = new Rig(redisPassword: "right");
        Assert.StartsWith("error: Redis wants a password", rig.StartBatch(count: 1, seconds: 0).Finish().Error);
        rig.PasswordVariable = "wrong";
        Assert.StartsWith("error: Redis refuses the password", rig.StartBatch(count: 1, seconds: 0).Finish().Error);
        Assert.StartsWith("error: Redis refuses the password", rig.StartNode().Finish().Error);

        rig.PasswordVariable = "right";
        rig.StartNodes(1);
        rig.PasswordVariable = "wrong";
        rig.PasswordInFile = "right";
        Outcome outcome = rig.StartBatch(count: 1, seconds: 0).Finish();

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        rig.AssertJournal();
    }

    [SkippableFact]
    public void A_scenario_that_kills_every_node_is_reported_and_the_rest_are_solved()
    {
        using var rig = new Rig();
        rig.StartNodes(4);

        Outcome outcome = rig.StartBatch(count: 12, seconds: 0, deadly: 2).Finish();

        Assert.True(outcome.ExitCode == 1, outcome.Error);
        Assert.Contains("lost 3 times", (string?)rig.Journal[2]["errors"]?[0], StringComparison.Ordinal);
        rig.AssertJournal(deadly: 2);
    }

    [SkippableFact]
    public void A_local_cluster_outlives_its_first_node()
    {
        using var rig = new Rig { LocalPort = Ports.Pair() };
        ChildProcess first = rig.StartNodes(1)[0];
        rig.StartNodes(1);
        ChildProcess batch = rig.StartBatch(count: 8, seconds: 0.5);

        first.AwaitError("Solving");
        first.Signal("KILL");

        Outcome outcome = batch.Finish();
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        rig.AssertJournal();
    }
}
