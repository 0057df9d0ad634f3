using MathNet.Numerics.LinearAlgebra;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public class NetworkMatrixTests
{
    [Fact]
    public void The_matrices_of_a_triangle_with_a_spur_have_their_hand_values()
    {
        using UC uc = Triangle();
        NetworkMatrices network = uc.Network;

        Same(
            [
                [1, -1, 0, 0],
                [0, 1, -1, 0],
                [1, 0, -1, 0],
                [0, 0, 1, -1],
            ],
            network.CftT
        );
        Same(
            [
                [10, -10, 0, 0],
                [0, 10, -10, 0],
                [5, 0, -5, 0],
                [0, 0, 2, -2],
            ],
            network.Bf
        );
        Same(
            [
                [15, -10, -5, 0],
                [-10, 20, -10, 0],
                [-5, -10, 17, -2],
                [0, 0, -2, 2],
            ],
            network.Bbus
        );
        Same(
            [
                [1, 0],
                [0, 0],
                [0, 0],
                [0, 1],
            ],
            network.Cg
        );
        Same(
            [
                [0],
                [0],
                [1],
                [0],
            ],
            network.Cl
        );
        Same(
            [
                [0],
                [1],
                [0],
                [0],
            ],
            network.Csh
        );
        Near([0, 0, -0.5, 0], network.Pfinj);
        Near([-0.5, 0, 0.5, 0], network.Pbusinj);
        Same(
            [
                [0, -0.75, -0.5, -0.5],
                [0, 0.25, -0.5, -0.5],
                [0, -0.25, -0.5, -0.5],
                [0, 0, 0, -1],
            ],
            network.Ptdf
        );
        Same(
            [
                [-1, -1, 1],
                [-1, -1, 1],
                [1, 1, -1],
                [0, 0, 0],
            ],
            network.Lodf.SubMatrix(0, 4, 0, 3)
        );
        Assert.Equal([false, false, false, true], uc.Lines.Select(network.SplitsIsland));
        Near(0.25, network.ShiftFactor(uc.Lines["L23"], uc.Buses["2"]));
    }

    [Fact]
    public void The_matrices_are_kept_until_the_network_changes_and_cover_islands()
    {
        using UC uc = Triangle();
        NetworkMatrices before = uc.Network;

        uc.Pd["D"] = 2;
        Assert.Same(before, uc.Network);
        uc.Ul["L23"] = 0;
        uc.Ul["L13"] = 0;

        Same(
            [
                [0, -1, 0, 0],
                [0, 0, 0, 0],
                [0, 0, 0, 0],
                [0, 0, 0, -1],
            ],
            uc.Network.Ptdf
        );
        Near([0, 0, 0, 0], uc.Network.Lodf.Column(1));
        Near(-0.75, before.Ptdf[0, 1]);
    }

    [Fact]
    public void A_series_capacitor_that_cancels_one_pivot_is_handled()
    {
        // The path through bus 2 has no reactance in all, so it carries the whole transfer from bus 3.
        using var uc = new UC(
            new CaseBuilder()
                .AddBus(1)
                .AddBus(2)
                .AddBus(3)
                .AddLoad("D", 3, 1)
                .AddFlexible("A", 1)
                .AddLine("L12", 1, 2, 0.1)
                .AddLine("L23", 2, 3, -0.1)
                .AddLine("L13", 1, 3, 0.2)
                .Build()
        );

        Near([-1, -1, 0], uc.Network.Ptdf.Column(2));
    }

    [Fact]
    public void Reactances_that_cancel_are_refused()
    {
        using var uc = new UC(
            new CaseBuilder()
                .AddBus(1)
                .AddBus(2)
                .AddLoad("D", 1, 1)
                .AddFlexible("A", 1)
                .AddLine("L1", 1, 2, 0.1)
                .AddLine("L2", 1, 2, -0.1)
                .Build()
        );

        Assert.Contains("cancel", Assert.Throws<ModelException>(() => uc.Network.Ptdf).Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void On_a_random_grid_the_factors_conserve_power_and_predict_each_outage(int seed)
    {
        using var uc = new UC(RandomCases.Create(seed, new CaseShape { Buses = 30, Slots = 1 }));
        uc.Ul.Fill(1);
        NetworkMatrices intact = uc.Network;
        Matrix<double> identity = Matrix<double>.Build.DenseIdentity(30);
        int slack = uc.Buses["2"].Index;

        Near(0, (intact.CftT.TransposeThisAndMultiply(intact.Ptdf) - identity).RemoveRow(slack).L1Norm(), 1e-9);
        Near(0, ((intact.Ptdf * intact.Bbus) - intact.Bf).L1Norm(), 1e-9);
        foreach (Line tripped in uc.Lines)
        {
            uc.Ul.Fill(1);
            uc.Ul[tripped] = 0;
            Matrix<double> predicted =
                intact.Ptdf + intact.Lodf.Column(tripped.Index).OuterProduct(intact.Ptdf.Row(tripped.Index));
            Near(0, (predicted - uc.Network.Ptdf).L1Norm(), 1e-9);
        }
    }

    private static UC Triangle() =>
        new(
            new CaseBuilder()
                .AddBus(1)
                .AddBus(2)
                .AddBus(3)
                .AddBus(4)
                .AddLine("L12", 1, 2, 0.1)
                .AddLine("L23", 2, 3, 0.1)
                .AddLine("L13", 1, 3, 0.2, phi: 0.1)
                .AddLine("L34", 3, 4, 0.5)
                .AddLoad("D", 3, 1)
                .AddShunt(2, 0.1)
                .AddFlexible("A", 1)
                .AddFlexible("B", 2, bus: 4)
                .Build()
        );

    private static void Same(double[][] expected, Matrix<double> actual)
    {
        Assert.Equal((expected.Length, expected[0].Length), (actual.RowCount, actual.ColumnCount));
        Near([.. expected.SelectMany(row => row)], actual.ToRowMajorArray(), 1e-12);
    }
}
