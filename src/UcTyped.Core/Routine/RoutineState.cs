using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>For the generated properties whose value can depend on a routine's own fields.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RoutineState
{
    /// <summary>
    /// Brings the services and the subsets up to date with those fields, unless the routine is at work.
    /// </summary>
    public static void Follow(Routine routine) => routine.FollowStateIfIdle();
}
