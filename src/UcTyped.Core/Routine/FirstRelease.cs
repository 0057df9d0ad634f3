using UcTyped;
using UcTyped.CompilerServices;

// The names in release 0.1. Add nothing to a list; a new class gets a list of its own when it is first released.
[assembly: FirstRelease(
    typeof(Routine),
    """
        CreateGeneratedResult DeclareGenerated Dispose DualOf FormatAmount FormatRow GeneratedInfo Invalidate Parameters
        Reset Review RoutineInfo Solve SolveFixed SolveFixedInto Square Sum Validate ValueOf Warnings WriteMps
        """
)]
[assembly: FirstRelease(
    typeof(RoutineResult),
    """
        Bound Conflicts Costs CreateGeneratedDuals Duals Elapsed EqualityContract Equals Gap GetHashCode HasDuals
        HasSolution Objective PrintMembers RoutineInfo Status Store Tables ToString Verify Warnings WithValue WriteCsv
        """
)]
[assembly: FirstRelease(
    typeof(RoutineDuals),
    """
        Store Tables
        """
)]
