using System.Runtime.InteropServices;
using System.Text;
using UcTyped.Highs;

/// <summary>
/// The runtime calls this class, by its name, inside the tool's process. It prints during the solve, as HiGHS sometimes
/// does.
/// </summary>
internal static class StartupHook
{
    public const string Noise = "noise from C";

    private const int Sigint = 2;

    public static void Initialize()
    {
        // A shell makes its background jobs ignore SIGINT, and the tests may run in one.
        _ = signal(Sigint, 0);
        new Thread(PrintDuringTheSolve) { IsBackground = true }.Start();
    }

    private static void PrintDuringTheSolve()
    {
        while (HighsHandle.LiveCount == 0)
            Thread.Sleep(1);
        _ = puts(Encoding.ASCII.GetBytes(Noise + "\0"));
        Console.Error.WriteLine("printed");
    }

    [DllImport("libc")]
    private static extern int puts(byte[] text);

    [DllImport("libc")]
    private static extern nint signal(int number, nint handler);
}
