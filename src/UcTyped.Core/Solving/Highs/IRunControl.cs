namespace UcTyped.Highs;

/// <summary>What a run of HiGHS needs from the solve that it is part of.</summary>
internal interface IRunControl
{
    int Threads { get; }

    double SecondsLeft { get; }

    /// <summary>Whether <see cref="Poll"/> has anything to do while an LP runs.</summary>
    bool WantsPolling { get; }

    /// <summary>Whether a MIP should run with tight tolerances and another seed, as after a wrong answer.</summary>
    bool IsCautious { get; }

    /// <summary>Stopwatch ticks spent inside HiGHS.</summary>
    long SolverTicks { get; set; }

    /// <summary>Called now and then during a run; true stops it.</summary>
    bool Poll();
}

/// <summary>Follows a MIP run.</summary>
internal interface IMipObserver
{
    void OnSolution(ReadOnlySpan<double> columns);

    /// <summary>True stops the run.</summary>
    bool OnBound(double bound);
}
