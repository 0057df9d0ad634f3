using System.Security.Cryptography;
using System.Text;
using UcTyped.Cases;
using UcTyped.Matrix;

namespace UcTyped.Hosting;

/// <summary>Short hashes by which another run, or another machine, knows whether it has the same thing.</summary>
internal static class Fingerprints
{
    // Enough that two things never share one by chance. Journals store them.
    private const int Bytes = 12;

    public static string Of(ReadOnlySpan<byte> content) =>
        Convert.ToHexStringLower(SHA256.HashData(content).AsSpan(0, Bytes));

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    /// <summary>The tables alone, with any profile, so the file may move or be saved again.</summary>
    public static byte[] ContentOf(Case data) =>
        Written(writer => JsonCaseWriter.Write(data.Tables, writer.BaseStream));

    public static string OfParameters(Routine routine) =>
        Of(
            Written(writer =>
            {
                foreach (double value in routine.Model.Parameters.SelectMany(parameter => parameter.Data))
                    writer.Write(double.IsNaN(value) ? double.NaN : value + 0.0);
            })
        );

    /// <summary>
    /// Of the members' bodies as they are written, and of the matrix that they make of the present parameters, which
    /// also shows what helpers and fields do.
    /// </summary>
    public static string OfFormulation(Routine routine) =>
        Of(
            Written(writer =>
            {
                foreach (RoutineMember member in routine.RoutineInfo.Members)
                {
                    writer.Write(member.Key);
                    writer.Write(member.Declaration is VarAttribute variable ? (int)variable.Domain : -1);
                    for (RoutineMember? level = member; level is not null; level = level.Overrides)
                        writer.Write(string.Concat((level.Formula ?? "").Where(letter => !char.IsWhiteSpace(letter))));
                }
                routine.RequireValidData();
                routine.Assembler.Reassemble();
                Write(writer, routine.Assembler.Constraints);
                Write(writer, routine.Assembler.Objective);
            })
        );

    private static void Write(BinaryWriter writer, RowSet rows)
    {
        for (int row = 0; row < rows.Count; row++)
        {
            writer.Write(rows.Keys[row]);
            WriteNumbers([rows.Lower(row), rows.Upper(row)]);
            WriteEntries(rows.ColumnsOf(row), rows.ValuesOf(row));
        }
        for (int term = 0; term < rows.Squares.Count; term++)
        {
            WriteEntries(rows.Squares.ColumnsOf(term), rows.Squares.ValuesOf(term));
            WriteNumbers([rows.Squares[term].Weight, rows.Squares[term].Constant]);
        }

        void WriteEntries(ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
        {
            foreach (int column in columns)
                writer.Write(column);
            WriteNumbers(values);
        }

        // In single precision, since platforms may differ in the last digit of a power or a sine.
        void WriteNumbers(ReadOnlySpan<double> numbers)
        {
            foreach (double number in numbers)
                writer.Write((float)number + 0f);
        }
    }

    private static byte[] Written(Action<BinaryWriter> write)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        write(writer);
        return content.ToArray();
    }
}
