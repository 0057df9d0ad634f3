using System.Runtime.InteropServices;

namespace UcTyped.Highs;

/// <summary>
/// The part of the HiGHS C API in use. Spans are pinned, not copied; a default span is a null pointer.
/// </summary>
internal static unsafe partial class HighsApi
{
    public const string Library = "uctyped-highs";

    static HighsApi() =>
        NativeLibrary.SetDllImportResolver(typeof(HighsApi).Assembly, (name, _, _) =>
            name == Library ? HighsLoader.Library : 0
        );

    [LibraryImport(Library, EntryPoint = "Highs_create")]
    public static partial HighsHandle Create();

    [LibraryImport(Library, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_resetGlobalScheduler")]
    public static partial void ResetGlobalScheduler(int blocking);

    [LibraryImport(Library, EntryPoint = "Highs_run")]
    public static partial int Run(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_zeroAllClocks")]
    public static partial int ZeroAllClocks(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_clearSolver")]
    public static partial int ClearSolver(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_getModelStatus")]
    public static partial int GetModelStatus(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_getObjectiveValue")]
    public static partial double GetObjectiveValue(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_readModel", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int ReadModel(HighsHandle highs, string path);

    [LibraryImport(Library, EntryPoint = "Highs_setBoolOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetBoolOptionValue(HighsHandle highs, string option, int value);

    [LibraryImport(Library, EntryPoint = "Highs_setIntOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetIntOptionValue(HighsHandle highs, string option, int value);

    [LibraryImport(Library, EntryPoint = "Highs_setDoubleOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetDoubleOptionValue(HighsHandle highs, string option, double value);

    [LibraryImport(Library, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetStringOptionValue(HighsHandle highs, string option, string value);

    [LibraryImport(Library, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetIntInfoValue(HighsHandle highs, string info, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetDoubleInfoValue(HighsHandle highs, string info, out double value);

    [LibraryImport(Library, EntryPoint = "Highs_passMip")]
    public static partial int PassMip(
        HighsHandle highs,
        int columnCount,
        int rowCount,
        int entryCount,
        int format,
        int sense,
        double offset,
        ReadOnlySpan<double> cost,
        ReadOnlySpan<double> columnLower,
        ReadOnlySpan<double> columnUpper,
        ReadOnlySpan<double> rowLower,
        ReadOnlySpan<double> rowUpper,
        ReadOnlySpan<int> starts,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values,
        ReadOnlySpan<int> integrality
    );

    [LibraryImport(Library, EntryPoint = "Highs_addRows")]
    public static partial int AddRows(
        HighsHandle highs,
        int count,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        int entryCount,
        ReadOnlySpan<int> starts,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values
    );

    [LibraryImport(Library, EntryPoint = "Highs_changeColsCostBySet")]
    public static partial int ChangeColsCostBySet(
        HighsHandle highs,
        int count,
        ReadOnlySpan<int> set,
        ReadOnlySpan<double> cost
    );

    [LibraryImport(Library, EntryPoint = "Highs_changeColsBoundsBySet")]
    public static partial int ChangeColsBoundsBySet(
        HighsHandle highs,
        int count,
        ReadOnlySpan<int> set,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper
    );

    [LibraryImport(Library, EntryPoint = "Highs_changeRowsBoundsBySet")]
    public static partial int ChangeRowsBoundsBySet(
        HighsHandle highs,
        int count,
        ReadOnlySpan<int> set,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper
    );

    [LibraryImport(Library, EntryPoint = "Highs_changeCoeff")]
    public static partial int ChangeCoeff(HighsHandle highs, int row, int column, double value);

    [LibraryImport(Library, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(
        HighsHandle highs,
        Span<double> columnValues,
        Span<double> columnDuals,
        Span<double> rowValues,
        Span<double> rowDuals
    );

    [LibraryImport(Library, EntryPoint = "Highs_setSolution")]
    public static partial int SetSolution(
        HighsHandle highs,
        ReadOnlySpan<double> columnValues,
        ReadOnlySpan<double> rowValues,
        ReadOnlySpan<double> columnDuals,
        ReadOnlySpan<double> rowDuals
    );

    [LibraryImport(Library, EntryPoint = "Highs_getBasis")]
    public static partial int GetBasis(HighsHandle highs, Span<int> columnStatus, Span<int> rowStatus);

    [LibraryImport(Library, EntryPoint = "Highs_setBasis")]
    public static partial int SetBasis(HighsHandle highs, ReadOnlySpan<int> columnStatus, ReadOnlySpan<int> rowStatus);

    [LibraryImport(Library, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(
        HighsHandle highs,
        delegate* unmanaged<int, byte*, CallbackOutput*, CallbackInput*, nint, void> callback,
        nint state
    );

    [LibraryImport(Library, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(HighsHandle highs, int type);

    [LibraryImport(Library, EntryPoint = "Highs_stopCallback")]
    public static partial int StopCallback(HighsHandle highs, int type);
}
