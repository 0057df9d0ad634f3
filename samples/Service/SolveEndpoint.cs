namespace UcTyped.Samples.Service;

/// <summary><c>POST /solve</c>: a scenario in, a schedule and prices out.</summary>
internal static class SolveEndpoint
{
    /// <summary>
    /// ASP.NET Core signals <paramref name="clientLeft"/> when the connection closes, and the pool then stops the
    /// solve.
    /// </summary>
    public static async Task<IResult> HandleAsync(
        HttpRequest request,
        RoutinePool<UC, UCResult> pool,
        CancellationToken clientLeft
    )
    {
        if (!request.HasJsonContentType())
        {
            return Results.Problem(
                "Send a scenario with Content-Type: application/json.",
                statusCode: StatusCodes.Status415UnsupportedMediaType
            );
        }
        try
        {
            using var body = new StreamReader(request.Body);
            Scenario scenario = Scenario.Parse(await body.ReadToEndAsync(clientLeft));
            if (!pool.TrySolve(scenario, out Task<UCResult>? solving, clientLeft))
            {
                request.HttpContext.Response.Headers.RetryAfter = "1";
                return Results.Problem(
                    "Every worker is busy and the queue is full.",
                    statusCode: StatusCodes.Status429TooManyRequests
                );
            }
            UCResult result = await solving;
            return result.HasSolution ? Results.Ok(ScheduleView.Of(scenario, result)) : NoSchedule(result);
        }
        catch (CaseException wrong)
        {
            return Wrong([
                .. wrong
                    .Problems.Where(problem => !problem.IsWarning)
                    .Select(problem => (problem with { File = null }).ToString()),
            ]);
        }
        catch (ModelException wrong)
        {
            return Wrong([wrong.Message]);
        }
        catch (SolverException failed)
        {
            // The case itself solves, so it is the scenario's numbers that HiGHS cannot work with.
            return Results.Problem(
                failed.Message,
                statusCode: StatusCodes.Status422UnprocessableEntity,
                title: "The solver could not solve this scenario."
            );
        }
        catch (BadHttpRequestException refused)
        {
            return Results.Problem(refused.Message, statusCode: refused.StatusCode);
        }
        catch (OperationCanceledException) when (clientLeft.IsCancellationRequested)
        {
            return Results.StatusCode(StatusCodes.Status499ClientClosedRequest);
        }
    }

    private static IResult Wrong(string[] errors) =>
        Results.ValidationProblem(
            new Dictionary<string, string[]> { ["scenario"] = errors },
            detail: errors[0],
            title: "The scenario is wrong."
        );

    private static IResult NoSchedule(UCResult result) =>
        Results.Problem(
            result.Status == SolveStatus.TimeLimit
                ? "Time ran out before the first schedule was found."
                : $"The scenario is {ScheduleView.NameOf(result.Status)}.",
            statusCode: StatusCodes.Status422UnprocessableEntity,
            title: "There is no schedule.",
            extensions: new Dictionary<string, object?>
            {
                ["solveStatus"] = ScheduleView.NameOf(result.Status),
                ["conflicts"] = result.Conflicts.Select(conflict => conflict.ToString()).ToArray(),
            }
        );
}
