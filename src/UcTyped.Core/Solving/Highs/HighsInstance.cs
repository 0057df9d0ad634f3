using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace UcTyped.Highs;

/// <summary>One HiGHS object: its options, its runs and their callbacks.</summary>
internal sealed unsafe class HighsInstance : IDisposable
{
    /// <summary>A hundredth of HiGHS's own tolerance for a MIP, and still above its limit for small entries.</summary>
    public const double TightTolerance = 1e-8;

    // The values of HiGHS's C API.
    private const int SimplexInterrupt = 1;
    private const int IpmInterrupt = 2;
    private const int MipImprovingSolution = 4;
    private const int MipInterrupt = 6;
    private const int FeasibleSolution = 2;
    private const int RowWise = 2;
    private const int Choose = -1;
    private const int Devex = 1;
    private const int ChosenSimplex = 0;
    private const int DualSimplex = 1;
    private const int Minimize = 1;
    private const int AggregatorRule = 1 << 12;

    private readonly IRunControl _control;
    private IMipObserver? _observer;
    private ExceptionDispatchInfo? _callbackError;
    private MipColumnScales? _scales;
    private int _threads;

    public HighsInstance(IRunControl control)
    {
        _control = control;
        Set("output_flag", false);
    }

    public HighsHandle Handle { get; } = HighsHandle.Create();

    /// <summary>Whether runs start with presolve.</summary>
    public bool Presolves
    {
        get;
        set
        {
            field = value;
            Set("presolve", value ? "choose" : "off");
        }
    } = true;

    /// <summary>
    /// Whether to do without steepest-edge weights, which take longer to set up than a short run does.
    /// </summary>
    public bool UsesCheapWeights
    {
        init => Set("simplex_dual_edge_weight_strategy", value ? Devex : Choose);
    }

    /// <summary>
    /// Whether a start that is feasible is taken on by the primal simplex method, and not given up by the dual.
    /// </summary>
    public bool KeepsFeasible
    {
        get;
        set
        {
            field = value;
            Set("simplex_strategy", value ? ChosenSimplex : DualSimplex);
        }
    }

    public double Objective => HighsApi.GetObjectiveValue(Handle);

    public bool HasSolution => IntInfo("primal_solution_status") == FeasibleSolution;

    /// <summary>After a MIP, HiGHS writes zeros for duals without complaint; only this tells.</summary>
    public bool HasDuals => IntInfo("dual_solution_status") == FeasibleSolution;

    public double MipBound =>
        HighsApi.GetDoubleInfoValue(Handle, "mip_dual_bound", out double bound) < 0 ? double.NegativeInfinity : bound;

    public int SimplexIterations => IntInfo("simplex_iteration_count");

    public static void Check(int status, string action)
    {
        if (status < 0)
            throw new SolverException($"HiGHS refused to {action}.");
    }

    /// <summary>Reads HiGHS's model status.</summary>
    /// <exception cref="SolverException">HiGHS ran out of memory, which no other way of solving would mend.</exception>
    public static RunStatus Verdict(int modelStatus) =>
        modelStatus switch
        {
            6 or 7 => RunStatus.Optimal, // empty, optimal
            8 => RunStatus.Infeasible,
            10 => RunStatus.Unbounded,
            11 or 12 or 13 or 14 or 16 or 17 => RunStatus.Stopped, // the limits, an interrupt
            18 => throw new SolverException(
                "HiGHS ran out of memory. Ask for a wider gap, "
                    + "solve fewer slots at a time, or give the process more memory."
            )
            {
                IsOutOfMemory = true,
            },
            _ => RunStatus.Failed,
        };

    public void Set(string option, bool value) =>
        Check(HighsApi.SetBoolOptionValue(Handle, option, value ? 1 : 0), "set an option");

    public void Set(string option, int value) =>
        Check(HighsApi.SetIntOptionValue(Handle, option, value), "set an option");

    public void Set(string option, double value) =>
        Check(HighsApi.SetDoubleOptionValue(Handle, option, value), "set an option");

    public void Set(string option, string value) =>
        Check(HighsApi.SetStringOptionValue(Handle, option, value), "set an option");

    /// <summary>Replaces the model, and drops the basis. Without <paramref name="integrality"/> it is an LP.</summary>
    public void Pass(LinearProgram model, ReadOnlySpan<int> integrality = default) =>
        Pass(model, integrality, scales: null);

    /// <summary>
    /// Replaces the model by a MIP, in the form and with the options that avoid the known wrong answers of HiGHS 1.12.
    /// </summary>
    /// <param name="model">The MIP's relaxation.</param>
    /// <param name="integrality">1 for each integer column.</param>
    /// <param name="provesBound">False where only its solutions are used, which are checked.</param>
    public void PassGuardedMip(LinearProgram model, ReadOnlySpan<int> integrality, bool provesBound)
    {
        // After a restart, columns are fixed at an "analytic centre" that is not one.
        Set("mip_allow_restart", false);
        // Aggregating makes equations of a binary and continuous columns, which presolve then probes with stale bounds.
        Set("presolve_rule_off", provesBound ? AggregatorRule : 0);
        if (_control.IsCautious)
        {
            // Not without presolve: HiGHS 1.12 then makes false cuts far more often than its presolve errs.
            Set("random_seed", 1);
            Set("mip_feasibility_tolerance", TightTolerance);
        }
        Pass(model, integrality, new MipColumnScales(model, integrality));
    }

    public void AddRow(double lower, double upper, ReadOnlySpan<int> columns, ReadOnlySpan<double> values) =>
        Check(
            HighsApi.AddRows(
                Handle,
                1,
                [lower],
                [upper],
                columns.Length,
                [0],
                columns,
                _scales?.Coefficients(columns, values) ?? values
            ),
            "add a row"
        );

    /// <summary>The basis of the last run, of a model of this size.</summary>
    public WarmLp.Basis GetBasis(LinearProgram model)
    {
        var basis = new WarmLp.Basis(new int[model.ColumnCount], new int[model.RowCount]);
        Check(HighsApi.GetBasis(Handle, basis.Columns, basis.Rows), "give its basis");
        return basis;
    }

    /// <summary>
    /// HiGHS completes a basis that does not quite fit, and one that it refuses only means a cold start.
    /// </summary>
    public bool TrySetBasis(WarmLp.Basis basis) => HighsApi.SetBasis(Handle, basis.Columns, basis.Rows) >= 0;

    /// <summary>Gives the next MIP run a solution to start from.</summary>
    public void Start(ReadOnlySpan<double> columns) =>
        Check(
            HighsApi.SetSolution(Handle, _scales?.ToHighs(columns) ?? columns, default, default, default),
            "take a start"
        );

    public void Read(Span<double> columns, Span<double> columnDuals = default, Span<double> rowDuals = default)
    {
        Check(HighsApi.GetSolution(Handle, columns, columnDuals, default, rowDuals), "give its solution");
        _scales?.Divide(columns).CopyTo(columns);
    }

    /// <summary>
    /// Runs within the time left. A verdict of infeasible, or none at all, is confirmed without presolve unless
    /// <paramref name="confirm"/> is false.
    /// </summary>
    public RunStatus Run(IMipObserver? observer = null, bool confirm = true)
    {
        RunStatus status = RunOnce(observer);
        if (!confirm || status is not (RunStatus.Infeasible or RunStatus.Failed))
            return status;
        if (status == RunStatus.Failed)
            Check(HighsApi.ClearSolver(Handle), "start afresh");
        bool presolved = Presolves;
        Presolves = false;
        try
        {
            return RunOnce(observer);
        }
        finally
        {
            Presolves = presolved;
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

    private void Pass(LinearProgram model, ReadOnlySpan<int> integrality, MipColumnScales? scales)
    {
        _scales = scales;
        (double[] lower, double[] upper) = integrality.IsEmpty
            ? (model.ColumnLower, model.ColumnUpper)
            : ImpliedBounds.Of(model, integrality);
        long start = Stopwatch.GetTimestamp();
        int status = HighsApi.PassMip(
            Handle,
            model.ColumnCount,
            model.RowCount,
            model.EntryCount,
            RowWise,
            Minimize,
            model.Offset,
            scales?.Divide(model.Cost) ?? model.Cost,
            scales?.ToHighs(lower) ?? lower,
            scales?.ToHighs(upper) ?? upper,
            model.RowLower,
            model.RowUpper,
            model.Starts,
            model.Columns,
            scales?.Coefficients(model.Columns.AsSpan(0, model.EntryCount), model.Values) ?? model.Values,
            integrality
        );
        _control.SolverTicks += Stopwatch.GetTimestamp() - start;
        Check(status, "take the model");
    }

    private bool Answer(int type, CallbackOutput* output)
    {
        if (type == MipImprovingSolution)
        {
            var solution = new ReadOnlySpan<double>(output->Solution, output->SolutionSize);
            _observer?.OnSolution(_scales?.Divide(solution) ?? solution);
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

        _observer = observer;
        _callbackError = null;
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
        return Verdict(HighsApi.GetModelStatus(Handle));
    }

    private void Switch(int callback, bool on) =>
        Check(
            on ? HighsApi.StartCallback(Handle, callback) : HighsApi.StopCallback(Handle, callback),
            "switch a callback"
        );

    private int IntInfo(string name) => HighsApi.GetIntInfoValue(Handle, name, out int value) < 0 ? 0 : value;
}
