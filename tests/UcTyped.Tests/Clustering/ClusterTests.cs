using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using UcTyped.Cluster;
using UcTyped.Tests.Markets;
using UcTyped.Tests.Routines;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Clustering;

/// <summary>Local clusters within this process. Costs follow from those of <see cref="Peak"/>.</summary>
public class ClusterTests
{
    private readonly string _address = $"local:{Ports.Pair()}";

    private ClusterSettings Local => new() { Address = _address, Workers = 1 };

    [Fact]
    public async Task Outcomes_are_typed_and_of_the_clients_parameters_and_options()
    {
        await using HostedNode node = await HostedNode.StartAsync(services =>
            services.AddClusterWorker(data => new BuildingUC(data), Local)
        );
        var cluster = new RoutineCluster<BuildingUC, BuildingUCResult>(WithDearerA, Local) { SolveOptions = Exactly };
        Scenario wrong = new() { Outages = [new Outage { Unit = "Z" }] };
        Scenario idle = new() { Edits = [new ParameterEdit { Parameter = "csd", Scale = 2 }] };

        ScenarioOutcome<BuildingUCResult>[] outcomes = await Sorted(
            cluster.SolveBatchAsync([Peak.Scaled(1.5), wrong, Peak.Scaled(20), idle])
        );
        BuildingUCResult high = outcomes[0].Result!;
        ScenarioOutcome<BuildingUCResult>[] held = await Sorted(
            cluster.SolveBatchAsync([Peak.Scaled(0.5)], fixedAt: high)
        );

        Near([25 + 30 + (110 * 0.5), 0.5, 1.1], [high.Objective, high.Built, high.Lmp["1", "T1"]]);
        Assert.True(high.Verify().Passed);
        Assert.Contains("'Z'", Assert.IsType<CaseException>(outcomes[1].Error).Message, StringComparison.Ordinal);
        Assert.Equal(SolveStatus.Infeasible, outcomes[2].Result!.Status);
        Assert.Contains("pb[bus 1, T1]", outcomes[2].Result!.Conflicts[0].ToString(), StringComparison.Ordinal);
        Assert.Contains(outcomes[3].Result!.Warnings, warning => warning.Cause.Contains("scaling csd"));
        Assert.DoesNotContain(high.Warnings, warning => warning.Cause.Contains("scaling csd"));
        Near((25 * 0.3) + 30 + (110 * 0.2), held[0].Result!.Objective);
        Assert.Single(node.Lines, line => line.StartsWith("Received a case", StringComparison.Ordinal));

        static BuildingUC WithDearerA()
        {
            var uc = new BuildingUC(Peak.Build());
            uc.C1.Set(["A"], 25);
            return uc;
        }
    }

    [Fact]
    public async Task Routines_give_what_they_give_here()
    {
        await using HostedNode node = await HostedNode.StartAsync(services =>
            services
                .AddClusterWorker(data => new UCES(data), Local)
                .AddClusterWorker(data => new SCUC(data))
                .AddClusterWorker(data => new PglibUC(data))
                .AddClusterWorker(data => new WearingUC(data))
        );
        foreach (string name in (string[])[nameof(UCES), nameof(SCUC), nameof(PglibUC), nameof(WearingUC)])
        {
            Case data = RandomCases.Feasible(1, CaseShape.For(name) with { Slots = 4 });
            SolveOptions options = Exactly with { Prices = PriceKind.ConvexHull };
            using UC here = Create();
            UCResult expected = here.Optimum(options);

            UCResult result = (
                await Sorted(
                    new RoutineCluster<UC, UCResult>(Create, Local) { SolveOptions = options }.SolveBatchAsync([
                        new Scenario(),
                    ])
                )
            )[0].Result!;

            Near(expected.Objective, result.Objective, 1e-7);
            Near(expected.Objective - expected.HullBound, result.Settle().TotalUplift, 1e-3);
            Assert.True(result.Verify().Passed);

            UC Create() => name == nameof(WearingUC) ? new WearingUC(data) : BuiltInRoutines.Create(data, name);
        }
    }

    [Fact]
    public async Task An_endless_batch_is_read_only_a_little_ahead_and_a_node_can_join_it()
    {
        await using HostedNode first = await HostedNode.StartAsync(services =>
            services.AddClusterWorker(data => new UC(data), Local)
        );
        int read = 0;
        int taken = 0;
        int nodes = 0;
        var cluster = new RoutineCluster<UC, UCResult>(() => new UC(Peak.Build()), Local)
        {
            Log = line => nodes += line.Contains("takes part", StringComparison.Ordinal) ? 1 : 0,
        };
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        await using IAsyncEnumerator<ScenarioOutcome<UCResult>> outcomes = cluster
            .SolveBatchAsync(Endless())
            .GetAsyncEnumerator(limit.Token);
        Assert.True(await outcomes.MoveNextAsync());

        await using HostedNode second = await HostedNode.StartAsync(services =>
            services.AddClusterWorker(data => new UC(data), Local)
        );
        while (nodes < 2 || taken < 50)
        {
            Assert.True(await outcomes.MoveNextAsync());
            Near(85, outcomes.Current.Result!.Objective);
            Assert.InRange(read - ++taken, 0, 8);
        }

        IEnumerable<Scenario> Endless()
        {
            while (++read > 0)
                yield return Peak.Scaled(1.5);
        }
    }

    [Fact]
    public async Task A_node_refuses_a_routine_that_it_lacks_or_that_differs()
    {
        await using HostedNode node = await HostedNode.StartAsync(services =>
            services.AddClusterWorker(data => new CappedOutputUC(data), Local)
        );

        ClusterException lacking = await Assert.ThrowsAsync<ClusterException>(() =>
            Cost(() => new UC(Peak.Build()), Local)
        );
        ClusterException differing = await Assert.ThrowsAsync<ClusterException>(() =>
            Cost(() => new CappedOutputUC(Peak.Build()) { Most = 0.9 }, Local)
        );

        Assert.Contains("lacks the routine UC", lacking.Message, StringComparison.Ordinal);
        Assert.Contains("CappedOutputUC differs from the client's", differing.Message, StringComparison.Ordinal);
        Near(20, await Cost(() => new CappedOutputUC(Peak.Build()), Local));
    }

    [Fact]
    public async Task Only_a_client_with_a_certificate_of_the_authority_is_served()
    {
        using X509Certificate2 authority = Certificate("authority", signer: null);
        using X509Certificate2 own = Certificate("node", authority);
        using X509Certificate2 friend = Certificate("friend", authority);
        using X509Certificate2 stranger = Certificate("stranger", signer: null);
        await using HostedNode node = await HostedNode.StartAsync(services =>
            services.AddClusterWorker(data => new UC(data), With(own, TimeSpan.FromMinutes(1)))
        );

        foreach (X509Certificate2? refused in (X509Certificate2?[])[null, stranger])
        {
            await Assert.ThrowsAsync<ClusterException>(() =>
                Cost(() => new UC(Peak.Build()), With(refused, TimeSpan.FromMilliseconds(1)))
            );
        }

        Assert.DoesNotContain(node.Lines, line => line.StartsWith("Received", StringComparison.Ordinal));
        Near(20, await Cost(() => new UC(Peak.Build()), With(friend, TimeSpan.FromMinutes(1))));
        Assert.True(MutualTls.IsTrusted(own, new() { Certificate = own }));
        Assert.False(MutualTls.IsTrusted(friend, new() { Certificate = own }));

        ClusterSettings With(X509Certificate2? certificate, TimeSpan patience) =>
            new()
            {
                Address = _address,
                Workers = 1,
                Certificate = certificate,
                Authority = certificate is null ? null : authority,
                Patience = patience,
            };
    }

    // Only the settings are checked: nothing is opened.
    [Theory]
    [InlineData("redis://127.0.0.1", false, "needs a certificate")]
    [InlineData("local", true, "keeps its membership in Redis")]
    [InlineData("redis:secret", true, "local, local:PORT or redis://")]
    [InlineData("redis://:secret@127.0.0.1/name", true, null)]
    public void Beyond_loopback_a_node_needs_TLS_or_a_waiver(string address, bool isInsecure, string? cause)
    {
        var settings = new ClusterSettings
        {
            Address = address,
            Listen = IPAddress.Parse("192.0.2.1"),
            Insecure = isInsecure,
        };

        string shown = cause is null
            ? settings.Check().ToString()
            : Assert.Throws<ArgumentException>(settings.Check).Message;

        Assert.Contains(cause ?? "redis://127.0.0.1/name", shown, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", shown, StringComparison.Ordinal);
    }

    private static async Task<ScenarioOutcome<T>[]> Sorted<T>(IAsyncEnumerable<ScenarioOutcome<T>> outcomes)
        where T : RoutineResult => [.. (await outcomes.ToArrayAsync()).OrderBy(outcome => outcome.Index)];

    private static async Task<double> Cost(Func<UC> create, ClusterSettings settings) =>
        (await Sorted(new RoutineCluster<UC, UCResult>(create, settings).SolveBatchAsync([new Scenario()])))[0]
            .Result!
            .Objective;

    private static X509Certificate2 Certificate(string name, X509Certificate2? signer)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(
            new X509BasicConstraintsExtension(certificateAuthority: signer is null, false, 0, true)
        );
        DateTimeOffset now = DateTimeOffset.Now;
        using X509Certificate2 made = signer is null
            ? request.CreateSelfSigned(now.AddDays(-2), now.AddDays(2))
            : request
                .Create(signer, now.AddDays(-1), now.AddDays(1), Guid.NewGuid().ToByteArray())
                .CopyWithPrivateKey(key);
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
    }
}
