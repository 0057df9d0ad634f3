using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using UcTyped.Cases;
using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public sealed class InputLimitTests : IDisposable
{
    private const long SmallAllocation = 32 * CaseLimits.Megabyte;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_path_that_is_no_file_is_refused()
    {
        AssertOne(Refusal(() => Case.Load(_folder.PathOf("absent.json"))), null, null, null, "no such file");
        AssertOne(Refusal(() => Case.Load(_folder.Root)), null, null, null, "folder");
        AssertOne(Refusal(() => Case.Load("")), null, null, null, "not a file name");
    }

    [Theory]
    [InlineData(" \n", "a.json", "empty")]
    [InlineData("%PDF-1.7", "a.xlsx", "PDF")]
    [InlineData("<!DOCTYPE html>", "a.m", "web page")]
    [InlineData("\u0089PNG\r\n\u001a\n\0\0\0\r", "a.json", "neither text nor a workbook")]
    [InlineData("\u00D0\u00CF\u0011\u00E0", "a.xls", "save it as a plain .xlsx")]
    [InlineData("\u001F\u008B\b", "a.json.gz", "gzip")]
    [InlineData("MATLAB 5.0 MAT-file", "a.mat", "savecase")]
    [InlineData("version https://git-lfs.github.com/spec/v1", "a.xlsx", "git lfs pull")]
    [InlineData("slot,sd\nT1,1", "a.csv", "load profile")]
    [InlineData("disp('hello')", "a.m", "not a MATPOWER")]
    [InlineData("0, 100.00, 33, 0, 0, 60.00", "a.raw", "unknown kind")]
    public void A_file_of_another_kind_is_named_as_such(string content, string name, string cause)
    {
        Problem error = Assert.Single(Refusal(() => Load(Encoding.Latin1.GetBytes(content), name)));
        Assert.Equal(name, error.File);
        Assert.Contains(cause, error.Cause);
    }

    [Fact]
    public void A_stream_need_not_be_seekable()
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
            packer.Write(File.ReadAllBytes(TestPaths.Case("kazarlis10.json")));
        packed.Position = 0;
        using var unpacker = new GZipStream(packed, CompressionMode.Decompress);
        Assert.Equal(Case.Load(TestPaths.Case("kazarlis10.json")).Tables.Show(), Case.Load(unpacker).Tables.Show());
    }

    [Fact]
    public void A_huge_file_is_refused_unread()
    {
        string path = _folder.PathOf("huge.json");
        using (FileStream file = File.Create(path))
            file.SetLength(CaseLimits.FileBytes + 1L);
        AssertCheapRefusal(() => Case.Load(path), "limit of 512 MB");
    }

    [Fact]
    public void A_workbook_that_unpacks_too_far_is_refused_unpacked() =>
        AssertCheapRefusal(
            () => Load(WithLastPartSize(Workbooks.Of(("PV", "idx\n1")), CaseLimits.UnpackedBytes + 1)),
            "limit of 1024 MB"
        );

    [Fact]
    public void A_workbook_cannot_unpack_more_than_it_declares() =>
        AssertCheapRefusal(() => Load(WithLastPartSize(Workbooks.Of(("PV", "idx\n1")), 100)), "damaged");

    [Fact]
    public void A_sheet_with_a_cell_in_its_far_corner_is_refused() =>
        AssertCheapRefusal(
            () => Load(Workbooks.Of(("PV", """<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"""))),
            "2 billion cells"
        );

    [Fact]
    public void Deep_nesting_is_refused()
    {
        AssertCheapRefusal(() => Load("{\"PV\": " + new string('[', 100_000)), "limit of 64 levels");
        AssertCheapRefusal(
            () => Load(Workbooks.Of(("PV", string.Concat(Enumerable.Repeat("<a>", 100_000))))),
            "limit of 64 levels"
        );
    }

    [Fact]
    public void A_small_file_that_describes_a_huge_table_is_refused() =>
        AssertCheapRefusal(
            () => Json($"\"T\": [{string.Join(',', Enumerable.Range(0, 8000).Select(i => $"{{\"c{i}\": 1}}"))}]"),
            "50 million cells"
        );

    [Fact]
    public void Errors_past_the_first_thousand_are_not_listed() =>
        Assert.Equal(
            CaseLimits.Problems + 1,
            Refusal(() => Json($"\"PV\": [{string.Join(',', Enumerable.Repeat('1', 5000))}]")).Length
        );

    [Theory]
    [InlineData(".m")]
    [InlineData(".json")]
    [InlineData(".xlsx")]
    public void Memory_grows_in_step_with_the_case(string extension)
    {
        long small = Allocated(buses: 500);
        // Ten times the case: buffers that double leave room above 10, and quadratic growth would be near 100.
        Assert.InRange(Allocated(buses: 5000), small, 20 * small);

        long Allocated(int buses)
        {
            string Rows(Func<int, string> row) => string.Join('\n', Enumerable.Range(1, buses).Select(row));
            string path = _folder.Write(
                "chain.m",
                $"""
                mpc.baseMVA = 100;
                mpc.bus = [{Rows(i => $"{i} 1 5 0 0 0 1 1 0 230")}];
                mpc.gen = [{Rows(i => $"{i} 5 0 0 0 1 100 1 10 0")}];
                mpc.branch = [{Rows(i => $"{i} {(i % buses) + 1} 0 0.1 0 0 0 0 0 0 1")}];
                """
            );
            if (extension != ".m")
                Case.Load(path).Save(path += extension);
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(buses, Case.Load(path).Layout["StaticGen"].RowCount);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static void AssertCheapRefusal(Func<Case> load, string cause)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(cause, Assert.Single(Refusal(load)).Cause);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, SmallAllocation);
    }

    /// <summary>Rewrites the unpacked size that the zip's directory declares for its last entry.</summary>
    private static byte[] WithLastPartSize(byte[] zip, int size)
    {
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), size);
        return zip;
    }
}
