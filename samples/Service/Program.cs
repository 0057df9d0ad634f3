namespace UcTyped.Samples.Service;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        try
        {
            await using WebApplication app = ServiceApp.Build(ServiceApp.CreateBuilder(args));
            await app.RunAsync();
            return 0;
        }
        catch (Exception error)
            when (error is CaseException or ArgumentException or IOException or InvalidOperationException)
        {
            // A wrong case, a wrong setting, or a port that is taken.
            await Console.Error.WriteLineAsync($"error: {error.Message}");
            return 2;
        }
    }
}
