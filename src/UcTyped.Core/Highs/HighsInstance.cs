using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace UcTyped.Highs;

/// <summary>One HiGHS object: its options, its runs and their callbacks.</summary>
internal sealed unsafe class HighsInstance : IDisposable
{
    private const int SimplexInterrupt = 1;
    private const int IpmInterrupt = 2;
    private const int MipImprovingSolution = 4;
    private const int MipInterrupt = 6;
    private const int FeasibleSolution = 2;
    private const int RowWise = 2;
    private const int Minimize = 1;

    private readonly IRunControl _control;
    private IMipObserver? _observer;
    private ExceptionDispatchInfo? _callbackError;
    private int _threads;

    public HighsInstance(IRunControl control)
    {
        _control = control;
        Set("output_flag", false);
    }

    public HighsHandle Handle { get; } = HighsHandle.Create();

    public double Objective => HighsApi.GetObjectiveValue(Handle);

    public bool HasSolution => IntInfo("primal_solution_status") == FeasibleSolution;

    /// <summary>After a MIP, HiGHS writes zeros for duals without complaint; only this tells.</summary>
    public bool HasDuals => IntInfo("dual_solution_status") == FeasibleSolution;

    public double MipBound => HighsApi.GetDoubleInfoValue(Handle, "mip_dual_bound", out double bound) < 0 ? double.NegativeInfinity : bound;

    public int SimplexIterations => IntInfo("simplex_iteration_count");

    public static void Check(int status, string action)
    {
        if (status < 0)
            throw new SolverException($"HiGHS refused to {action}.");
    }

    public void Set(string option, bool value) => Check(HighsApi.SetBoolOptionValue(Handle, option, value ? 1 : 0), "set an option");

    public void Set(string option, int value) => Check(HighsApi.SetIntOptionValue(Handle, option, value), "set an option");

    public void Set(string option, double value) => Check(HighsApi.SetDoubleOptionValue(Handle, option, value), "set an option");

    public void Set(string option, string value) => Check(HighsApi.SetStringOptionValue(Handle, option, value), "set an option");

    /// <summary>Replaces the model, and drops the basis. Without <paramref name="integrality"/> it is an LP.</summary>
    public void Pass(LinearProgram model, ReadOnlySpan<int> integrality = default)
    {
        (double[] lower, double[] upper) = integrality.IsEmpty ? (model.ColumnLower, model.ColumnUpper) : ImpliedBounds.Of(model, integrality);
        long start = Stopwatch.GetTimestamp();
        int status = HighsApi.PassMip(
            Handle,
            model.ColumnCount,
            model.RowCount,
            model.EntryCount,
            RowWise,
            Minimize,
            model.Offset,
            model.Cost,
            lower,
            upper,
            model.RowLower,
            model.RowUpper,
            model.Starts,
            model.Columns,
            model.Values,
            integrality);
        _control.SolverTicks += Stopwatch.GetTimestamp() - start;
        Check(status, "take the model");
    }

    /// <summary>Gives the next MIP run a solution to start from.</summary>
    public void Start(ReadOnlySpan<double> columns) => Check(HighsApi.SetSolution(Handle, columns, default, default, default), "take a start");

    public void Read(Span<double> columns, Span<double> columnDuals = default, Span<double> rowDuals = default) =>
        Check(HighsApi.GetSolution(Handle, columns, columnDuals, default, rowDuals), "give its solution");

    /// <summary>Runs within the time left. A verdict of infeasible, or none at all, is confirmed without presolve unless <paramref name="confirm"/> is false.</summary>
    public RunStatus Run(IMipObserver? observer = null, bool confirm = true)
    {
        RunStatus status = RunOnce(observer);
        if (!confirm || status is not (RunStatus.Infeasible or RunStatus.Failed))
            return status;
        if (status == RunStatus.Failed)
            Check(HighsApi.ClearSolver(Handle), "start afresh");
        Set("presolve", "off");
        try
        {
            return RunOnce(observer);
        }
        finally
        {
            Set("presolve", "choose");
        }
    }

    public void Dispose() => Handle.Dispose();

    [UnmanagedCallersOnly]
    private static void OnCallback(int type, byte* message, CallbackOutput* output, CallbackInput* input, nint state)
    {
        HighsInstance instance = GCHandle<HighsInstance>.FromIntPtr(state).Target;
        bool stop = true;
        try
        {
            if (instance._callbackError is null)
                stop = instance.Answer(type, output);
        }
        catch (Exception error)
        {
            // An exception cannot cross native frames, so it waits for the run to end.
            instance._callbackError = ExceptionDispatchInfo.Capture(error);
        }
        input->Interrupt = stop && type != MipImprovingSolution ? 1 : 0;
    }

    private bool Answer(int type, CallbackOutput* output)
    {
        if (type == MipImprovingSolution)
        {
            _observer?.OnSolution(new ReadOnlySpan<double>(output->Solution, output->SolutionSize));
            return false;
        }
        return (type == MipInterrupt && _observer?.OnBound(output->DualBound) == true) || _control.Poll();
    }

    private RunStatus RunOnce(IMipObserver? observer)
    {
        double secondsLeft = _control.SecondsLeft;
        if (secondsLeft <= 0 || _control.Poll())
            return RunStatus.Stopped;
        if (_threads != _control.Threads)
            Set("threads", _threads = _control.Threads);
        // The limit is held against a clock that adds up over runs.
        Check(HighsApi.ZeroAllClocks(Handle), "reset its clock");
        Set("time_limit", secondsLeft);

        (_observer, _callbackError) = (observer, null);
        using var self = new GCHandle<HighsInstance>(this);
        Check(HighsApi.SetCallback(Handle, &OnCallback, GCHandle<HighsInstance>.ToIntPtr(self)), "take a callback");
        Switch(SimplexInterrupt, observer is null && _control.WantsPolling);
        Switch(IpmInterrupt, observer is null && _control.WantsPolling);
        Switch(MipImprovingSolution, observer is not null);
        Switch(MipInterrupt, true);

        long start = Stopwatch.GetTimestamp();
        HighsScheduler.Run(Handle, _threads);
        _control.SolverTicks += Stopwatch.GetTimestamp() - start;
        _callbackError?.Throw();
        return HighsApi.GetModelStatus(Handle) switch
        {
            6 or 7 => RunStatus.Optimal, // empty, optimal
            8 => RunStatus.Infeasible,
            10 => RunStatus.Unbounded,
            11 or 12 or 13 or 14 or 16 or 17 => RunStatus.Stopped, // the limits, an interrupt
            _ => RunStatus.Failed,
        };
    }

    private void Switch(int callback, bool on) => Check(on ? HighsApi.StartCallback(Handle, callback) : HighsApi.StopCallback(Handle, callback), "switch a callback");

    private int IntInfo(string name) => HighsApi.GetIntInfoValue(Handle, name, out int value) < 0 ? 0 : value;
}
