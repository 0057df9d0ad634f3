namespace UcTyped.Samples.Service;

/// <summary>Loads one case, and serves it from a pool of routines.</summary>
internal static class ServiceApp
{
    private const int LargestBodyBytes = 4 << 20;

    public static WebApplicationBuilder CreateBuilder(string[] args)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
        ConfigurationManager settings = builder.Configuration;
        // The service has no authentication, so other machines reach it only if --urls says so.
        builder.WebHost.UseUrls(settings["urls"] ?? "http://127.0.0.1:5080");
        builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = LargestBodyBytes);
        builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
        builder.Services.AddProblemDetails();

        Case data = Case.Load(settings["case"] ?? Path.Combine(AppContext.BaseDirectory, "pjm5bus.json"));
        builder.Services.AddRoutinePool<UC, UCResult>(
            _ => BuiltInRoutines.Create(data, settings["routine"]),
            new RoutinePoolOptions
            {
                Workers = settings.GetValue("workers", Environment.ProcessorCount),
                QueueLimit = settings.GetValue("queue", 16),
                SolveOptions = new SolveOptions
                {
                    TimeLimit = TimeSpan.FromSeconds(settings.GetValue("time-limit", 60.0)),
                },
            }
        );
        return builder;
    }

    public static WebApplication Build(WebApplicationBuilder builder)
    {
        WebApplication app = builder.Build();
        // Asking for the pool makes its routines, so wrong data stops the start and not the first request.
        CaseView about = app
            .Services.GetRequiredService<RoutinePool<UC, UCResult>>()
            .RunAsync((routine, _) => CaseView.Of(routine))
            .GetAwaiter()
            .GetResult();
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.MapGet("/", () => about);
        app.MapPost("/solve", SolveEndpoint.HandleAsync);
        return app;
    }
}
