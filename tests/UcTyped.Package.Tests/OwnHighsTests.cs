using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace UcTyped.Package.Tests;

/// <summary>The shipped HiGHS and that of OR-Tools are never taken for one another.</summary>
[Collection(nameof(SharedClone))]
public sealed class OwnHighsTests(FreshClone clone)
{
    private const uint IdentityCommand = 0xD;
    private const uint SignatureCommand = 0x1D;

    private static readonly string[] Platforms = ["linux-x64", "linux-arm64", "osx-x64", "osx-arm64", "win-x64"];

    [Fact]
    public void An_older_OR_Tools_works_in_the_same_process_in_either_order()
    {
        // 9.12 carries HiGHS 1.9. For the other platforms, the build has already fetched 9.15.
        IEnumerable<string> references = Platforms
            .Where(platform => platform != UserProject.Platform)
            .Select(platform => Reference($"Google.OrTools.runtime.{platform}", "9.15.6755"))
            .Append(Reference("Google.OrTools", "9.12.4544"))
            .Append(Reference("Google.Protobuf", "3.34.1"));
        string project = UserProject.WithPackage(clone, "ortools", "", string.Concat(references), "BesideOrTools.cs");
        Command.Dotnet(project, "build", "-o", "out");
        string program = Command.Executable(Path.Combine(project, "out"), "Study");

        string[][] orders =
        [
            ["uctyped", "ortools"],
            ["ortools", "uctyped"],
        ];
        foreach (string[] order in orders)
        {
            string[] lines = Command.Run(project, program, order).Split('\n', StringSplitOptions.TrimEntries);
            // 4 at 10 and 2 at 30; and the knapsack is best at x = 4, y = 0.
            Assert.Contains("uctyped=100", lines);
            Assert.Contains("ortools=20", lines);
            // On macOS, .NET lists only a process's main module.
            if (!OperatingSystem.IsMacOS())
                Assert.Equal(2, lines.Distinct().Count(IsLoadedHighs));
        }

        static string Reference(string id, string version) =>
            $"""<PackageReference Include="{id}" Version="{version}" />""";

        static bool IsLoadedHighs(string line) =>
            line.StartsWith("loaded=", StringComparison.Ordinal) && line.Contains("highs", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("linux-x64")]
    [InlineData("linux-arm64")]
    public void The_Linux_library_holds_only_its_own_name(string platform)
    {
        string library = Encoding.Latin1.GetString(Packed($"runtimes/{platform}/native/libuchighs.so"));
        Assert.True(library.Contains("\0libuchighs.so\0", StringComparison.Ordinal));
        Assert.False(library.Contains("libhighs.so", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("osx-x64", false)]
    [InlineData("osx-arm64", true)]
    public void The_macOS_library_has_its_own_install_name_and_a_true_signature(string platform, bool isSigned)
    {
        byte[] library = Packed($"runtimes/{platform}/native/libuchighs.dylib");
        Dictionary<uint, int> commands = LoadCommands(library);

        int identity = commands[IdentityCommand];
        ReadOnlySpan<byte> name = library.AsSpan(identity + Little(library, identity + 8));
        Assert.Equal("@rpath/libuchighs.dylib", Encoding.ASCII.GetString(name[..name.IndexOf((byte)0)]));
        Assert.Equal(isSigned, commands.TryGetValue(SignatureCommand, out int signature));
        if (isSigned)
            AssertPagesMatchHashes(library, Little(library, signature + 8));
    }

    /// <summary>The offset of each kind of load command in a 64-bit Mach-O file.</summary>
    private static Dictionary<uint, int> LoadCommands(byte[] library)
    {
        Dictionary<uint, int> offsets = [];
        int offset = 32;
        for (int left = Little(library, 16); left > 0; left--)
        {
            offsets[(uint)Little(library, offset)] = offset;
            offset += Little(library, offset + 4);
        }
        return offsets;
    }

    private static void AssertPagesMatchHashes(byte[] library, int signature)
    {
        // One part, the code directory: no certificate signs the hashes in turn.
        Assert.Equal(1, Big(library, signature + 8));
        int directory = signature + Big(library, signature + 16);
        int hashes = directory + Big(library, directory + 16);
        int signedLength = Big(library, directory + 32);
        int pageSize = 1 << library[directory + 39];

        byte[] expected = [.. library[..signedLength].Chunk(pageSize).SelectMany(SHA256.HashData)];
        Assert.NotEmpty(expected);
        Assert.Equal(expected, library[hashes..(hashes + expected.Length)]);
    }

    private static int Little(byte[] bytes, int offset) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(offset));

    private static int Big(byte[] bytes, int offset) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(offset));

    private byte[] Packed(string file)
    {
        using ZipArchive package = ZipFile.OpenRead(clone.PackagePath("UcTyped"));
        using Stream entry = package.GetEntry(file)!.Open();
        using var bytes = new MemoryStream();
        entry.CopyTo(bytes);
        return bytes.ToArray();
    }
}
