using System.Diagnostics.Metrics;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using UcTyped.Samples.Service;
using UcTyped.Tests.Hosting;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Service;

/// <summary>Each test starts the sample on a free port of 127.0.0.1, with one worker and no queue.</summary>
public sealed class SampleServiceTests : IAsyncLifetime, IDisposable
{
    private readonly HttpClient _client = new(
        new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Gate.Patience }
    );
    private readonly Gate _gate = new();
    private readonly TaskCompletionSource _sawClientLeave = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private WebApplication? _app;

    private RoutinePool<UC, UCResult> Pool => _app!.Services.GetRequiredService<RoutinePool<UC, UCResult>>();

    [Fact]
    public async Task With_no_settings_it_would_listen_on_loopback_and_serves_the_five_bus_case()
    {
        Assert.Equal(
            "http://127.0.0.1:5080",
            ServiceApp.CreateBuilder([]).WebHost.GetSetting(WebHostDefaults.ServerUrlsKey)
        );
        await StartAsync(hasOwnCase: false);

        JsonNode about = JsonNode.Parse(await _client.GetStringAsync("/"))!;
        (HttpStatusCode status, JsonNode answer) = await PostAsync("""{"outages": [{"unit": "Alta"}], "gap": 0.01}""");

        Assert.Equal("UC", (string?)about["routine"]);
        Assert.Equal(HttpStatusCode.OK, status);
        Near(new double[24], Numbers(answer["commitment"]!["Alta"]));
    }

    [Fact]
    public async Task A_scenario_gets_its_schedule_and_prices()
    {
        await StartAsync();
        _gate.Open();

        (HttpStatusCode status, JsonNode answer) = await PostAsync("""{"name": "mild", "loads": [{"scale": 0.8}]}""");

        Assert.Equal(
            (HttpStatusCode.OK, "mild", "optimal"),
            (status, (string?)answer["name"], (string?)answer["status"])
        );
        Near(TwoUnits.CostAt(0.8), (double)answer["cost"]!);
        Near([0.4, 1, 0.8], Numbers(answer["output"]!["A"]));
        Near(50, Numbers(answer["prices"]!["2"])[1]);
    }

    [Theory]
    [InlineData("""{"loads": """, 400, "truncated")]
    [InlineData("""{"load": []}""", 400, "did you mean 'loads'?")]
    [InlineData("""{"outages": [{"unit": "a"}]}""", 400, "outages[0]: there is no gen 'a'")]
    [InlineData("""{"loads": [{"scale": 9}]}""", 422, "infeasible")]
    public async Task Bad_input_gets_problem_details(string body, int expected, string detail)
    {
        await StartAsync();
        _gate.Open();

        (HttpStatusCode status, JsonNode problem) = await PostAsync(body);

        Assert.Equal((expected, expected), ((int)status, (int)problem["status"]!));
        Assert.Contains(detail, (string?)problem["detail"]);
    }

    [Fact]
    public async Task A_number_beyond_the_solver_is_the_clients_fault_and_the_next_client_is_served()
    {
        await StartAsync();
        _gate.Open();

        Assert.InRange((int)(await PostAsync("""{"edits": [{"parameter": "pd", "value": 1e300}]}""")).Status, 400, 422);
        Near(TwoUnits.Cost, (double)(await PostAsync("{}")).Body["cost"]!);
    }

    [Fact]
    public async Task A_body_of_another_type_or_above_the_limit_is_refused()
    {
        await StartAsync();
        _client.DefaultRequestHeaders.ExpectContinue = true;

        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await PostAsync("{}", type: "text/plain")).Status);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, (await PostAsync(new string(' ', 5 << 20))).Status);
    }

    [Fact]
    public async Task A_full_service_answers_429_and_serves_again_afterwards()
    {
        await StartAsync();
        Task<(HttpStatusCode Status, JsonNode)> first = PostAsync("{}");
        await _gate.Reached;

        Assert.Equal(HttpStatusCode.TooManyRequests, (await PostAsync("{}")).Status);
        _gate.Open();

        Assert.Equal(HttpStatusCode.OK, (await first).Status);
        Assert.Equal(HttpStatusCode.OK, (await PostAsync("{}")).Status);
    }

    [Fact]
    public async Task The_solve_is_cancelled_when_the_client_leaves()
    {
        await StartAsync();
        using var measured = new Measurements(_app!.Services.GetRequiredService<IMeterFactory>());
        using var leave = new CancellationTokenSource();
        Task request = PostAsync("{}", token: leave.Token);
        await _gate.Reached;

        await leave.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => request);
        await _sawClientLeave.Task.WaitAsync(Gate.Patience);
        _gate.Open();
        await Pool.SolveAsync();

        Assert.Equal(["cancelled", "optimal"], measured.Outcomes);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        _gate.Open();
        if (_app is not null)
            await _app.DisposeAsync();
    }

    public void Dispose()
    {
        _client.Dispose();
        _gate.Dispose();
    }

    private static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(number => (double)number!)];

    private async Task StartAsync(bool hasOwnCase = true)
    {
        WebApplicationBuilder builder = ServiceApp.CreateBuilder([
            "--urls",
            "http://127.0.0.1:0",
            "--workers",
            "1",
            "--queue",
            "0",
        ]);
        builder.Logging.ClearProviders();
        if (hasOwnCase)
        {
            builder.Services.AddRoutinePool<UC, UCResult>(
                _ => new UC(TwoUnits.Case),
                new()
                {
                    Workers = 1,
                    QueueLimit = 0,
                    SolveOptions = new() { Progress = _gate },
                }
            );
        }
        _app = ServiceApp.Build(builder);
        _app.Use(
            async (context, next) =>
            {
                // A token calls back in reverse order, so by this one the pool has been told too.
                using CancellationTokenRegistration watch = context.RequestAborted.Register(() =>
                    _sawClientLeave.TrySetResult()
                );
                await next(context);
            }
        );
        await _app.StartAsync();
        _client.BaseAddress = new Uri(_app.Urls.Single());
    }

    private async Task<(HttpStatusCode Status, JsonNode Body)> PostAsync(
        string body,
        string type = "application/json",
        CancellationToken token = default
    )
    {
        using var content = new StringContent(body, Encoding.UTF8, type);
        using HttpResponseMessage response = await _client.PostAsync("/solve", content, token);
        Assert.Equal(
            response.IsSuccessStatusCode ? "application/json" : "application/problem+json",
            response.Content.Headers.ContentType?.MediaType
        );
        Assert.Equal(response.StatusCode == HttpStatusCode.TooManyRequests, response.Headers.RetryAfter is not null);
        return (response.StatusCode, JsonNode.Parse(await response.Content.ReadAsStringAsync(token))!);
    }
}
