using System.Net;
using Orleans.Runtime;
using UcTyped.Cluster;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Clustering;

/// <summary>A client and a node with no network between them, but a link on which answers come too late.</summary>
public class DeliveryTests
{
    // 10,000 slots make a result of more than one piece.
    [Theory]
    [InlineData(1, 1)]
    [InlineData(10_000, 2)]
    public async Task A_result_whose_reply_was_late_is_fetched_and_not_solved_again(int slots, int fewestPieces)
    {
        Case data = OneBus([.. Enumerable.Repeat(0.5, slots)]).AddFlexible("A", 20).Build();
        using var uc = new UC(data);
        uc.KeepCommitment();
        await using var workbench = new Workbench(
            new Dictionary<string, Func<Case, UC>> { ["UC"] = given => new UC(given) },
            1,
            _ => { }
        );
        await using var link = new LateLink(workbench);
        await using var node = new RemoteNode(
            SiloAddress.New(IPAddress.Loopback, 1, 1),
            link,
            Study.Of(uc, Exactly, fixedAt: null)
        );
        var errand = new Errand(0, new Scenario());

        await node.OpenAsync();
        Reply reply = (await node.SolveAsync(errand))!;

        RoutineResult result = uc.NewResult();
        result.Store.Unpack(reply.Result);
        Near(20 * 0.5 * slots, result.Objective);
        // A result holds the time that its solve took, so a second solve would give other bytes.
        Assert.True(reply.Result.AsSpan().StartsWith(link.FirstPiece));
        Assert.InRange(link.Pieces, fewestPieces, 100);
        Assert.Equal(ReplyKind.Dropped, workbench.Fetch(errand.Ticket, 0).Kind);
    }

    /// <summary>Loses the first reply that says that the scenario is solved, and the first piece.</summary>
    private sealed class LateLink(Workbench workbench) : INodeLink, INodeGrain
    {
        private bool _hasLostReply;
        private bool _hasLostPiece;

        public ArraySegment<byte> FirstPiece { get; private set; }

        public int Pieces { get; private set; }

        public Task<INodeGrain> ReachAsync(CancellationToken token) => Task.FromResult<INodeGrain>(this);

        public Task<Reply> Open(Study study) => workbench.OpenAsync(study);

        public async Task<Reply> Solve(string study, Guid ticket, string scenario)
        {
            Reply reply = await workbench.SolveAsync(study, ticket, scenario);
            if (reply.Kind != ReplyKind.Solved || _hasLostReply)
                return reply;
            _hasLostReply = true;
            FirstPiece = workbench.Fetch(ticket, 0).Result;
            throw new TimeoutException();
        }

        public Task<Reply> Fetch(Guid ticket, int offset)
        {
            if (!_hasLostPiece)
            {
                _hasLostPiece = true;
                throw new TimeoutException();
            }
            Pieces++;
            return Task.FromResult(workbench.Fetch(ticket, offset));
        }

        public Task Cancel(Guid[] tickets)
        {
            workbench.Cancel(tickets);
            return Task.CompletedTask;
        }

        public ValueTask DisposeAsync() => default;
    }
}
